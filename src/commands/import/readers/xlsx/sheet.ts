// One worksheet as a grid of the texts that its cells show.
import { error, warning, type ProblemSink } from '../../../../core/problems/problem.ts';
import { childrenOf, isElement, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read-xml.ts';
import type { NumberFormat } from './built-in-formats.ts';
import { isoDateCell, type DayCount } from './date-cell.ts';
import { numberCell } from './number-cell.ts';

export interface Workbook extends DayCount {
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly (NumberFormat | undefined)[];
}

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

/** Each element of this name, parsed alone, so that a large sheet is never a tree in memory. */
export function* eachElement(xml: string, name: string): Generator<XmlElement> {
  for (const [piece] of xml.matchAll(new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])(?:[^>]*/>|[^]*?</\\1>)`, 'g'))) {
    const element = parseXml(piece).find(isElement);
    if (element) yield element;
  }
}

const ownText = ({ children }: XmlElement): string => children.filter((node) => !isElement(node)).join('');

/** A string's runs, without the pronunciation guides that Japanese Excel stores among them. */
export function stringIn(element: XmlElement): string {
  const runs = childrenOf(element, 't', 'r').flatMap((run) => (run.name === 't' ? [run] : childrenOf(run, 't')));
  return runs
    .map(ownText)
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function placeOf(reference: string): { column: number; row: number } {
  const [, letters = '', digits] = /^\$?([A-Z]+)\$?(\d+)$/i.exec(reference) ?? [];
  return {
    column: [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(digits) - 1,
  };
}

function cellText(cell: XmlElement, row: number, workbook: Workbook, report: ProblemSink): string {
  const { t: type, s: style = '0', r: name } = cell.attributes;
  const [value] = childrenOf(cell, 'v').map(ownText);
  if (type === 'inlineStr') return childrenOf(cell, 'is').map(stringIn).join('');
  if (!value) {
    if (childrenOf(cell, 'f').length > 0 && type !== 'str') report(error('formula-without-result'), row, name);
    return '';
  }
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'e') report(warning('error-cell', { value }), row, name);
  if (type === 'e' || type === 'str') return value;
  const format = workbook.formats[Number(style)];
  const { text, fault } = type === 'd' ? isoDateCell(value, format) : numberCell(value, format, workbook);
  if (fault) report(fault, row, name);
  return text;
}

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export interface ParsedSheet {
  readonly grid: string[][];
  /** Counted from zero. */
  readonly hiddenRows: readonly number[];
  readonly isHiddenColumn: (column: number) => boolean;
}

export function readSheet(xml: string, workbook: Workbook, report: ProblemSink): ParsedSheet {
  const rows = new Map<number, string[]>();
  const hiddenRows: number[] = [];
  let number = 0;
  let last = 0;
  for (const row of eachElement(xml, 'row')) {
    number = Math.min(Number(row.attributes['r']) || number + 1, MOST_ROWS);
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      column = Math.min(cell.attributes['r'] ? placeOf(cell.attributes['r']).column : column + 1, MOST_COLUMNS);
      const text = cellText(cell, number, workbook, report).replace(/\r\n?/g, '\n').trim();
      if (text !== '') cells[column] = text;
    }
    if (cells.length === 0) continue;
    rows.set(number - 1, cells);
    last = Math.max(last, number);
    if (isOn(row.attributes['hidden']) || Number(row.attributes['ht'] ?? 1) === 0) hiddenRows.push(number - 1);
  }
  // A value merged down a column belongs to every row that it spans.
  for (const { attributes } of eachElement(xml, 'mergeCell')) {
    const [from, to] = (attributes['ref'] ?? '').split(':').map(placeOf);
    const text = from && rows.get(from.row)?.[from.column];
    for (let row = (from?.row ?? 0) + 1; from && text && row <= Math.min(to?.row ?? 0, last); row++) {
      const cells = rows.get(row);
      if (cells) cells[from.column] ??= text;
    }
  }
  const hidden = [...eachElement(xml, 'col')]
    .map(({ attributes }) => attributes)
    .filter((column) => isOn(column['hidden']) || Number(column['width'] ?? 1) === 0);
  return {
    grid: Array.from({ length: last }, (_, row) =>
      Array.from(rows.get(row) ?? [], (cell: string | undefined) => cell ?? ''),
    ),
    hiddenRows,
    isHiddenColumn: (column) => hidden.some(({ min, max }) => column + 1 >= Number(min) && column + 1 <= Number(max)),
  };
}
