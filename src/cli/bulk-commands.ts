// The commands that change many records at once. Their work is in `bulk-work.ts`, which is loaded only when one runs.
import { Option, type Command } from 'commander';
import type * as Work from './bulk-work.ts';
import { say } from './language.ts';
import { catalogue, type Action } from './options.ts';

const work = (): Promise<typeof Work> => import('./bulk-work.ts');
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addBulkCommands(program: Command, action: Action): void {
  const record = (): Option => new Option('--record <code>', say('help.bulk.record')).argParser(collect);
  const branch = (): Option =>
    new Option('--branch <code>', say('help.bulk.branch')).argParser(collect).conflicts('record');
  const command = (
    name: 'replace' | 'set' | 'withhold' | 'move' | 'merge-authorities',
    ...names: string[]
  ): Command => {
    const added = program.command(name).description(say(`help.${name}`));
    for (const one of names) added.argument(`<${one}>`);
    return added
      .addArgument(catalogue())
      .option('--dry-run', say('help.bulk.dryRun'))
      .option('--actor <login>', say('help.edit.actor'));
  };
  command('replace', 'OLD', 'NEW')
    .option('--field <key>', say('help.bulk.field'))
    .addOption(record())
    .addOption(branch())
    .action(action(async (...args: Parameters<typeof Work.replace>) => (await work()).replace(...args)));
  command('set', 'FIELD', 'VALUE')
    .addOption(record())
    .addOption(branch())
    .action(action(async (...args: Parameters<typeof Work.set>) => (await work()).set(...args)));
  command('withhold')
    .addOption(record())
    .addOption(branch())
    .action(action(async (...args: Parameters<typeof Work.withhold>) => (await work()).withhold(...args)));
  command('move')
    .addOption(record())
    .addOption(branch())
    .requiredOption('--to <code>', say('help.bulk.to'))
    .action(action(async (...args: Parameters<typeof Work.moveRecords>) => (await work()).moveRecords(...args)));
  command('merge-authorities', 'FROM', 'INTO').action(
    action(async (...args: Parameters<typeof Work.merge>) => (await work()).merge(...args)),
  );
  program
    .command('undo')
    .description(say('help.undo'))
    .addArgument(catalogue())
    .option('--dry-run', say('help.bulk.dryRun'))
    .option('--actor <login>', say('help.edit.actor'))
    .action(action(async (...args: Parameters<typeof Work.undo>) => (await work()).undo(...args)));
}
