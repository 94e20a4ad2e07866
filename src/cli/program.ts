import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { tell, tellFailure } from './print.ts';
import type { MessageCode } from '../i18n/message.ts';
import { chooseLanguage, isInEnglish, say } from './language.ts';
import { KINDS } from '../core/catalogue/authorities/kinds.ts';
import { addCatalogueCommands } from './catalogue-commands.ts';
import * as commands from './exchange-commands.ts';
import { audience, catalogue, readPercentage, scans, type Action } from './options.ts';
import { addReportCommand } from './report-command.ts';
import { addSiteCommands } from './site-commands.ts';
import { DATE_ORDERS } from '../core/dates/read-day.ts';
import { addBulkCommands } from './bulk-commands.ts';

const HELP_TITLES: Readonly<Record<string, MessageCode>> = {
  'Usage:': 'help.title.usage',
  'Arguments:': 'help.title.arguments',
  'Options:': 'help.title.options',
  'Commands:': 'help.title.commands',
};

const USAGE_FAULTS: Readonly<Record<string, MessageCode>> = {
  'commander.unknownOption': 'cli.usage.unknownOption',
  'commander.unknownCommand': 'cli.usage.unknownCommand',
  'commander.missingArgument': 'cli.usage.missing',
  'commander.optionMissingArgument': 'cli.usage.missing',
  'commander.missingMandatoryOptionValue': 'cli.usage.missing',
};

function readEncoding(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError(say('cli.badEncoding'));
  }
}

/** Runs the command line, and gives the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  chooseLanguage(args);
  let status = 0;
  const action: Action =
    (command) =>
    async (...args) => {
      status = await command(...args);
    };
  const program = new Command('fondsite')
    .description(say('help.fondsite'))
    .version(version, undefined, say('help.version'))
    .addOption(new Option('--lang <language>', say('help.lang')).choices(['en', 'zh', 'zh-Hant', 'zh-TW']))
    .helpOption(undefined, say('help.help'))
    .helpCommand('help [command]', say('help.help'))
    .configureHelp({
      styleTitle: (title) => (HELP_TITLES[title] ? say(HELP_TITLES[title]) : title),
      // With their arguments, the names leave no room to wrap the descriptions.
      subcommandTerm: (command) => command.name(),
    })
    .exitOverride()
    .showHelpAfterError(say('help.afterError'))
    .addHelpText('after', say('help.overview'));
  addCatalogueCommands(program, action);
  addBulkCommands(program, action);
  addSiteCommands(program, action);
  program
    .command('import')
    .description(say('help.import'))
    .argument('<FILE...>', say('help.import.files'))
    .requiredOption('--into <DIR>', say('help.import.into'))
    .option('--scheme <name>', say('help.import.scheme'))
    .addOption(new Option('--authorities <kind>', say('help.import.authorities')).choices(KINDS).conflicts('scheme'))
    .option('--map <file>', say('help.import.map'))
    .option('--encoding <name>', say('help.import.encoding'), readEncoding)
    .option('--write-map <file>', say('help.import.writeMap'))
    .option('--publish-unknown', say('help.import.publishUnknown'))
    .addOption(new Option('--date-order <order>', say('help.import.dateOrder')).choices(DATE_ORDERS))
    .addOption(new Option('--sync', say('help.import.sync')).conflicts('authorities'))
    .option('--max-withdrawn <percent>', say('help.import.maxWithdrawn'), readPercentage)
    .option('--dry-run', say('help.import.dryRun'))
    .addHelpText('after', say('help.import.mapping', { schemes: say('help.schemes') }))
    .action(action(commands.runImport));
  program
    .command('export')
    .description(say('help.export'))
    .addArgument(catalogue())
    .requiredOption('--format <name>', say('help.export.format'))
    .requiredOption('--out <path>', say('help.export.out'))
    .option('--collection <slug>', say('help.collection'))
    .option('--base-url <url>', say('help.export.baseUrl'))
    .addOption(audience())
    .addOption(scans())
    .addHelpText('after', say('help.export.formats'))
    .action(action(commands.exportFormat));
  addReportCommand(program, action);
  program
    .command('date')
    .description(say('help.date'))
    .argument('[TEXT...]', say('help.date.texts'))
    .action(action(async (texts: string[]) => (await import('./date-command.ts')).date(texts)));
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (cause) {
    if (!(cause instanceof CommanderError)) return tellFailure(cause);
    if (cause.exitCode === 0) return 0;
    // Commander has said it in English, and has no other language.
    if (!isInEnglish() && cause.code !== 'commander.help') tell(USAGE_FAULTS[cause.code] ?? 'cli.usage.other');
    return 2;
  }
}
