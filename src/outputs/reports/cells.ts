// What a column of a list or of the holdings says of some units.
import type { Translator } from '../../i18n/translator.ts';
import { firstText, showValue, showValues } from '../../core/catalogue/value.ts';
import { showSpan, type Day, type Span } from '../../core/dates/archival-date.ts';
import { shown } from '../../view/display.ts';
import { unitsInOrder, type PublishedScheme, type PublishedUnit } from '../../view/view.ts';
import type { ColumnContent, ReportColumn } from '../../core/schemes/report.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { figure } from '../../core/text/figure.ts';
import { lines, plain, type Column, type TextRun, type Text } from './document.ts';
import { fullTitleOf } from './job.ts';
import { numberAt } from './limits/numbers.ts';
import { hasField, isAtLevel } from './parts.ts';
import { callNumberOf } from '../../view/call-number.ts';

export type ReportCell = Text | number;

/** A row's unit, with the units that it sums up. */
export interface Subject {
  readonly unit?: PublishedUnit;
  readonly serial: number;
  readonly span?: Span;
  readonly counted: () => readonly PublishedUnit[];
  /** Those whose fields it gathers. */
  readonly noted: () => readonly PublishedUnit[];
}

export function subjectOf(unit: PublishedUnit, serial: number): Subject {
  return {
    unit,
    serial,
    span: unit.span,
    counted: () => unitsInOrder(unit.children),
    noted: () => unitsInOrder([unit]),
  };
}

/** The numbers of levels below the unit are those of its first descendant. */
export function codeOf(unit: PublishedUnit, scheme: PublishedScheme, template: string, bold?: string): TextRun[] {
  let first = unit;
  while (first.children[0]) first = first.children[0];
  const runs = template.split(/\{(\w+)\}/).map((piece, at): TextRun => {
    const level = at % 2 === 1 ? scheme.levels.find(({ key }) => key === piece) : undefined;
    return level ? { text: numberAt(first, level) ?? '', bold: piece === bold } : { text: piece };
  });
  // A file with no items ends at its own number.
  const last = runs.findLastIndex(({ text }, at) => at % 2 === 1 && text !== '');
  return (last === runs.length - 2 ? runs : runs.slice(0, last + 1)).filter(({ text }) => text !== '');
}

export function datesTextOf({ values, level, span }: PublishedUnit): string {
  return showValues(values.get(level.date) ?? []) || (span ? showSpan(span) : '');
}

function showDay(day: Day | undefined, inDigits: boolean): string {
  if (day === undefined) return '';
  return inDigits && day > 0 ? String(day).padStart(8, '0') : showSpan({ start: day, end: day });
}

function fieldText({ unit, noted }: Subject, { field }: ColumnContent & { is: 'field' }): string {
  if (unit && field.level !== undefined) return showValues(shown(unit, field)?.values ?? []);
  if (unit && fieldOf(unit.level, field.key)) return showValues(unit.values.get(field.key) ?? []);
  return showValues([...new Set(noted().flatMap(({ values }) => values.get(field.key)?.map(showValue) ?? []))]);
}

function countOf(units: readonly PublishedUnit[], { level, each, plus }: ColumnContent & { is: 'count' }): number {
  const stated = ({ values }: PublishedUnit, key = ''): number => Number(firstText(values, key));
  const worth = (unit: PublishedUnit): number =>
    (Number.isNaN(stated(unit, each)) ? 1 : stated(unit, each)) + (stated(unit, plus) || 0);
  return units.reduce((sum, unit) => (isAtLevel(unit, level) ? sum + worth(unit) : sum), 0);
}

export function cellOf(subject: Subject, column: ReportColumn, scheme: PublishedScheme, words: Translator): ReportCell {
  const { unit, span } = subject;
  const { content, inDigits } = column;
  switch (content.is) {
    case 'serial':
      return subject.serial;
    case 'reference':
      return unit ? words.text(callNumberOf(unit)) : '';
    case 'code':
      return unit ? codeOf(unit, scheme, content.template, content.bold) : '';
    case 'title':
      return unit ? fullTitleOf(unit) : '';
    case 'level':
      return unit ? words.text(unit.level.label) : '';
    case 'dates':
      return unit ? datesTextOf(unit) : span ? showSpan(span) : '';
    case 'start':
      // A date that cannot be placed in time still has its wording.
      return !span && unit ? datesTextOf(unit) : showDay(span?.start, inDigits);
    case 'end':
      return showDay(span?.end, inDigits);
    case 'pages':
      return (
        [...(unit ? [unit] : []), ...subject.counted()].reduce((sum, one) => sum + (one.scans?.pages ?? 0), 0) || ''
      );
    case 'field':
      return fieldText(subject, content);
    case 'count':
      return countOf(subject.counted(), content);
  }
}

/** Without those whose field this view lacks: a sum that left one out would be wrong. */
export function columnsInView(columns: readonly ReportColumn[], scheme: PublishedScheme): ReportColumn[] {
  return columns.filter(({ content }) => {
    const key = content.is === 'field' ? content.field.key : content.is === 'count' ? content.plus : undefined;
    return key === undefined || hasField(scheme, key);
  });
}

/** On paper, a column may stand under the one before it. */
function stacked<Item>(columns: readonly ReportColumn[], items: readonly Item[]): Item[][] {
  const stacks: Item[][] = [];
  items.forEach((item, at) => {
    if (!columns[at]?.isBelow || !stacks.at(-1)?.push(item)) stacks.push([item]);
  });
  return stacks;
}

export function printedColumns(columns: readonly ReportColumn[], words: Translator): Column[] {
  return stacked(columns, columns).map((stack) => {
    const { content, width } = stack[0] ?? {};
    const isFigure = content?.is === 'serial' || content?.is === 'count' || content?.is === 'pages';
    return {
      head: stack.map(({ label }) => words.text(label)).join('\n'),
      width,
      grows: width === undefined && (content?.is === 'title' || content?.is === 'field'),
      align: isFigure ? 'right' : undefined,
    };
  });
}

export function printedCells(columns: readonly ReportColumn[], cells: readonly ReportCell[]): Text[] {
  const texts = cells.map((cell, at) =>
    typeof cell !== 'number' ? cell : columns[at]?.content.is === 'serial' ? String(cell) : figure(cell),
  );
  return stacked(columns, texts).map((stack) => (stack.length > 1 ? lines(stack) : (stack[0] ?? '')));
}

export const sheetCells = (cells: readonly ReportCell[]): (string | number)[] =>
  cells.map((cell) => (typeof cell === 'number' ? cell : plain(cell)));
