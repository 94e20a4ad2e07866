// What an import prints.
import { join } from 'node:path';
import { say, worded } from './language.ts';
import { listOf } from '../i18n/message.ts';
import type { ImportResult } from '../commands/import/import-files.ts';
import { printable } from '../core/problems/formats.ts';
import { figure } from '../core/text/figure.ts';
import { contrast, shorten } from '../core/text/shorten.ts';
import { widthOf } from '../core/text/width.ts';
import { commandLine } from './print.ts';

const LONGEST_HEADER = 60;

function mappingText({ file, rows, columns, format }: ImportResult['tables'][number]): string {
  if (format) return `${say('cli.import.records', { file, format, count: rows })}\n`;
  const padded = (texts: readonly string[]): string[] => {
    const widest = Math.max(...texts.map(widthOf));
    return texts.map((text) => text + ' '.repeat(widest - widthOf(text)));
  };
  const headers = padded(columns.map(({ header }) => shorten(printable(header), LONGEST_HEADER)));
  const targets = padded(columns.map(({ target }) => target));
  const lines = columns.map(({ explanation }, at) => `  ${headers[at]} → ${targets[at]}  ${worded(explanation)}\n`);
  return `${say('cli.import.table', { file, rows })}\n${lines.join('')}`;
}

function findingAidText({
  file,
  version,
  collection,
  components,
  withheld,
  leftovers,
}: ImportResult['findingAids'][number]): string {
  const lines = [...new Set(leftovers.map(({ keptIn }) => keptIn))].map((keptIn) => {
    const here = leftovers.filter((one) => one.keptIn === keptIn);
    const attributes = here.filter(({ name }) => name.includes('@')).reduce((sum, { count }) => sum + count, 0);
    const names = here.filter(({ name }) => !name.includes('@')).map(({ name, count }) => `${figure(count)} ${name}`);
    if (attributes > 0) names.push(say('cli.import.attributes', { count: attributes }));
    return `  ${printable(say('cli.import.keptIn', { field: keptIn, names: listOf(names) }))}\n`;
  });
  return `${say('cli.import.findingAid', { file, version, components, withheld, collection })}\n${lines.join('')}`;
}

/** How each file was understood. */
export function sourcesText({ tables, findingAids }: ImportResult): string {
  return [...tables.map(mappingText), ...findingAids.map(findingAidText)].join('');
}

/** A header that was not understood keeps its column off the site, which is safe but seldom meant. */
export function mapAdvice({ tables }: ImportResult): string {
  const isUnknown = tables
    .flatMap(({ columns, format }) => (format ? [] : columns))
    .some(({ header, target, isGuess }) => target === 'staff_only' && !isGuess && !/^(_|staff_only)/.test(header));
  return isUnknown ? `${say('cli.import.mapAdvice', { command: commandLine('import', '--help') })}\n` : '';
}

export function outcomeText(
  { problems, findingAids, created, updated, edits, unchanged, withheld, moved, withdrawn }: ImportResult,
  into: string,
  isDryRun: boolean,
): string {
  const editLines = (file: string): string[] =>
    (edits[file] ?? []).map(
      ({ key, before, after }) => `    ${printable(`${key}: "${contrast(before, after).join('" → "')}"`)}`,
    );
  const updateLine = (file: string): string =>
    moved[file] === undefined
      ? say('cli.import.update', { file: join(into, file) })
      : say('cli.import.move', { from: join(into, moved[file]), file: join(into, file) });
  const synced = { moved: Object.keys(moved).length, withdrawn: withdrawn.length };
  const changes = [
    ...created.map((file) => say('cli.import.create', { file: join(into, file) })),
    ...updated.flatMap((file) => [updateLine(file), ...editLines(file)]),
  ];
  const counts = say('cli.import.counts', { created: created.length, updated: updated.length, unchanged });
  return [
    ...(isDryRun ? changes : []),
    say('cli.import.done', { isDryRun, counts, into, warnings: problems.length }),
    ...(synced.moved + synced.withdrawn > 0 ? [say('cli.import.synced', synced)] : []),
    ...(withheld > 0 ? [say('cli.import.withheld', { hasFindingAids: findingAids.length > 0, count: withheld })] : []),
    '',
  ].join('\n');
}
