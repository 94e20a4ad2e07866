// A report before it has a format: what the PDF and the HTML are both made from, and the tables for spreadsheets.
import type { PublishedUnit } from '../../view/view.ts';
import type { LabelSheet } from '../../core/schemes/report.ts';
import type { SectionLayout, StyleName, TableLook } from './styles.ts';

export interface TextRun {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  /** Smaller and grey. */
  readonly quiet?: boolean;
  readonly shift?: 'super' | 'sub';
  readonly href?: string;
}

/** A line feed in it starts a new line. */
export type Text = string | readonly TextRun[];

export const textRunsOf = (text: Text): readonly TextRun[] => (typeof text === 'string' ? [{ text }] : text);
export const plain = (text: Text): string => (typeof text === 'string' ? text : text.map((run) => run.text).join(''));
export const bold = (text: Text): TextRun[] => textRunsOf(text).map((run) => ({ ...run, bold: true }));
export const lines = (texts: readonly Text[]): TextRun[] =>
  texts.flatMap((text, at) => [...(at > 0 ? [{ text: '\n' }] : []), ...textRunsOf(text)]);

/** The record to blame for a character that cannot be printed. */
interface Sourced {
  readonly source?: PublishedUnit;
}

export interface Paragraph extends Sourced {
  readonly kind: 'paragraph';
  readonly style: StyleName;
  readonly text: Text;
  /** A list item's bullet or number, and how deep it lies. */
  readonly item?: { readonly marker: string; readonly depth: number };
  /** It is a heading that the table of contents names. */
  readonly anchor?: Anchor;
}

export interface Anchor {
  readonly id: string;
  readonly title: string;
  readonly depth: number;
}

export interface Column {
  readonly head?: string;
  /** In bytes, of which a Chinese character takes two. Without one it is as wide as its content. */
  readonly width?: number;
  /** It takes whatever width the others leave. */
  readonly grows?: boolean;
  readonly align?: 'right' | 'center';
}

export interface ReportRow extends Sourced {
  /** A single cell spans the table, and heads the rows after it. */
  readonly cells: readonly Text[];
  readonly isShaded?: boolean;
  /** Of its first cell, in characters. */
  readonly indent?: number;
  /** Room to write in, in lines. */
  readonly lines?: number;
}

export interface ReportTable {
  readonly kind: 'table';
  readonly look: TableLook;
  readonly size: number;
  /** Tables that share this array get the same widths. */
  readonly columns: readonly Column[];
  readonly rows: readonly ReportRow[];
}

export interface FittedLabel extends Sourced {
  readonly size: number;
  readonly rows: readonly (readonly [left: string, right?: string])[];
  /** Beneath the rows: a 1 for each dark module, and a 0 for each light one. */
  readonly barcode?: string;
}

export interface Labels {
  readonly kind: 'labels';
  readonly sheet: LabelSheet;
  /** The width of the text on a label, in points. */
  readonly width: number;
  readonly labels: readonly FittedLabel[];
  /** For the margin of each sheet. */
  readonly imprint: readonly string[];
}

/** In points. A logo for a dark ground gets one. */
export interface LogoBlock {
  readonly kind: 'logo';
  readonly png: Buffer;
  readonly width: number;
  readonly height: number;
  readonly ground?: string;
}

export type ReportBlock =
  LogoBlock | Paragraph | ReportTable | Labels | { readonly kind: 'contents'; readonly anchors: readonly Anchor[] };

/** It starts on a new page. */
export interface Section {
  /** In millimetres. */
  readonly paper: readonly [width: number, height: number];
  /** A title page and a sheet of labels have no footer. A book has wide margins. */
  readonly layout: SectionLayout;
  /** At the top of each page. */
  readonly head: readonly ReportBlock[];
  readonly body: readonly ReportBlock[];
  readonly footer: string;
}

export interface ReportSheet {
  readonly name: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
  /** A workbook has it, and a CSV file, which holds one table, does not. */
  readonly isAnnex?: boolean;
}

export interface Contents {
  readonly sections: readonly Section[];
  readonly sheets: readonly ReportSheet[];
  /** How many records it covers. */
  readonly count: number;
}

export const NO_CONTENTS: Contents = { sections: [], sheets: [], count: 0 };

export const joined = (all: readonly Contents[]): Contents => ({
  sections: all.flatMap(({ sections }) => sections),
  sheets: all.flatMap(({ sheets }) => sheets),
  count: all.reduce((sum, { count }) => sum + count, 0),
});

export const paragraph = (style: StyleName, text: Text, source?: PublishedUnit): Paragraph => ({
  kind: 'paragraph',
  style,
  text,
  source,
});

/** In points. */
export const BARCODE = { height: 40, widestModule: 1.4, quietModules: 10 };

/** Each bar's left edge and width, in points, centred in `room`. */
export function barsOf(modules: string, room: number): [left: number, width: number][] {
  const module = Math.min(BARCODE.widestModule, room / (modules.length + 2 * BARCODE.quietModules));
  const start = (room - module * modules.length) / 2;
  return [...modules.matchAll(/1+/g)].map(({ 0: bar, index }) => [start + index * module, bar.length * module]);
}
