// The look of a report, in points, for the PDF and the HTML alike.

export type SectionLayout = 'report' | 'book' | 'title' | 'labels';
export type TableLook = 'grid' | 'form' | 'ruled' | 'bare';

export interface TypeStyle {
  readonly size: number;
  /** Ming, unless it is Kai. */
  readonly kai?: boolean;
  readonly bold?: boolean;
}

export interface ParagraphStyle extends TypeStyle {
  readonly leading: number;
  readonly before?: number;
  readonly after?: number;
  readonly inset?: number;
  readonly align?: 'center';
  readonly colour?: string;
  /** A heading stays on the page of what follows it. */
  readonly rank?: 1 | 2 | 3 | 4 | 5;
  readonly staysWithNext?: boolean;
  readonly isRuled?: boolean;
}

export const INK = '#000000';
export const GREY = '#555555';
export const HAIRLINE = '#b5b5b5';
export const SHADE = '#efefef';
export const SEAL = '#8f2c21';
export const QUIET_SCALE = 0.88;
export const SHIFT_SCALE = 0.7;
export const LIST_INDENT = 16;

const styles = {
  institution: { size: 18, leading: 26, kai: true, bold: true, align: 'center' },
  title: { size: 16, leading: 24, kai: true, bold: true, align: 'center', after: 4, rank: 1 },
  limits: { size: 10, leading: 15, after: 4 },
  caption: { size: 12, leading: 18, bold: true, before: 12, after: 4, rank: 2 },
  notice: { size: 12, leading: 20, align: 'center', before: 48 },
  publisher: { size: 14, leading: 22, kai: true, bold: true, align: 'center', before: 40 },
  bookTitle: {
    size: 28,
    leading: 42,
    kai: true,
    bold: true,
    align: 'center',
    before: 150,
    after: 18,
    rank: 1,
    isRuled: true,
  },
  longBookTitle: {
    size: 20,
    leading: 31,
    kai: true,
    bold: true,
    align: 'center',
    before: 110,
    after: 18,
    rank: 1,
    isRuled: true,
  },
  subtitle: { size: 16, leading: 26, align: 'center', colour: SEAL, after: 26 },
  extent: { size: 11, leading: 20, align: 'center' },
  imprint: { size: 9.5, leading: 16, align: 'center', colour: GREY, before: 170 },
  chapter: { size: 20, leading: 32, kai: true, bold: true, before: 28, after: 14, rank: 2, isRuled: true },
  division: { size: 14, leading: 22, bold: true, colour: SEAL, before: 22, after: 3, rank: 3 },
  subdivision: { size: 12, leading: 19, bold: true, before: 16, after: 3, rank: 4 },
  minor: { size: 10.5, leading: 17, bold: true, before: 12, after: 2, rank: 5 },
  note: { size: 12, leading: 19, bold: true, before: 16, after: 3, rank: 3 },
  facts: { size: 9, leading: 14.5, colour: GREY, after: 4, staysWithNext: true },
  lead: { size: 9.5, leading: 16, bold: true, colour: GREY, before: 2, staysWithNext: true },
  text: { size: 10.5, leading: 18, after: 6 },
  item: { size: 10.5, leading: 18, after: 1 },
  quotation: { size: 10.5, leading: 18, inset: 21, after: 6 },
  chapterEntry: { size: 11.5, leading: 20, bold: true, before: 8 },
  entry: { size: 10.5, leading: 19 },
  footer: { size: 9, leading: 12, colour: GREY },
} as const satisfies Record<string, ParagraphStyle>;

export type StyleName = keyof typeof styles;
export const STYLES: Readonly<Record<StyleName, ParagraphStyle>> = styles;

/** In millimetres. The footer lies in the bottom one. */
export const MARGINS: Readonly<Record<SectionLayout, { top: number; side: number; bottom: number }>> = {
  report: { top: 14, side: 12, bottom: 19 },
  book: { top: 24, side: 24, bottom: 26 },
  title: { top: 24, side: 30, bottom: 20 },
  labels: { top: 0, side: 0, bottom: 0 },
};

/** A cell's padding, and its lines' height as a multiple of the type size. */
export const CELLS: Readonly<Record<TableLook, { x: number; y: number; leading: number }>> = {
  grid: { x: 3, y: 2.5, leading: 1.4 },
  form: { x: 8, y: 5, leading: 1.65 },
  ruled: { x: 4, y: 3.5, leading: 1.55 },
  bare: { x: 0, y: 0, leading: 1.45 },
};
export const AFTER_TABLE = 6;
export const LABEL_LEADING = 1.25;
export const IMPRINT_SIZE = 7;
export const LOGO_BOX = { width: 220, height: 54, margin: 8 };
