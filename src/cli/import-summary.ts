// What an import prints.
import { join } from 'node:path';
import type { ImportResult } from '../commands/import/import-files.ts';
import { plural, printable } from '../core/problems/formats.ts';
import { figure } from '../core/text/figure.ts';
import { contrast } from '../core/text/shorten.ts';
import { widthOf } from '../core/text/width.ts';
import { commandLine } from './print.ts';

function mappingText({ file, rows, columns }: ImportResult['tables'][number]): string {
  const padded = (texts: readonly string[]): string[] => {
    const widest = Math.max(...texts.map(widthOf));
    return texts.map((text) => text + ' '.repeat(widest - widthOf(text)));
  };
  const headers = padded(columns.map(({ header }) => printable(header)));
  const targets = padded(columns.map(({ target }) => target));
  return `${file}: ${plural(rows, 'row')}\n${columns.map(({ explanation }, at) => `  ${headers[at]} → ${targets[at]}  ${explanation}\n`).join('')}`;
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
    if (attributes > 0) names.push(plural(attributes, 'attribute'));
    return `  ${printable(`Kept in ${keptIn}: ${names.join(', ')}`)}\n`;
  });
  const internal = withheld > 0 ? ` (${figure(withheld)} internal)` : '';
  return `${file}: ${version}, ${plural(components, 'component')}${internal} → records/${collection}\n${lines.join('')}`;
}

/** How each file was understood. */
export function sourcesText({ tables, findingAids }: ImportResult): string {
  return [...tables.map(mappingText), ...findingAids.map(findingAidText)].join('');
}

/** A header that was not understood keeps its column off the site, which is safe but seldom meant. */
export function mapAdvice({ tables }: ImportResult): string {
  const isUnknown = tables
    .flatMap(({ columns }) => columns)
    .some(({ header, target }) => target === 'staff_only' && !/^(_|staff_only)/.test(header));
  return isUnknown
    ? `To publish a column that is kept for staff, import again with --map. See: ${commandLine('import', '--help')}\n`
    : '';
}

export function outcomeText(
  { problems, findingAids, created, updated, edits, unchanged, withheld }: ImportResult,
  into: string,
  isDryRun: boolean,
): string {
  const editLines = (file: string): string[] =>
    (edits[file] ?? []).map(
      ({ key, before, after }) => `    ${printable(`${key}: "${contrast(before, after).join('" → "')}"`)}`,
    );
  const changes = [
    ...created.map((file) => `create ${join(into, file)}`),
    ...updated.flatMap((file) => [`update ${join(into, file)}`, ...editLines(file)]),
  ];
  const counts = `${plural(created.length, 'record')} created, ${updated.length} updated, ${unchanged} unchanged`;
  return [
    ...(isDryRun ? changes : []),
    `${isDryRun ? `Dry run, nothing written: ${counts}` : `${counts} in ${into}`}; ${plural(problems.length, 'warning')}.`,
    ...(withheld > 0
      ? [`The ${findingAids.length > 0 ? 'files' : 'tables'} withhold ${plural(withheld, 'record')} from the public.`]
      : []),
    '',
  ].join('\n');
}
