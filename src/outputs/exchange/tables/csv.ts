import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { csvLine } from '../../../core/text/csv-line.ts';
import type { ExportContext } from '../export-context.ts';
import { passagesOf } from '../passages.ts';
import { tableOf } from './rows.ts';

export function* csv(context: ExportContext, tops: readonly PublishedUnit[]): Pieces {
  const { header, rowOf } = tableOf(context, tops);
  // Without the mark, Excel reads the file in the machine's legacy encoding.
  yield `\uFEFF${csvLine(header)}`;
  yield* passagesOf(context, tops, ['csv', header], (own, unit) => csvLine(rowOf(own, unit)));
}
