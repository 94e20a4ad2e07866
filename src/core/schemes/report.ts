// A report as its scheme configures it, once it is checked. `report-format.ts` has the form in which it is written.
import type { Phrase } from '../../i18n/message.ts';
import type { Label } from '../../i18n/label.ts';
import type { FieldReference } from './field-reference.ts';

export const REPORT_KINDS = [
  'list',
  'holdings',
  'values',
  'work',
  'records',
  'labels',
  'form',
  'book',
  'opening',
] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

/** What a column can say of a unit in any scheme. */
export const FACTS = ['serial', 'reference', 'title', 'level', 'dates', 'start', 'end', 'pages'] as const;

export const POINTS_PER_MM = 72 / 25.4;

/** Upright, in millimetres. */
export const PAPERS = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  B4: [257, 364],
  letter: [215.9, 279.4],
} as const;

/** In place of a level, in a scheme of any depth: the units that have no children. */
export const LOWEST = 'lowest';

export type ColumnContent =
  | { readonly is: (typeof FACTS)[number] }
  | { readonly is: 'field'; readonly field: FieldReference }
  /** A template of level numbers, like `{fonds}/{series}/{file}`. */
  | { readonly is: 'code'; readonly template: string; readonly bold?: string }
  /** The units at a level, each as one or as the number in its field `each`, and the sum of their field `plus`. */
  | { readonly is: 'count'; readonly level: string; readonly each?: string; readonly plus?: string };

export interface ReportColumn {
  readonly label: Phrase;
  readonly content: ColumnContent;
  /** In bytes, of which a Chinese character takes two. */
  readonly width?: number;
  /** On paper it shares a cell with the column before. */
  readonly isBelow: boolean;
  /** Days are written as 19271006. */
  readonly inDigits: boolean;
}

export interface FormRow {
  readonly label: Label;
  /** None, for the unit's reference. */
  readonly parts: readonly { readonly key: string; readonly label?: Label }[];
  /** By a part, another that goes with it: a date's time, or each witness's occupation. */
  readonly beside?: Readonly<Record<string, string>>;
  /** For a date: words around `{year}`, `{month}` and `{day}`. */
  readonly wording?: Label;
  readonly lines: number;
}

export interface LabelSheet {
  readonly margins: Readonly<Record<'top' | 'bottom' | 'left' | 'right', number>>;
  readonly across: number;
  readonly down: number;
  readonly lines: number;
  /** Of the summary's lines, in bytes. */
  readonly width: number;
  readonly hasOwnDateLine: boolean;
  /** A template of level numbers, in place of the reference. */
  readonly number?: string;
}

export interface ListSettings {
  readonly level: string;
  /** The levels above that are named at the head of the page. Each new one starts a page. */
  readonly heading: readonly { readonly level: string; readonly label?: Label }[];
  readonly order: 'tree' | 'reference';
  readonly total: Phrase;
  readonly columns: readonly ReportColumn[];
}

export interface HoldingsSettings {
  /** The levels that get a row each. With none, the top unit's children do. */
  readonly by: readonly string[];
  /** Classes of the classification table get a row even with no records. */
  readonly hasEmptyClasses: boolean;
  readonly columns: readonly ReportColumn[];
}

export type KindSettings =
  | ({ readonly kind: 'list' } & ListSettings)
  | ({ readonly kind: 'holdings' } & HoldingsSettings)
  | { readonly kind: 'labels'; readonly level: string; readonly sheet: LabelSheet }
  | { readonly kind: 'form'; readonly group: string; readonly rows: readonly FormRow[] }
  | { readonly kind: 'values' | 'records' | 'book'; readonly fields?: readonly string[] }
  | { readonly kind: 'work' | 'opening' };

export type ReportDefinition = KindSettings & {
  readonly name: string;
  readonly label: Label;
  /** What is printed at its head. */
  readonly title: Label;
  readonly footer?: Label;
  /** In millimetres, as it is read. */
  readonly paper: readonly [width: number, height: number];
  /** Of its text, in points. */
  readonly size: number;
};

export type Definition<Kind extends ReportKind> = ReportDefinition & { readonly kind: Kind };
