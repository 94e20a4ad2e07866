import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { KINDS } from '../core/catalogue/authorities/kinds.ts';
import { addCatalogueCommands } from './catalogue-commands.ts';
import * as commands from './exchange-commands.ts';
import { explain } from '../core/problems/explain.ts';
import { audience, catalogue, scans, SCHEMES, type Action } from './options.ts';
import { addReportCommand } from './report-command.ts';
import { addSiteCommands } from './site-commands.ts';

const OVERVIEW = `
From a spreadsheet to a site:
  fondsite import list.csv --into content
  fondsite serve
  fondsite build --base-url https://example.org/archive/

Exit status: 0 done, 1 the input is at fault, 2 the call is.`;

const MAPPING = `
Headers are recognised in Chinese and English, and the mapping is printed. A column that
means nothing is kept for staff. To overrule the mapping, write a file for --map:
  Shelf mark: identifier
  Heading: title
  Group: series.title
  Donor: staff_only
${SCHEMES}`;

const FORMATS = `
Formats:
  ead, ead3      EAD 2002 and EAD3; "fondsite import" reads them back
  csv, xlsx      a table to edit and import again
  marcxml, marc  MARC 21, as XML or binary
  dc, dcterms    Dublin Core, simple or qualified
  jsonl          JSON Lines
  oai            an OAI static repository
  eac            EAC-CPF 2.0, a file for each person or body`;

function readEncoding(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError('Try utf-8, big5, gb18030, shift_jis or windows-1252.');
  }
}

/** Runs the command line, and gives the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  let status = 0;
  const action: Action =
    (command) =>
    async (...args) => {
      status = await command(...args);
    };
  const program = new Command('fondsite')
    .description('Turns archival descriptions into a searchable catalogue for any static host.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the commands and options.')
    .addHelpText('after', OVERVIEW);
  addCatalogueCommands(program, action);
  addSiteCommands(program, action);
  program
    .command('import')
    .description('read tables (CSV, TSV, XLSX) and EAD into a catalogue')
    .argument('<FILE...>', 'the tables and finding aids')
    .requiredOption('--into <DIR>', 'the catalogue, which is created if it is missing')
    .option('--scheme <name>', 'the scheme that the rows follow')
    .addOption(
      new Option('--authorities <kind>', 'the rows are authority records of this kind')
        .choices(KINDS)
        .conflicts('scheme'),
    )
    .option('--map <file>', 'lines of "header: field" that overrule the mapping')
    .option('--encoding <name>', "the files' encoding, where it cannot be told", readEncoding)
    .option('--dry-run', 'show what would change, and write nothing')
    .addHelpText('after', MAPPING)
    .action(action(commands.runImport));
  program
    .command('export')
    .description('write a catalogue in one exchange format')
    .addArgument(catalogue())
    .requiredOption('--format <name>', 'one of the formats below')
    .requiredOption('--out <path>', 'a file, or a folder that gets a file for each collection')
    .option('--collection <slug>', 'only this collection')
    .option('--base-url <url>', 'where the site is served, for links to its pages')
    .addOption(audience())
    .addOption(scans())
    .addHelpText('after', FORMATS)
    .action(action(commands.exportFormat));
  addReportCommand(program, action);
  program
    .command('date')
    .description('convert reign dates to Gregorian and back; prints the ISO date, a tab, and the reading')
    .argument('[TEXT...]', 'dates, such as 乾隆六年二月廿二日 or 1741-04-07 (default: the lines of standard input)')
    .action(action(async (texts: string[]) => (await import('./date-command.ts')).date(texts)));
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (cause) {
    if (cause instanceof CommanderError) return cause.exitCode === 0 ? 0 : 2;
    const failure = explain(cause);
    process.stderr.write(failure.text);
    return failure.status;
  }
}
