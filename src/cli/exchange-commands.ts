// What import and export do and print. Each gives its exit status, and loads only the code that it needs.
import type { ExportOptions } from '../commands/export/export-catalogue.ts';
import type { ImportOptions } from '../commands/import/import-files.ts';
import { formatProblems, plural, tally, under } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import { mapAdvice, outcomeText, sourcesText } from './import-summary.ts';
import { commandLine, listOutputs, message, result, sayWaiting, showProblems } from './print.ts';
import { progressBar } from './progress-bar.ts';

export async function exportFormat(root: string, options: ExportOptions): Promise<number> {
  const { exportCatalogue } = await import('../commands/export/export-catalogue.ts');
  const { problems, files, published, renewed, removed } = exportCatalogue(root, {
    ...options,
    progress: progressBar(),
  });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    message(`Nothing was exported: ${tally(problems)}.\n`);
    return 1;
  }
  listOutputs(files);
  for (const file of removed) message(`Removed ${file}, which is no longer public.\n`);
  for (const file of renewed) message(`Wrote ${file} anew, since its records have changed.\n`);
  message(`Exported ${plural(published, 'record')}.\n`);
  if (options.audience === 'staff')
    message('This is a staff export. It holds restricted records: do not publish it.\n');
  return 0;
}

export async function runImport(files: readonly string[], options: ImportOptions): Promise<number> {
  const { importFiles: run } = await import('../commands/import/import-files.ts');
  const { into, dryRun } = options;
  const imported = run(files, { ...options, onWait: sayWaiting, progress: progressBar() });
  const { problems } = imported;
  message(formatProblems(problems, 'text'));
  result(sourcesText(imported));
  if (hasErrors(problems)) {
    message(`Nothing was imported: ${tally(problems)}.\n`);
    return 1;
  }
  result(outcomeText(imported, into, dryRun ?? false));
  if (options.map === undefined) message(mapAdvice(imported));
  if (dryRun) return 0;
  const { readCatalogue } = await import('../storage/read/catalogue.ts');
  const remaining = readCatalogue(into, progressBar()).problems;
  message(
    formatProblems(
      under(
        into,
        remaining.filter(({ severity }) => severity === 'error'),
      ),
      'text',
    ),
  );
  if (remaining.length > 0)
    message(`The catalogue now has ${tally(remaining)}. List them with: ${commandLine('check', into)}\n`);
  message(
    hasErrors(remaining)
      ? 'The records were imported, but no site can be built until those errors are mended.\n'
      : `See the site with: ${commandLine('serve', into)}\n`,
  );
  return 0;
}
