// An earlier system's addresses, from the key `redirects` and from `redirects.csv`.
import { createRequire } from 'node:module';
import type * as Csv from 'csv-parse/sync';
import { REDIRECTS_FILE, SETTINGS_FILE } from '../../../core/catalogue/folders.ts';
import type { WrittenPresentation } from '../../../core/catalogue/presentation/format.ts';
import { readOldAddress } from '../../../core/catalogue/presentation/old-address.ts';
import type { WrittenRedirect } from '../../../core/catalogue/presentation/presentation.ts';
import { error, reporter, type FileLocation, type Problem } from '../../../core/problems/problem.ts';
import { unguarded } from '../../../core/text/csv-line.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { readPlainFile } from './theme-files.ts';

interface Pair extends FileLocation {
  readonly from: string;
  readonly to: string;
}

function pairsInTable(root: string, problems: Problem[]): Pair[] {
  const report = reporter(problems, REDIRECTS_FILE);
  const bytes = readPlainFile(root, REDIRECTS_FILE);
  const text = bytes && decodeText(bytes, report)?.replace(/\r\n?/g, '\n');
  if (!text) return [];
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof Csv;
  const [, stated] = /^"?sep=(.)/.exec(text) ?? [];
  const firstLine = text.trimStart().split('\n', 1)[0] ?? '';
  const delimiter = stated ?? ['\t', ',', ';'].find((sign) => firstLine.includes(sign)) ?? ',';
  let rows: { record: string[]; info: Csv.Info }[];
  try {
    rows = parse(text, {
      delimiter,
      info: true,
      relax_quotes: true,
      relax_column_count: true,
      from_line: stated ? 2 : 1,
    }) as never;
  } catch (cause) {
    report(error('bad-redirect-row'), Number((cause as { lines?: number }).lines ?? 1));
    return [];
  }
  const filled = rows
    .map(({ record, info }) => ({ cells: record.map((cell) => unguarded(cell.trim())), line: info.lines }))
    .filter(({ cells }) => cells.some(Boolean));
  // A title may stand above the header. An address has a slash, and a heading has none.
  const firstAddress = filled.findIndex(({ cells }) =>
    cells.some((cell) => /^(?:https?:)?\/|^\S+\.\w+(?:\?|$)|^\w+\/\S/.test(cell)),
  );
  const above = filled
    .slice(0, firstAddress < 0 ? undefined : firstAddress)
    .map(({ cells }) => cells.map((cell) => cell.toLowerCase()));
  const named = above.findIndex((cells) => cells.includes('from') && cells.includes('to'));
  const header = above[named];
  return filled.slice(header ? named + 1 : Math.min(1, above.length)).flatMap(({ cells, line }) => {
    const [from, to, ...more] = header
      ? ['from', 'to'].map((name) => cells[header.indexOf(name)])
      : cells.filter(Boolean);
    const isTooLong = more.length > 0 || cells.slice(header?.length ?? Infinity).some(Boolean);
    if (from && to && !isTooLong) return [{ file: REDIRECTS_FILE, line, from, to }];
    report(error('bad-redirect-row'), line);
    return [];
  });
}

export function readRedirects(
  root: string,
  written: WrittenPresentation['redirects'] = [],
  { baseUrl, lineOf }: { baseUrl?: string; lineOf: (key: string | number) => number },
  problems: Problem[],
): WrittenRedirect[] {
  const inSettings = Array.isArray(written)
    ? written.map((pair, at) => ({ ...pair, line: lineOf(at) }))
    : Object.entries(written).map(([from, to]) => ({ from, to, line: lineOf(from) }));
  const pairs = [...inSettings.map((pair) => ({ ...pair, file: SETTINGS_FILE })), ...pairsInTable(root, problems)];
  const targets = new Map<string, string>();
  return pairs.flatMap(({ from, to, file, line }) => {
    const report = reporter(problems, file);
    const address = readOldAddress(from, baseUrl);
    if (!address) {
      report(error('bad-old-address', { from }), line);
      return [];
    }
    const key = `${address.path}?${address.query}`;
    const earlier = targets.get(key);
    if (earlier !== undefined && earlier !== to) report(error('redirected-twice', { from, earlier }), line);
    targets.set(key, to);
    return earlier === undefined ? [{ ...address, target: to, file, line }] : [];
  });
}
