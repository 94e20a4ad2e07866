// `fondsite report`: its options, and what it prints.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SETTINGS_FILE } from '../core/catalogue/folders.ts';
import { message } from '../i18n/message.ts';
import { say, worded } from './language.ts';
import { Refusal } from '../core/problems/refusal.ts';
import { bothLanguages } from '../i18n/label.ts';
import type { ReportOptions } from '../commands/report/write-report.ts';
import { tally, under } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import { PERIODS, WORK, type Range, MOVEMENT_LISTS } from '../outputs/reports/request.ts';
import { audience, scans, type Action } from './options.ts';
import { commandLine, listOutputs, notify, problemsText, result, showProblems, tell } from './print.ts';
import { progressBar } from './progress-bar.ts';

type Flags = Omit<ReportOptions, 'name' | 'out' | 'numbers'> & { out?: string; range?: Record<string, Range> };

function readRange(text: string, earlier: Record<string, Range> = {}): Record<string, Range> {
  const [, level, ends = ''] = /^([^=]+)=(.+)$/.exec(text.normalize('NFKC')) ?? [];
  const [from = '', to = from, ...others] = ends.split(/\.\.|[~-]/);
  if (level === undefined || others.length > 0 || from + to === '') throw new InvalidArgumentError(say('cli.badRange'));
  if (Object.hasOwn(earlier, level)) throw new InvalidArgumentError(say('cli.secondRange'));
  return { ...earlier, [level]: { from, to } };
}

function readCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(say('cli.badCount'));
  return Number(text);
}

const readList = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(/[,，、]/).filter(Boolean),
];

async function list(root: string, flags: Flags): Promise<number> {
  const { listReports } = await import('../commands/report/write-report.ts');
  const { problems, reports } = listReports(root, {
    audience: flags.audience,
    scans: flags.scans,
    progress: progressBar(),
  });
  if (hasErrors(problems)) {
    showProblems(root, problems);
    tell('cli.report.notListed', { problems: tally(problems) });
    return 1;
  }
  const width = Math.max(...reports.map(({ name }) => name.length));
  result(
    reports
      .map(
        ({ name, label, formats }) =>
          `${name.padEnd(width)}  ${formats.join(' ').padEnd(17)}  ${worded(bothLanguages(label))}\n`,
      )
      .join(''),
  );
  tell('cli.report.howTo', { isEmpty: reports.length === 0, command: commandLine('report', 'NAME', root) });
  return 0;
}

async function report(name: string | undefined, folder: string | undefined, flags: Flags): Promise<number> {
  const { out, range, ...options } = flags;
  // With no name, the one argument is the catalogue.
  const isFolder =
    folder === undefined &&
    out === undefined &&
    name !== undefined &&
    (/[\\/.]/.test(name) || existsSync(join(name, SETTINGS_FILE)));
  if (isFolder || (name === undefined && out === undefined)) return list(name ?? 'content', flags);
  if (name === undefined) throw new Refusal('call', message('cli.report.noName'));
  if (out === undefined) throw new Refusal('call', message('cli.report.noFile', { name }));
  const root = folder ?? 'content';
  const { writeReport } = await import('../commands/report/write-report.ts');
  const { problems, warnings, records, pages } = await writeReport(root, {
    ...options,
    name,
    out,
    numbers: range,
    progress: progressBar(),
  });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    tell('cli.report.failed', { problems: tally(problems) });
    return 1;
  }
  // All of them, since `check` cannot list these.
  notify(problemsText(root, under(root, warnings)));
  listOutputs([out]);
  tell('cli.report.done', { records, isBlank: options.blank, pages: pages ?? 0 });
  if (options.audience === 'staff' && records > 0 && !options.blank) tell('cli.report.forStaff');
  return 0;
}

export function addReportCommand(program: Command, action: Action): void {
  program
    .command('report')
    .description(say('help.report'))
    .argument('[NAME]', say('help.report.name'))
    .argument('[DIR]', say('help.report.catalogue'))
    .option('--out <file>', say('help.report.out'))
    .addOption(audience().default('staff'))
    .option('--user <name>', say('help.report.user'))
    .option('--title <text>', say('help.report.title'))
    .addOption(new Option('--language <tag>', say('help.report.language')).choices(['zh', 'en']))
    .option('--fonts <folder>', say('help.report.fonts'))
    .addOption(scans())
    .optionsGroup('Limits:')
    .option('--collection <slug>', say('help.collection'))
    .option('--scheme <name>', say('help.report.scheme'))
    .option('--range <level=numbers>', say('help.report.range'), readRange)
    .option('--from <identifier>', say('help.report.from'))
    .option('--to <identifier>', say('help.report.to'))
    .option('--date-from <date>', say('help.report.datedFrom'))
    .option('--date-to <date>', say('help.report.datedTo'))
    .option('--since <date>', say('help.report.since'))
    .option('--until <date>', say('help.report.until'))
    .addOption(new Option('--work <kind>', say('help.report.work')).choices(WORK))
    .option('--cataloguer <name>', say('help.report.cataloguer'))
    .option('--level <level>', say('help.report.level'))
    .option('--record <path>', say('help.report.record'))
    .optionsGroup(say('help.report.forSome'))
    .option('--fields <names>', say('help.report.fields'), readList)
    .addOption(new Option('--period <length>', say('help.report.period')).choices(PERIODS))
    .addOption(new Option('--show <which>', say('help.report.show')).choices(MOVEMENT_LISTS))
    .option('--blank', say('help.report.blank'))
    .option('--skip <count>', say('help.report.skip'), readCount)
    .addHelpText('after', say('help.report.examples'))
    .action(action(report));
}
