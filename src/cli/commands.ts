// What each command does and prints. Each gives its exit status, and loads only the code that it needs.
import { join } from 'node:path';
import type { BuildOptions, BuildResult } from '../build/build-site.ts';
import type { ImportOptions, ImportResult } from '../import/import-tables.ts';
import { formatProblems, plural, printable, tally, under, type ProblemFormat } from '../problems/formats.ts';
import { hasErrors } from '../problems/problem.ts';
import type { ServeOptions } from '../serve/serve-catalogue.ts';
import { figure } from '../text/figure.ts';
import { widthOf } from '../text/width.ts';
import { explain } from './explain.ts';
import { progressBar } from './progress-bar.ts';

const WARNINGS_SHOWN = 20;

const result = (text: string): void => void process.stdout.write(text);
const message = (text: string): void => void process.stderr.write(text);

export async function init(root: string, { scheme }: { scheme?: string }): Promise<number> {
  const { initCatalogue } = await import('../init/init-catalogue.ts');
  for (const file of initCatalogue(root, scheme)) result(`${join(root, file)}\n`);
  message(`Started a catalogue. Edit these files, and see the site with: fondsite serve ${root}\n`);
  return 0;
}

export async function check(root: string, { format }: { format: ProblemFormat }): Promise<number> {
  const { readCatalogue } = await import('../read/catalogue.ts');
  const { problems, units } = readCatalogue(root, progressBar());
  result(formatProblems(under(root, problems), format));
  message(`Checked ${plural(units, 'unit')}: ${tally(problems)}.\n`);
  return hasErrors(problems) ? 1 : 0;
}

/** Prints a build's problems, and gives what it came to. */
function summarise(root: string, { problems, published, withheld }: BuildResult): string | undefined {
  // Thousands of warnings would bury the one error.
  const passedOver = new Set(problems.filter(({ severity }) => severity === 'warning').slice(WARNINGS_SHOWN));
  message(
    formatProblems(
      under(
        root,
        problems.filter((problem) => !passedOver.has(problem)),
      ),
      'text',
    ),
  );
  if (passedOver.size > 0)
    message(`There are more warnings. List all ${figure(problems.length)} problems with: fondsite check ${root}\n`);
  if (!hasErrors(problems))
    return `${plural(published, 'unit')}${withheld > 0 ? ` (${figure(withheld)} withheld)` : ''}`;
  message(`The site was not built: ${tally(problems)}.\n`);
  return undefined;
}

export async function build(root: string, options: BuildOptions): Promise<number> {
  const { buildSite } = await import('../build/build-site.ts');
  const built = await buildSite(root, { ...options, progress: progressBar() });
  const summary = summarise(root, built);
  if (summary === undefined) return 1;
  result(`Built ${summary} into ${built.out}\n`);
  if (options.audience === 'staff')
    message('This is the staff edition. It holds restricted records: do not publish it.\n');
  return 0;
}

export async function serve(root: string, options: Pick<ServeOptions, 'port' | 'audience'>): Promise<number> {
  const { serveCatalogue } = await import('../serve/serve-catalogue.ts');
  const preview = await serveCatalogue(root, {
    ...options,
    progress: progressBar(),
    onFailure: (cause) => message(explain(cause).text),
    onBuild: (built) => {
      const summary = summarise(root, built);
      if (summary !== undefined) message(`Built ${summary}.\n`);
    },
  });
  if (!preview) return 1;
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  result(`${preview.url}\n`);
  message('The site is rebuilt when a file changes. Press Ctrl+C to stop.\n');
  await stopped;
  await preview.close();
  return 0;
}

function mappingText({ file, rows, columns }: ImportResult['tables'][number]): string {
  const padded = (texts: readonly string[]): string[] => {
    const widest = Math.max(...texts.map(widthOf));
    return texts.map((text) => text + ' '.repeat(widest - widthOf(text)));
  };
  const [headers, targets] = [
    padded(columns.map(({ header }) => printable(header))),
    padded(columns.map(({ target }) => target)),
  ];
  return `${file}: ${plural(rows, 'row')}\n${columns.map(({ explanation }, at) => `  ${headers[at]} → ${targets[at]}  ${explanation}\n`).join('')}`;
}

export async function importFiles(files: readonly string[], options: ImportOptions): Promise<number> {
  const { importTables } = await import('../import/import-tables.ts');
  const { into, dryRun } = options;
  const { problems, tables, created, updated, unchanged, withheld } = importTables(files, {
    ...options,
    progress: progressBar(),
  });
  message(formatProblems(problems, 'text'));
  result(tables.map(mappingText).join(''));
  if (hasErrors(problems)) {
    message(`Nothing was imported: ${tally(problems)}.\n`);
    return 1;
  }
  if (dryRun)
    result(
      [
        ...created.map((file) => `create ${join(into, file)}\n`),
        ...updated.map((file) => `update ${join(into, file)}\n`),
      ].join(''),
    );
  const counts = `${plural(created.length, 'record')} created, ${updated.length} updated, ${unchanged} unchanged`;
  result(
    `${dryRun ? `Dry run, nothing written: ${counts}` : `${counts} in ${into}`}; ${plural(problems.length, 'warning')}.\n`,
  );
  if (withheld > 0) result(`The tables withhold ${plural(withheld, 'record')} from the public.\n`);
  if (dryRun) return 0;
  const { readCatalogue } = await import('../read/catalogue.ts');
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
    message(`The catalogue now has ${tally(remaining)}. List them with: fondsite check ${into}\n`);
  if (!hasErrors(remaining)) message(`See the site with: fondsite serve ${into}\n`);
  return 0;
}
