// Every result in its order, with its context and the columns of the brief displays.
import { certain } from '../../../core/text/certain.ts';
import { csvLine } from '../../../core/text/csv-line.ts';
import { textIn } from '../../../i18n/label.ts';
import { urlPath } from '../../../view/addresses.ts';
import { CSV_COLUMNS, type CsvHeadings } from '../messages.ts';
import { loadSummary, type Summarised } from './hits.ts';
import { Memo } from './memo.ts';
import type { Tables } from './tables.ts';

const AT_ONCE = 8;

export interface CsvRequest {
  readonly language: string;
  readonly headings: CsvHeadings;
  /** The URL of `/records/`. */
  readonly records: string;
}

/** What the unit and those above it say of access and use, the nearest first. */
function conditionsOf(lineage: readonly Summarised[], language: string): Map<string, string[]> {
  const columns = new Map<string, string[]>();
  for (const { summary, labelOf } of lineage.toReversed()) {
    for (const [label, text, isNearest] of summary.conditions ?? []) {
      const column = textIn(labelOf(label), language);
      const texts = columns.get(column) ?? [];
      if (!texts.includes(text) && !(isNearest && texts.length > 0)) columns.set(column, [...texts, text]);
    }
  }
  return columns;
}

function rowOf(
  own: Summarised,
  above: readonly Summarised[],
  { language, headings, records }: CsvRequest,
): Map<string, string> {
  const { identifier, title, level, date = '', key, brief, containers = '' } = own.summary;
  const cells = {
    identifier,
    title,
    date,
    containers,
    level: textIn(own.labelOf(level), language),
    place: above.map(({ summary }) => summary.title).join(' › '),
    url: `${records}${urlPath(key)}/`,
    collection: (above[0] ?? own).summary.identifier,
  };
  const row = new Map(CSV_COLUMNS.map((column) => [headings[column], cells[column]]));
  for (const [column, texts] of conditionsOf([...above, own], language))
    if (!row.has(column)) row.set(column, texts.join('\n'));
  for (const [label, text] of brief) {
    const column = textIn(own.labelOf(label), language);
    // A scheme has its own names for these.
    const isRepeated = ['', identifier, date, containers].includes(text);
    if (!isRepeated && !row.has(column)) row.set(column, text);
  }
  return row;
}

export async function resultsCsv(units: Uint32Array, request: CsvRequest, tables: Tables): Promise<Blob> {
  const { parents } = await tables.tree();
  const lineages = new Memo<Summarised[]>();
  const lineageOf = async (unit = -1): Promise<Summarised[]> =>
    unit < 0
      ? []
      : lineages.get(String(unit), async () => [...(await lineageOf(parents[unit])), await loadSummary(unit, tables)]);
  const rows = new Map<number, Map<string, string>>();
  // In the order of the files, so that each is loaded once.
  const inOrder = [...units.toSorted()];
  const batch = AT_ONCE * Math.ceil(tables.manifest.units / tables.manifest.summaries.sizes.length);
  for (let first = 0; first < inOrder.length;) {
    const limit = (inOrder[first] ?? 0) + batch;
    const run = inOrder.slice(first, first + batch).filter((unit, at) => unit < limit || at < AT_ONCE);
    const loaded = await Promise.all(
      run.map((unit) => Promise.all([loadSummary(unit, tables), lineageOf(parents[unit])])),
    );
    loaded.forEach(([own, above], at) =>
      rows.set(certain(run[at], 'a unit for each summary'), rowOf(own, above, request)),
    );
    first += run.length;
  }
  const columns = new Set<string>();
  for (const row of rows.values()) for (const column of row.keys()) columns.add(column);
  const names = [...columns];
  const lines = [...units].map((unit) => csvLine(names.map((column) => rows.get(unit)?.get(column) ?? '')));
  // Without the mark, Excel does not take the file for UTF-8.
  return new Blob(['\uFEFF', csvLine(names), lines.join('')], { type: 'text/csv;charset=utf-8' });
}
