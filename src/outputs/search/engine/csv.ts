import { certain } from '../../../core/text/certain.ts';
import { textIn } from '../../../i18n/label.ts';
import { urlPath } from '../../../view/addresses.ts';
import { csvLine } from '../../../core/text/csv-line.ts';
import { loadSummary } from './hits.ts';
import type { Tables } from './tables.ts';

const AT_ONCE = 8;

/** Every result in its order, with the columns of the brief displays. `records` is the URL of `/records/`. */
export async function resultsCsv(
  units: Uint32Array,
  language: string,
  /** Of the columns that every result has. */
  headings: readonly string[],
  records: string,
  tables: Tables,
): Promise<Blob> {
  const rows = new Map<number, Map<string, string>>();
  const columns = new Set(headings);
  const general = [...columns];
  // In the order of the files, so that each is loaded once.
  const inOrder = [...units.toSorted()];
  const batch = AT_ONCE * Math.ceil(tables.manifest.units / tables.manifest.summaries.length);
  for (let first = 0; first < inOrder.length;) {
    const limit = (inOrder[first] ?? 0) + batch;
    const run = inOrder.slice(first, first + batch).filter((unit, at) => unit < limit || at < AT_ONCE);
    const loaded = await Promise.all(run.map((unit) => loadSummary(unit, tables)));
    loaded.forEach(({ summary, ancestors, labelOf }, at) => {
      const { identifier, title, level, date = '', key, brief } = summary;
      const place = ancestors.map((ancestor) => ancestor.title).join(' › ');
      const cells = [identifier, title, textIn(labelOf(level), language), date, place, `${records}${urlPath(key)}/`];
      const row = new Map(general.map((column, index) => [column, cells[index] ?? '']));
      for (const [label, text] of brief) {
        const column = textIn(labelOf(label), language);
        if (text === '' || row.has(column)) continue;
        row.set(column, text);
        columns.add(column);
      }
      rows.set(certain(run[at], 'a unit for each summary'), row);
    });
    first += run.length;
  }
  const names = [...columns];
  const lines = [...units].map((unit) => csvLine(names.map((column) => rows.get(unit)?.get(column) ?? '')));
  // Without the mark, Excel does not take the file for UTF-8.
  return new Blob(['\uFEFF', csvLine(names), lines.join('')], { type: 'text/csv;charset=utf-8' });
}
