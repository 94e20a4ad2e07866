// Headers that mean the same whatever the scheme. A scheme's own labels and aliases come before them.
import { nameKey } from '../../../core/text/name-key.ts';
import { RESTRICTION_PURPOSES, type RestrictionPurpose } from '../restrictions/cell-restrictions.ts';
import { folded } from '../restrictions/words.ts';

export type ColumnPurpose = RestrictionPurpose | 'path' | 'parent' | 'title' | 'start' | 'end';

/** The likeliest first. */
const HEADERS: Readonly<Record<ColumnPurpose, string>> = {
  path: 'path, 檔案系列, 全宗系列, 層級路徑, 路徑, 分類路徑, 路径, hierarchy, series path, breadcrumb, hierarchical relationship',
  parent: 'parent, parent id, parent identifier, parent reference, parent reference code, 上層, 上層典藏號, 上層編號',
  audience:
    'audience, 公開對象, 瀏覽限制, 使用限制瀏覽限制, 公開狀態, 發布狀態, publication status, visibility, 公开状态, 发布状态, 浏览限制, 發佈狀態, publish status',
  published:
    'published, publish, public, is public, 是否公開, 公開, 是否公开, 公开, 是否開放, 是否开放, 對外公開, 对外公开, 可公開, 上網, 上网, 發布, 發佈, 发布',
  withheld:
    'withheld, restricted, private, internal, confidential, closed, suppressed, hidden, embargoed, 不公開, 是否限閱, 限閱, withhold, restrict, suppress, hide, sensitive, unpublished, do not publish, not public, non-public, not for publication, internal only, internal use only, 不公开, 非公開, 不開放, 不开放, 限制公開, 限制公开, 限阅, 保密, 機密, 机密, 涉密, 隱藏, 隐藏, 不顯示, 不显示, 非表示, gesperrt, vertraulich, confidentiel, confidencial, riservato, vertrouwelijk',
  visible:
    'visible, online, display, displayed, show, shown, web, on web, on website, 顯示, 显示, 上線, 上线, 上架, 表示, 公開可否, 公開フラグ, 掲載, sichtbar, anzeigen, anzeige, öffentlich, veröffentlicht, veröffentlichen, afficher, affiché, en ligne, publié, publier, publicar, mostrar, en línea, visível, exibir, visibile, mostra, pubblicare, pubblico, zichtbaar, tonen, openbaar, publiceren',
  closed_until:
    'closed until, 開放日期, embargo, embargo until, embargoed until, embargo date, embargo end, embargo end date, embargo ends, embargo expiry, embargo expiry date, embargo lift date, embargo release date, open date, opening date, record opening date, opens, opens on, open from, date open, open year, restricted until, withheld until, restriction end, restriction end date, restriction expiry, restriction expiry date, closure end date, closure until, available from, 开放日期, 開放年份, 開放年度, 預定開放日期, 可開放日期, 公開日期, 公开日期, 解密日期, 保密期限, 限閱期限, 公開予定日, 公開開始日, 非公開期限, Sperrfrist, Sperrfristende, Schutzfrist, Schutzfristende, gesperrt bis, date de communicabilité, communicable le, communicable à partir de, fecha de apertura, embargo hasta, embargo até, openbaar vanaf, beperkt tot',
  images_closed_until:
    'images closed until, 影像開放日期, image closed until, image embargo, images embargo, image embargo date, images embargoed until, image open date, images open date, 影像开放日期, 影像公開日期, 画像公開予定日',
  title: 'title, 題名, 標題',
  start:
    'start date, date start, date from, from date, begin date, start year, event start dates, 開始日期, 起始日期, 卷件開始日期, 起日, 开始日期',
  end: 'end date, date end, date to, to date, end year, event end dates, 結束日期, 終止日期, 卷件結束日期, 迄日, 结束日期',
};

const keyOf = (header: string): string => nameKey(folded(header));

const PURPOSES = new Map(
  Object.entries(HEADERS).flatMap(([purpose, names]) =>
    names.split(', ').map((name, rank) => [keyOf(name), { purpose: purpose as ColumnPurpose, rank }] as const),
  ),
);

const LONGEST_HEADER = 80;

/** `Is restricted? (Y/N)`, `Restricted (2)` and `保密與否` are all the plain word. */
const plainly = (key: string): string => key.replace(/^(is|是否)|(yn|yesno|truefalse|是否|與否|与否|flag)?\d*$/gu, '');

/** `Show on website`, `Publicly visible` and `前台顯示` say where, and are all the plain word. */
const WHERE =
  /^(public(ly)?|web(site)?|online|opac|前台|前臺|網站|網頁|線上|對外|网站|对外)|(online|(on|in|to|from)(the)?(web(site)?|site|public|opac|catalog(ue)?|portal)|publicly|record|item|於?(前台|網站|網頁))$/gu;
const VERBS: Readonly<Record<string, ColumnPurpose>> = {
  publish: 'visible',
  published: 'visible',
  hide: 'withheld',
  hidden: 'withheld',
  suppress: 'withheld',
};

type Found = { purpose: ColumnPurpose; rank: number };

function loosely(key: string): Found | undefined {
  const plain = PURPOSES.get(key) ?? PURPOSES.get(plainly(key));
  if (plain) return plain;
  const verb = plainly(key).replace(WHERE, '');
  const found = PURPOSES.get(verb);
  if (found?.purpose === 'visible') return found;
  const purpose = Object.hasOwn(VERBS, verb) ? VERBS[verb] : undefined;
  return purpose && { purpose, rank: 0 };
}

const isRestriction = (purpose: ColumnPurpose | undefined): purpose is RestrictionPurpose =>
  RESTRICTION_PURPOSES.some((one) => one === purpose);

export function purposeOf(header: string): Found | undefined {
  const key = keyOf(header);
  const exact = PURPOSES.get(key);
  if (exact || key.length > LONGEST_HEADER) return exact;
  // A remark in brackets may say how to fill the column: `Embargo (yyyy-mm-dd)`.
  const bare = keyOf(header.replace(/[([（][\s\d=ymdnesotrufal/,.年月日是否-]*[)\]）]/gi, ''));
  // A header in two languages must say the same in both.
  const halves = [bare.replace(/\P{sc=Han}/gu, ''), bare.replace(/\p{sc=Han}/gu, '')].filter((half) => plainly(half));
  const [first, second] = halves.map(loosely);
  const agree = halves.length < 2 || first?.purpose === second?.purpose;
  return agree && isRestriction(first?.purpose) ? first : undefined;
}

/** What a column with this header restricts by, if it says who may see a row, or when. */
export function restrictionOf(header: string): RestrictionPurpose | undefined {
  const purpose = purposeOf(header)?.purpose;
  return isRestriction(purpose) ? purpose : undefined;
}
