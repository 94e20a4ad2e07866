// The commands that create, check and edit a catalogue. Each returns its exit status, and loads only the code that it
// needs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { say, wordsFor } from './language.ts';
import type { FullLanguage } from '../i18n/languages.ts';
import { PROBLEM_FORMATS, tally, under, type ProblemFormat } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import type { EditorOptions } from '../editor/server/start-editor.ts';
import type { CheckOptions } from '../commands/check/check-all.ts';
import { catalogue, readPort, scans, type Action } from './options.ts';
import { commandLine, notify, problemsText, result, sayWaiting, tell } from './print.ts';
import { progressBar } from './progress-bar.ts';

const listFiles = (root: string, files: readonly string[]): void =>
  result(files.map((file) => `${join(root, file)}\n`).join(''));

function readShards(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError(say('cli.badShardCount'));
}

/** npm records a tarball by its local path, which a CI runner does not have. */
const isInstalledFromOutside = (top: string): boolean =>
  /"fondsite"\s*:\s*"file:(\.\.|\/|~|\w:)/.test(readFileSync(join(top, 'package.json'), 'utf8'));

async function init(root: string, options: { scheme?: string; shards?: number; workflows?: boolean }): Promise<number> {
  const { addWorkflows, initCatalogue } = await import('../commands/init/init-catalogue.ts');
  const { projectAround } = await import('../commands/init/project.ts');
  const waiting = { ...options, onWait: sayWaiting };
  listFiles(root, options.workflows ? addWorkflows(root, waiting) : initCatalogue(root, options.scheme, waiting));
  if (!options.workflows) tell('cli.init.started', { command: commandLine('edit', root) });
  tell('cli.init.keepPrivate');
  const { hasFondsite, top } = projectAround(root);
  if (!hasFondsite) tell('cli.init.notInstalled', { folder: top });
  else if (isInstalledFromOutside(top)) tell('cli.init.outOfReach', { folder: top });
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
  result(problemsText(root, under(root, problems), format));
  // That report goes to a file, and the job's log should still say what failed.
  if (format === 'gitlab') notify(problemsText(root, under(root, problems)));
  tell('cli.check.done', { units, problems: tally(problems) });
  return hasErrors(problems) ? 1 : 0;
}

async function changes(
  root: string,
  options: { base: string; format: 'text' | 'markdown' | 'json'; language?: FullLanguage; scans?: string },
): Promise<number> {
  const { summariseChange } = await import('../commands/changes/summarise-change.ts');
  const { writeSummary } = await import('../commands/changes/write-summary.ts');
  const { language, ...summary } = summariseChange(root, options);
  if (options.format === 'json') result(`${JSON.stringify(summary, undefined, 2)}\n`);
  else result(writeSummary(summary, options.format, wordsFor(root, options.language ?? language)));
  return 0;
}

async function listMessages(language: string, { all = false }: { all?: boolean }): Promise<number> {
  const { messagesFile } = await import('../commands/messages/messages-file.ts');
  result(messagesFile(language, all));
  return 0;
}

async function edit(root: string, options: EditorOptions): Promise<number> {
  const { startEditor } = await import('../editor/server/start-editor.ts');
  const editor = await startEditor(root, { ...options, progress: progressBar() });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  result(`${editor.url}\n`);
  tell('cli.edit.running');
  await stopped;
  await editor.close();
  return 0;
}

export function addCatalogueCommands(program: Command, action: Action): void {
  program
    .command('init')
    .description(say('help.init'))
    .argument('<DIR>', say('help.init.folder'))
    .option('--scheme <name>', say('help.init.scheme'))
    .addOption(new Option('--workflows', say('help.init.workflows')).conflicts('scheme'))
    .option('--shards <N>', say('help.init.shards'), readShards)
    .addHelpText('after', say('help.schemes'))
    .action(action(init));
  program
    .command('edit')
    .description(say('help.edit'))
    .addArgument(catalogue())
    .option('--port <number>', say('help.edit.port'), readPort)
    .option('--actor <login>', say('help.edit.actor'))
    .addOption(scans())
    .action(action(edit));
  program
    .command('check')
    .description(say('help.check'))
    .addArgument(catalogue())
    .addOption(new Option('--format <format>', say('help.check.format')).choices(PROBLEM_FORMATS).default('text'))
    .option('--base <ref>', say('help.check.base'))
    .option('--actor <login>', say('help.check.actor'))
    .addOption(scans())
    .action(action(check));
  program
    .command('changes')
    .description(say('help.changes'))
    .addArgument(catalogue())
    .option('--base <ref>', say('help.changes.base'), 'HEAD')
    .addOption(new Option('--format <format>').choices(['text', 'markdown', 'json']).default('text'))
    .addOption(new Option('--language <language>', say('help.changes.language')).choices(['zh', 'en']))
    .addOption(scans())
    .action(action(changes));
  program.command('schemas').description(say('help.schemas')).addArgument(catalogue()).action(action(schemas));
  program
    .command('messages')
    .description(say('help.messages'))
    .argument('[LANGUAGE]', say('help.messages.language'), 'en')
    .option('--all', say('help.messages.all'))
    .action(action(listMessages));
}
