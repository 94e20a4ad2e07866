// The number formats that a workbook names only by their ids (ECMA-376, part 1, 18.8.30). The ids from 27 to 58 mean
// different things in each East Asian edition of Excel, and the file does not say which edition wrote it.

export type ExcelLocale = 'zh-TW' | 'zh-CN' | 'ja' | 'ko';

export interface NumberFormat {
  readonly pattern: string;
  /** Another edition would show more of the date. */
  readonly isGuess?: boolean;
}

const DAY = 'yyyy-mm-dd';
const MONTH = 'yyyy-mm';
const NO_YEAR = 'm"月"d"日"';
const TIME = 'h:mm';

const EVERYWHERE: readonly (readonly [ids: readonly number[], pattern: string])[] = [
  [[2], '0.00'],
  [[9, 10], '0.##%'],
  [[14, 15, 22, 30, 31], DAY],
  [[16], 'd-mmm'],
  [[17], 'mmm-yy'],
  [[18, 19, 20, 21, 32, 33, 45, 46, 47], TIME],
];

/** For an unknown edition, the format that shows the fewest parts of the date, so that none is invented. */
const BY_EDITION: readonly (readonly [ids: readonly number[], Readonly<Record<ExcelLocale | 'unknown', string>>])[] = [
  [[27, 36, 50, 57], { 'zh-TW': DAY, 'zh-CN': MONTH, ja: DAY, ko: DAY, unknown: MONTH }],
  [[28, 29, 51, 54, 58], { 'zh-TW': DAY, 'zh-CN': NO_YEAR, ja: DAY, ko: 'mm-dd', unknown: NO_YEAR }],
  [[34, 55], { 'zh-TW': TIME, 'zh-CN': TIME, ja: MONTH, ko: DAY, unknown: MONTH }],
  [[35, 56], { 'zh-TW': TIME, 'zh-CN': TIME, ja: NO_YEAR, ko: DAY, unknown: NO_YEAR }],
  [[52], { 'zh-TW': TIME, 'zh-CN': MONTH, ja: MONTH, ko: DAY, unknown: MONTH }],
  [[53], { 'zh-TW': TIME, 'zh-CN': NO_YEAR, ja: NO_YEAR, ko: DAY, unknown: NO_YEAR }],
];

const FONTS: readonly (readonly [ExcelLocale, RegExp])[] = [
  ['zh-TW', /charset val="136"|細明體|標楷體|正黑體|MingLiU|JhengHei/],
  ['zh-CN', /charset val="134"|宋体|等线|微软雅黑|SimSun|DengXian|YaHei/],
  ['ja', /charset val="128"|ゴシック|明朝|メイリオ|Yu Gothic|MS P?Gothic|Meiryo/],
  ['ko', /charset val="129"|고딕|돋움|굴림|Malgun/],
];

/** Each edition starts a workbook with a font of its own. */
export function editionOf(styles: string): ExcelLocale | undefined {
  const fonts = styles.match(/<(\w+:)?font>.*?<\/(\w+:)?font>/gs) ?? [];
  return fonts.flatMap((font) => FONTS.filter(([, sign]) => sign.test(font)))[0]?.[0];
}

export function builtInFormat(id: number, edition: ExcelLocale | undefined): NumberFormat | undefined {
  const usual = EVERYWHERE.find(([ids]) => ids.includes(id))?.[1];
  if (usual !== undefined) return { pattern: usual };
  const patterns = BY_EDITION.find(([ids]) => ids.includes(id))?.[1];
  if (!patterns) return undefined;
  // A whole date under a format for times was written by another edition than its font suggests.
  const pattern = patterns[edition ?? 'unknown'];
  return edition && pattern !== TIME ? { pattern } : { pattern: patterns.unknown, isGuess: true };
}
