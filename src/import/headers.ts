// Headers that mean the same whatever the scheme. A scheme's own labels and aliases come before them.
import { readAudience } from '../catalogue/audience.ts';
import { isMarkedPublic } from '../publish/access.ts';
import { nameKey } from '../text/name-key.ts';

/** `published` and `withheld` are columns of yes and no. */
export type Purpose = 'path' | 'parent' | 'audience' | 'published' | 'withheld' | 'title' | 'start' | 'end';

/** The likeliest first. */
const HEADERS: Readonly<Record<Purpose, string>> = {
  path: 'path, 檔案系列, 全宗系列, 層級路徑, 路徑, 分類路徑, 路径, hierarchy, series path, breadcrumb',
  parent: 'parent, parent id, parent identifier, parent reference, parent reference code, 上層, 上層典藏號, 上層編號',
  audience: 'audience, 公開對象, 瀏覽限制, 使用限制瀏覽限制, 公開狀態, 發布狀態, publication status, visibility',
  published: 'published, publish, public, is public, 是否公開, 公開, 是否公开, 公开',
  withheld:
    'withheld, restricted, private, internal, confidential, closed, suppressed, hidden, embargoed, 不公開, 是否限閱, 限閱',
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

export function purposeOf(header: string): { purpose: Purpose; rank: number } | undefined {
  return PURPOSES.get(nameKey(header));
}

const isYes = (cell: string): boolean => /^(y|yes|true|1|是|✓|✔)$/i.test(cell);
const isNo = (cell: string): boolean => /^(n|no|false|0|否|無|none)$/i.test(cell);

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
