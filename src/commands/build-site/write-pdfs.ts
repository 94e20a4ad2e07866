import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { digestOf } from '../../view/digest.ts';
import { collectionsWithPdf, pdfFile } from '../../view/finding-aid-pdfs.ts';
import type { Site } from '../../view/output-folder.ts';
import { archiveName } from '../../view/repository-and-rights.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { printedParts } from '../../view/look/look.ts';
import { lazy } from '../../core/text/lazy.ts';

/** The report `finding-aid`, for each collection that gets one. */
export async function writePdfs({ view, time }: ExportContext, site: Site): Promise<void> {
  const digests = digestsOf(view);
  // A PDF states only its day, so that two builds on one day give the same bytes.
  const day = new Date(Date.UTC(time.getUTCFullYear(), time.getUTCMonth(), time.getUTCDate()));
  const theme = lazy(() => digestOf(printedParts(view.theme)));
  const keyOf = (top: PublishedUnit): string =>
    digestOf(
      'pdf',
      theme(),
      day.getTime(),
      view.schemes.map(({ reports }) => reports),
      unitsInOrder([top]).map((unit) => digests.unit(unit) + digests.relations(unit)),
    );
  for (const top of view.collections.filter(({ collection }) => collectionsWithPdf(view).has(collection))) {
    await site.offer(
      pdfFile(top),
      () => keyOf(top),
      async () => {
        const { makeReport } = await import('../../outputs/reports/make-report.ts');
        const request = { name: 'finding-aid', collection: top.collection, user: archiveName(view.settings) };
        const { bytes } = await makeReport(view, { ...request, format: 'pdf', time: day, isUtc: true });
        return [bytes];
      },
    );
  }
}
