import { urlPath } from '../../../view/addresses.ts';
import { csvLine } from '../../../core/text/csv-line.ts';
import type { Label, Language } from '../../../core/text/label.ts';
import { loadSummary } from './hits.ts';
import type { Tables } from './tables.ts';

const AT_ONCE = 8;
const HEADINGS: readonly Label[] = [
  { zh: '典藏號', en: 'Reference' },
  { zh: '題名', en: 'Title' },
  { zh: '層級', en: 'Level' },
  { zh: '時間', en: 'Date' },
  { zh: '所在層級', en: 'Part of' },
  { zh: '網址', en: 'URL' },
];

/** Every result in its order, with the columns of the brief displays. `records` is the URL of `/records/`. */
export async function resultsCsv(
  units: Uint32Array,
  language: Language,
  records: string,
  tables: Tables,
): Promise<Blob> {
  const rows = new Map<number, Map<string, string>>();
  const columns = new Set(HEADINGS.map((heading) => heading[language]));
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
      const cells = [identifier, title, labelOf(level)[language], date, place, `${records}${urlPath(key)}/`];
      const row = new Map(general.map((column, index) => [column, cells[index] ?? '']));
      for (const [label, text] of brief) {
        const column = labelOf(label)[language];
        if (text === '' || row.has(column)) continue;
        row.set(column, text);
        columns.add(column);
      }
      rows.set(run[at] ?? 0, row);
    });
    first += run.length;
  }
  const names = [...columns];
  const lines = [...units].map((unit) => csvLine(names.map((column) => rows.get(unit)?.get(column) ?? '')));
  // Without the mark, Excel does not take the file for UTF-8.
  return new Blob(['\uFEFF', csvLine(names), lines.join('')], { type: 'text/csv;charset=utf-8' });
}
