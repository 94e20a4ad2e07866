// `fondsite report`: its options, and what it prints.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ReportOptions } from '../commands/report/write-report.ts';
import { SETTINGS_FILE } from '../core/catalogue/settings.ts';
import { formatProblems, plural, tally, under } from '../core/problems/formats.ts';
import { hasErrors, Refusal } from '../core/problems/problem.ts';
import { PERIODS, WORK, type Range } from '../outputs/reports/request.ts';
import { bothLanguages } from '../core/text/label.ts';
import { audience, scans, type Action } from './options.ts';
import { commandLine, listOutputs, message, result, showProblems } from './print.ts';
import { progressBar } from './progress-bar.ts';

type Flags = Omit<ReportOptions, 'name' | 'out' | 'numbers'> & { out?: string; range?: Record<string, Range> };

const EXAMPLES = `
Examples:
  fondsite report
  fondsite report file-list --out list.pdf --collection national-government --range series=06
  fondsite report labels-3x5 --out labels.pdf --from 00205010001001 --to 00205010001020
  fondsite report proofreading --out proof.pdf --since 2001-09-01 --work new --fields 題名,事由
  fondsite report opening --out opening.pdf --since 2030 --until 2034
  fondsite report finding-aid --out guide.pdf --collection harbour --audience public`;

function readRange(text: string, earlier: Record<string, Range> = {}): Record<string, Range> {
  const [, level, ends = ''] = /^([^=]+)=(.+)$/.exec(text.normalize('NFKC')) ?? [];
  const [from = '', to = from, ...others] = ends.split(/\.\.|[~-]/);
  if (level === undefined || others.length > 0 || from + to === '')
    throw new InvalidArgumentError('Write it like series=06 or file=001..020.');
  if (Object.hasOwn(earlier, level)) throw new InvalidArgumentError('A level takes one range.');
  return { ...earlier, [level]: { from, to } };
}

function readCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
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
    message(`The reports cannot be listed: ${tally(problems)}.\n`);
    return 1;
  }
  const width = Math.max(...reports.map(({ name }) => name.length));
  result(
    reports
      .map(
        ({ name, label, formats }) =>
          `${name.padEnd(width)}  ${formats.join(' ').padEnd(17)}  ${bothLanguages(label)}\n`,
      )
      .join(''),
  );
  message(
    reports.length === 0
      ? 'The catalogue has no records to report on.\n'
      : `Write one with: ${commandLine('report', 'NAME', root)} --out FILE\n`,
  );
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
  if (name === undefined) throw new Refusal('call', 'Name a report. List them with: fondsite report');
  if (out === undefined) throw new Refusal('call', `Name a file to write, like --out ${name}.pdf.`);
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
    message(`No report was written: ${tally(problems)}.\n`);
    return 1;
  }
  // All of them, since `check` cannot list these.
  message(formatProblems(under(root, warnings), 'text'));
  listOutputs([out]);
  const length = pages === undefined ? '' : ` on ${plural(pages, 'page')}`;
  const subject = options.blank ? 'a blank form' : plural(records, 'record');
  message(
    records === 0 ? 'There are no records in this range, and the report says so.\n' : `Reported ${subject}${length}.\n`,
  );
  if (options.audience === 'staff' && records > 0 && !options.blank)
    message('It is for staff, and may hold what is restricted. For the public, add --audience public.\n');
  return 0;
}

export function addReportCommand(program: Command, action: Action): void {
  program
    .command('report')
    .description('write a list, statistics, labels, a form or a finding aid; with no name, list the reports')
    .argument('[NAME]', 'the report')
    .argument('[DIR]', 'the catalogue (default: "content")')
    .option('--out <file>', 'its extension picks the format: .pdf, .html, .csv or .xlsx')
    .addOption(audience().default('staff'))
    .option('--user <name>', "who prints it (default: this machine's user)")
    .option('--title <text>', "in place of the report's own")
    .addOption(new Option('--language <tag>', "of its headings (default: the catalogue's)").choices(['zh', 'en']))
    .option('--fonts <folder>', "fonts to use in place of the machine's")
    .addOption(scans())
    .optionsGroup('Limits:')
    .option('--collection <slug>', 'only this collection')
    .option('--scheme <name>', 'only the records of this scheme')
    .option('--range <level=numbers>', 'like series=06 or file=001..020; once for each level', readRange)
    .option('--from <identifier>', 'the first identifier')
    .option('--to <identifier>', 'the last, with whatever lies beneath it')
    .option('--date-from <date>', "the records' earliest date")
    .option('--date-to <date>', 'their latest')
    .option('--since <date>', 'the first day of cataloguing; in "opening", of the period')
    .option('--until <date>', 'the last')
    .addOption(new Option('--work <kind>', 'records added, updated, or both').choices(WORK))
    .option('--cataloguer <name>', 'who added or updated them')
    .option('--level <level>', 'only this level')
    .option('--record <path>', 'only this record file, or folder of them')
    .optionsGroup('For some reports:')
    .option('--fields <names>', 'keys or labels, with commas between', readList)
    .addOption(new Option('--period <length>', 'what work is counted by (default: month)').choices(PERIODS))
    .option('--blank', 'a form to fill in by hand')
    .option('--skip <count>', 'labels already gone from the first sheet', readCount)
    .addHelpText('after', EXAMPLES)
    .action(action(report));
}
