// The commands that keep a catalogue. Each gives its exit status, and loads only the code that it needs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { formatProblems, plural, PROBLEM_FORMATS, tally, under, type ProblemFormat } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import type { EditorOptions } from '../editor/server/start-editor.ts';
import type { CheckOptions } from '../commands/check/check-all.ts';
import type { Language } from '../core/text/label.ts';
import { catalogue, readPort, scans, SCHEMES, type Action } from './options.ts';
import { commandLine, message, result, sayWaiting } from './print.ts';
import { progressBar } from './progress-bar.ts';

const listFiles = (root: string, files: readonly string[]): void =>
  result(files.map((file) => `${join(root, file)}\n`).join(''));

function readShards(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 to 99.');
}

/** npm notes a tarball by its path, and a runner has only the repository. */
const isInstalledFromOutside = (top: string): boolean =>
  /"fondsite"\s*:\s*"file:(\.\.|\/|~|\w:)/.test(readFileSync(join(top, 'package.json'), 'utf8'));

async function init(root: string, options: { scheme?: string; shards?: number; workflows?: boolean }): Promise<number> {
  const { addWorkflows, initCatalogue } = await import('../commands/init/init-catalogue.ts');
  const { projectAround } = await import('../commands/init/project.ts');
  const waiting = { ...options, onWait: sayWaiting };
  listFiles(root, options.workflows ? addWorkflows(root, waiting) : initCatalogue(root, options.scheme, waiting));
  if (!options.workflows) message(`Started a catalogue. Fill it in with: ${commandLine('edit', root)}\n`);
  message('Git will hold restricted records too, so keep the repository private.\n');
  const { hasFondsite, top } = projectAround(root);
  if (!hasFondsite) message(`The workflows need Fondsite in a package.json: install it with npm in ${top}\n`);
  else if (isInstalledFromOutside(top))
    message(
      `The workflows cannot reach the copy of Fondsite that package.json names. Put its tarball in ${top}, install that, and commit it.\n`,
    );
  return 0;
}

async function schemas(root: string): Promise<number> {
  const { writeSchemas } = await import('../commands/init/schema-files.ts');
  const { withCatalogueLock } = await import('../storage/catalogue-lock.ts');
  listFiles(
    root,
    withCatalogueLock(root, () => writeSchemas(root), sayWaiting),
  );
  return 0;
}

async function check(root: string, { format, ...options }: CheckOptions & { format: ProblemFormat }): Promise<number> {
  const { checkAll } = await import('../commands/check/check-all.ts');
  const { problems, units } = checkAll(root, { ...options, progress: progressBar() });
  result(formatProblems(under(root, problems), format));
  // That report goes to a file, and the job's log should still say what failed.
  if (format === 'gitlab') message(formatProblems(under(root, problems), 'text'));
  message(`Checked ${plural(units, 'unit')}: ${tally(problems)}.\n`);
  return hasErrors(problems) ? 1 : 0;
}

async function changes(
  root: string,
  options: { base: string; format: 'text' | 'markdown' | 'json'; language?: Language; scans?: string },
): Promise<number> {
  const { summariseChange } = await import('../commands/changes/summarise-change.ts');
  const { writeSummary } = await import('../commands/changes/write-summary.ts');
  const { language, ...summary } = summariseChange(root, options);
  if (options.format === 'json') result(`${JSON.stringify(summary, undefined, 2)}\n`);
  else result(writeSummary(summary, options.format, options.language ?? language));
  return 0;
}

async function edit(root: string, options: EditorOptions): Promise<number> {
  const { startEditor } = await import('../editor/server/start-editor.ts');
  const editor = await startEditor(root, { ...options, progress: progressBar() });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  result(`${editor.url}\n`);
  message('Open that address in a browser on this machine. Press Ctrl+C to stop.\n');
  await stopped;
  await editor.close();
  return 0;
}

export function addCatalogueCommands(program: Command, action: Action): void {
  program
    .command('init')
    .description('start a catalogue, with a first record at each level, a staff file and workflows')
    .argument('<DIR>', 'the folder to start it in')
    .option('--scheme <name>', 'the scheme of its first collection')
    .addOption(
      new Option('--workflows', 'only add the staff file, workflows and schemas to a catalogue').conflicts('scheme'),
    )
    .option('--shards <N>', 'have the workflows share a build among N runners', readShards)
    .addHelpText('after', SCHEMES)
    .action(action(init));
  program
    .command('edit')
    .description('open the editor, on this machine')
    .addArgument(catalogue())
    .option('--port <number>', 'the port (default: 4331, or the next that is free)', readPort)
    .option('--actor <login>', "whose role to work under (default: the staff file's entry for your git user)")
    .addOption(scans())
    .action(action(edit));
  program
    .command('check')
    .description('list every problem in a catalogue')
    .addArgument(catalogue())
    .addOption(
      new Option('--format <format>', 'github and gitlab put problems on the lines of a request')
        .choices(PROBLEM_FORMATS)
        .default('text'),
    )
    .option('--base <ref>', 'also check the change since this branch against the role of --actor')
    .option('--actor <login>', 'whose change it is')
    .addOption(scans())
    .action(action(check));
  program
    .command('changes')
    .description('say what has changed since a branch, with what becomes public first')
    .addArgument(catalogue())
    .option('--base <ref>', 'the branch or commit to compare with', 'HEAD')
    .addOption(new Option('--format <format>').choices(['text', 'markdown', 'json']).default('text'))
    .addOption(new Option('--language <language>', "(default: the catalogue's)").choices(['zh', 'en']))
    .addOption(scans())
    .action(action(changes));
  program
    .command('schemas')
    .description('write the JSON Schemas with which a text editor completes keys and codes')
    .addArgument(catalogue())
    .action(action(schemas));
}
