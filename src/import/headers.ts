// Headers that mean the same whatever the scheme. A scheme's own labels and aliases come before them.
import { readAudience } from '../catalogue/audience.ts';
import { isMarkedPublic } from '../publish/access.ts';
import { nameKey } from '../text/name-key.ts';

/** `published` and `withheld` are columns of yes and no. */
export type Purpose = 'path' | 'parent' | 'audience' | 'published' | 'withheld' | 'title' | 'start' | 'end';

/** The likeliest first. */
const HEADERS: Readonly<Record<Purpose, string>> = {
  path: 'path, 檔案系列, 全宗系列, 層級路徑, 路徑, 分類路徑, 路径, hierarchy, series path, breadcrumb, hierarchical relationship',
  parent: 'parent, parent id, parent identifier, parent reference, parent reference code, 上層, 上層典藏號, 上層編號',
  audience:
    'audience, 公開對象, 瀏覽限制, 使用限制瀏覽限制, 公開狀態, 發布狀態, publication status, visibility, 公开状态, 发布状态, 浏览限制, 發佈狀態, publish status',
  published:
    'published, publish, public, is public, 是否公開, 公開, 是否公开, 公开, 是否開放, 是否开放, 對外公開, 对外公开, 可公開, 上網, 上网, 發布, 發佈, 发布',
  withheld:
    'withheld, restricted, private, internal, confidential, closed, suppressed, hidden, embargoed, 不公開, 是否限閱, 限閱, withhold, restrict, suppress, hide, embargo, sensitive, unpublished, do not publish, not public, non-public, not for publication, internal only, internal use only, 不公开, 非公開, 不開放, 不开放, 限制公開, 限制公开, 限阅, 保密, 機密, 机密, 涉密, 隱藏, 隐藏',
  title: 'title, 題名, 標題',
  start:
    'start date, date start, date from, from date, begin date, start year, event start dates, 開始日期, 起始日期, 卷件開始日期, 起日, 开始日期',
  end: 'end date, date end, date to, to date, end year, event end dates, 結束日期, 終止日期, 卷件結束日期, 迄日, 结束日期',
};

const PURPOSES = new Map(
  Object.entries(HEADERS).flatMap(([purpose, names]) =>
    names.split(', ').map((name, rank) => [nameKey(name), { purpose: purpose as Purpose, rank }] as const),
  ),
);

const RESTRICTIONS: readonly (Purpose | undefined)[] = ['audience', 'published', 'withheld'];
const LONGEST_HEADER = 80;

/** `Is restricted? (Y/N)`, `Restricted (2)` and `保密與否` are all the plain word. */
const plainly = (key: string): string => key.replace(/^(is|是否)|(yn|yesno|truefalse|是否|與否|与否|flag)?\d*$/gu, '');

export function purposeOf(header: string): { purpose: Purpose; rank: number } | undefined {
  const key = nameKey(header);
  const exact = PURPOSES.get(key);
  if (exact || key.length > LONGEST_HEADER) return exact;
  // A header in two languages must say the same in both.
  const halves = [key.replace(/\P{sc=Han}/gu, ''), key.replace(/\p{sc=Han}/gu, '')].filter((half) => plainly(half));
  const [first, second = first] = halves.map((half) => PURPOSES.get(half) ?? PURPOSES.get(plainly(half)));
  const agree = first?.purpose === second?.purpose && (halves.length < 2 || second !== first);
  return agree && RESTRICTIONS.includes(first?.purpose) ? first : undefined;
}

export const isYes = (cell: string): boolean => /^(y|yes|true|1|是|✓|✔)$/i.test(cell.normalize('NFKC'));
export const isNo = (cell: string): boolean => /^(n|no|false|0|否|無|无|none)$/i.test(cell.normalize('NFKC'));

/** What a column with this header restricts by, if it says who may see a row. */
export function restrictionOf(header: string): 'audience' | 'published' | 'withheld' | undefined {
  const purpose = purposeOf(header)?.purpose;
  return purpose === 'audience' || purpose === 'published' || purpose === 'withheld' ? purpose : undefined;
}

/** Undefined if the cell says nothing of it, or its column is for something else. */
export function audienceIn(purpose: string, cell: string): string | undefined {
  if (purpose === 'published') return isYes(cell) || readAudience(cell) === 'public' ? 'public' : 'staff';
  if (cell === '') return undefined;
  if (purpose === 'withheld') return isNo(cell) || readAudience(cell) === 'public' ? 'public' : 'staff';
  return purpose === 'audience' ? cell : undefined;
}

export const withholds = (purpose: string, cell: string): boolean => !isMarkedPublic(audienceIn(purpose, cell));
