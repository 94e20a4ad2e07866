// A column of yes and no that belongs to one note or file, as `Publish Abstract?` does. It governs that alone.
import { certain } from '../../../core/text/certain.ts';
import { readAudience } from '../../../core/catalogue/audience.ts';
import { nameKey } from '../../../core/text/name-key.ts';
import { restrictionOf } from '../columns/headers.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';
import { withholds } from './cell-restrictions.ts';
import { isClosedWord, isNo, isYes } from './words.ts';

export interface Switch {
  readonly column: number;
  /** A column, or whatever the row says of images and other files. */
  readonly governs: number | 'files';
  readonly purpose: 'published' | 'withheld';
}

const OPENING =
  'publish(?:ed)?|public|show|display|visible|visibility|online|audience|(?:是否)?(?:公開|公开|顯示|显示|上網)(?:與否|可否)?';
const CLOSING =
  'private|restrict(?:ed)?|internal|confidential|hide|hidden|suppress(?:ed)?|staffonly|(?:是否)?(?:不公開|不公开|非公開|保密|限閱|隱藏)';
const FILES =
  /^(?:digital(?:object|file|copy)(?:record)?|image|scan|photo|picture|media|file|pdf|attachment|url|link|thumbnail|影像|圖片|圖檔|图片|照片|数字对象|數位物件|數位檔|画像)s?$/;
const SHARED_LETTERS = 4;

const affix = (words: string): RegExp => new RegExp(`^(?:is)?(?:${words})(.+)$|^(.+?)(?:is)?(?:${words})$`, 'u');
const AFFIXES = [
  ['withheld', affix(CLOSING)],
  ['published', affix(OPENING)],
] as const;

const withoutCount = (key: string): string => key.replace(/\d+$/, '');
const singular = (key: string): string => key.replace(/s$/, '');
const isVerdict = (cell: string): boolean =>
  isYes(cell) || isNo(cell) || isClosedWord(cell) || readAudience(cell) !== undefined;

/** `Public note` and `Display date` are columns of text, and only their cells tell them from switches. */
function holdsYesOrNo({ rows }: SourceTable, column: number): boolean {
  const filled = rows.flatMap(({ cells }) => cells[column] || []);
  return filled.filter((cell) => isVerdict(cell) || /^x$/i.test(cell)).length * 2 >= filled.length;
}

/** Where a header occurs twice, the switch belongs to the column that it follows. */
function columnNamed(keys: readonly string[], subject: string, switchColumn: number): number {
  const previous = keys[switchColumn - 1];
  if (previous && withoutCount(previous) === withoutCount(subject)) return switchColumn - 1;
  return keys.findIndex((key) => key !== '' && singular(key) === singular(subject));
}

function switchAt(table: SourceTable, keys: readonly string[], column: number): Switch | undefined {
  const { headers } = table;
  const header = certain(headers[column], 'a header for each column');
  const key = certain(keys[column], 'a key for each column');
  const published = (governs: number): Switch | undefined =>
    governs < 0 ? undefined : { column, governs, purpose: 'published' };
  // ArchivesSpace pairs `n_abstract` with `p_abstract`.
  if (header.startsWith('p_')) return published(headers.indexOf(`n_${header.slice(2)}`));
  const own = restrictionOf(header);
  if (own) {
    // It also repeats `Publish?` after each note. Only the first is the record's.
    const isRepeat = keys.slice(0, column).some((other) => withoutCount(other) === withoutCount(key));
    const isOwnedByPrevious = isRepeat && own === 'published' && !restrictionOf(headers[column - 1] ?? '');
    return isOwnedByPrevious ? published(column - 1) : undefined;
  }
  const exact = key.startsWith('publish') ? columnNamed(keys, key.slice('publish'.length), column) : -1;
  if (exact >= 0) return published(exact);
  for (const [purpose, pattern] of AFFIXES) {
    const [, after, before] = pattern.exec(key) ?? [];
    const subject = after ?? before;
    if (subject === undefined || !holdsYesOrNo(table, column)) continue;
    const named = columnNamed(keys, subject, column);
    if (FILES.test(subject) && named < 0) return { column, purpose, governs: 'files' };
    const isPrevious = keys[column - 1]?.startsWith(subject.slice(0, SHARED_LETTERS)) === true;
    if (named >= 0 || isPrevious) return { column, purpose, governs: named >= 0 ? named : column - 1 };
  }
  return undefined;
}

const known = new WeakMap<SourceTable['headers'], readonly Switch[]>();

export function switchesOf(table: SourceTable): readonly Switch[] {
  const keys = table.headers.map(nameKey);
  const switches = known.get(table.headers) ?? keys.flatMap((_, column) => switchAt(table, keys, column) ?? []);
  known.set(table.headers, switches);
  return switches;
}

/** What the row's switches turn off. An empty cell turns off nothing. */
export function switchedOff(switches: readonly Switch[], { cells }: SourceRow): Switch['governs'][] {
  return switches
    .filter(({ column, purpose }) => cells[column] && withholds(purpose, cells[column]))
    .map(({ governs }) => governs);
}
