// What import and export do and print. Each gives its exit status, and loads only the code that it needs.
import type { ExportOptions } from '../commands/export/export-catalogue.ts';
import type { ImportOptions } from '../commands/import/import-files.ts';
import { tally, under } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import { mapAdvice, outcomeText, sourcesText } from './import-summary.ts';
import { commandLine, listOutputs, notify, problemsText, result, sayWaiting, showProblems, tell } from './print.ts';
import { progressBar } from './progress-bar.ts';

export async function exportFormat(root: string, options: ExportOptions): Promise<number> {
  const { exportCatalogue } = await import('../commands/export/export-catalogue.ts');
  const { problems, files, published, renewed, removed } = exportCatalogue(root, {
    ...options,
    progress: progressBar(),
  });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    tell('cli.export.failed', { problems: tally(problems) });
    return 1;
  }
  listOutputs(files);
  for (const file of removed) tell('cli.export.removed', { file });
  for (const file of renewed) tell('cli.export.renewed', { file });
  tell('cli.export.done', { published });
  if (options.audience === 'staff') tell('cli.export.forStaff');
  return 0;
}

export async function runImport(files: readonly string[], options: ImportOptions): Promise<number> {
  const { importFiles: run } = await import('../commands/import/import-files.ts');
  const { into, dryRun } = options;
  const imported = run(files, { ...options, onWait: sayWaiting, progress: progressBar() });
  const { problems } = imported;
  notify(problemsText(into, problems));
  result(sourcesText(imported));
  if (hasErrors(problems)) {
    tell('cli.import.failed', { problems: tally(problems) });
    return 1;
  }
  if (options.writeMap !== undefined) {
    tell('cli.import.mapWritten', { file: options.writeMap });
    return 0;
  }
  result(outcomeText(imported, into, dryRun ?? false));
  if (options.map === undefined) notify(mapAdvice(imported));
  if (dryRun) return 0;
  const { readCatalogue } = await import('../storage/read/catalogue.ts');
  const remaining = readCatalogue(into, progressBar()).problems;
  const errors = remaining.filter(({ severity }) => severity === 'error');
  notify(problemsText(into, under(into, errors)));
  if (remaining.length > 0)
    tell('cli.import.remaining', { remaining: tally(remaining), command: commandLine('check', into) });
  if (errors.length > 0) tell('cli.import.blocked');
  else tell('cli.import.seeSite', { command: commandLine('serve', into) });
  return 0;
}
