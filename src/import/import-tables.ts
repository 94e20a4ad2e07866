import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { SETTINGS_FILE } from '../catalogue/settings.ts';
import { schemeNamed, settingsText } from '../init/init-catalogue.ts';
import { hasErrors, Refusal, reporter, warning, type Problem } from '../problems/problem.ts';
import { noProgress, type Progress } from '../problems/progress.ts';
import { isCatalogue, readCatalogue } from '../read/catalogue.ts';
import { systemFault } from '../read/files.ts';
import { readSchemes } from '../read/schemes.ts';
import type { SchemeLibrary } from '../schemes/library.ts';
import type { Scheme } from '../schemes/scheme.ts';
import { toPlain } from '../yaml/node.ts';
import { applyChanges } from './apply.ts';
import { ChangeWriter, type Change } from './changes.ts';
import { Columns, isField } from './columns.ts';
import { meansSomething, readMapFile, reportUnusedEntries } from './map-file.ts';
import { mappingOf, type MappedColumn } from './mapping.ts';
import { placeFree } from './place-free.ts';
import { placeNumbered } from './place-numbered.ts';
import { Plan } from './plan.ts';
import { plainText } from './settle.ts';
import { readTable, type Table } from './table.ts';

export interface ImportOptions {
  readonly into: string;
  readonly scheme?: string;
  /** The path of a mapping file. */
  readonly map?: string;
  readonly encoding?: string;
  readonly dryRun?: boolean;
  readonly progress?: Progress;
}

export interface ImportResult {
  /** If there is an error among them, nothing was written. A table's `line` is its row. */
  readonly problems: readonly Problem[];
  readonly tables: readonly {
    readonly file: string;
    readonly rows: number;
    readonly columns: readonly MappedColumn[];
  }[];
  /** Paths in the catalogue. */
  readonly created: readonly string[];
  readonly updated: readonly string[];
  readonly unchanged: number;
  /** How many records the rows mark as not public. */
  readonly withheld: number;
}

/** The scheme, and those that share its tree. */
function familyOf(scheme: Scheme, library: SchemeLibrary): Scheme[] {
  const others = scheme.levels.flatMap(({ branches }) =>
    [...branches.values()].flatMap((name) => library.get(name) ?? []),
  );
  return [...new Set([scheme, ...others])];
}

function loadTable(
  file: string,
  isKnown: (header: string) => boolean,
  problems: Problem[],
  encoding: string | undefined,
): Table[] {
  const report = reporter(problems, file);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    report(systemFault(cause), 1);
    return [];
  }
  const table = readTable(file, bytes, isKnown, report, encoding);
  return table ? [table] : [];
}

function openCatalogue(into: string, progress: Progress): { library: SchemeLibrary; present: Plan['present'] } {
  if (!isCatalogue(into)) {
    // A folder may already hold the table, a repository, or the scheme to import with.
    if (existsSync(into) && readdirSync(into).includes('records'))
      throw new Refusal('input', `${into} has records but no ${SETTINGS_FILE}. Restore that file first.`);
    return { library: readSchemes(existsSync(into) ? into : undefined, []), present: [] };
  }
  const { catalogue, schemes, problems } = readCatalogue(into, progress);
  const unread = problems.find(
    ({ severity, field, file }) =>
      severity === 'error' && (field === undefined || field === 'scheme' || !file.startsWith('records/')),
  );
  if (unread)
    throw new Refusal(
      'input',
      `${into}/${unread.file}:${unread.line}: ${unread.cause} Run "fondsite check" and mend the catalogue before importing into it.`,
    );
  return { library: schemes, present: catalogue.collections };
}

function placeTable(table: Table, columns: Columns, family: readonly Scheme[], plan: Plan): void {
  const [scheme] = family;
  const own = scheme?.levels.at(-1);
  if (!scheme || !own) return;
  if (scheme.numbered) return placeNumbered(table, columns, family, plan);
  if (
    !scheme.levels.some(
      (level) => columns.find(scheme, own, isField(own.title, level === own ? undefined : level)).length > 0,
    )
  ) {
    const fix = 'Write a file with a line like "My header: title", and import with --map.';
    plan.report({ file: table.file, number: table.headerRow }, warning('No column was recognised as the title.', fix));
  }
  placeFree(table, columns, scheme, own, plan);
}

function newSettings(tables: readonly Table[]): Change {
  const [{ file = '', rows = [] } = {}] = tables;
  const text = rows
    .slice(0, 200)
    .flatMap(({ cells }) => cells)
    .join('');
  const count = (script: RegExp): number => text.match(script)?.length ?? 0;
  const isChinese = count(/\p{sc=Han}/gu) * 4 > count(/[a-z]/gi);
  const language = !isChinese
    ? 'en'
    : count(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu) * 10 > count(/\p{sc=Han}/gu)
      ? 'ja'
      : 'zh-Hant';
  return { file: SETTINGS_FILE, isNew: true, text: settingsText(basename(file, extname(file)), language) };
}

/** Reads CSV files into the catalogue `into`, which is created if it is missing. */
export function importTables(files: readonly string[], options: ImportOptions): ImportResult {
  const { into, progress = noProgress } = options;
  const problems: Problem[] = [];
  const { library, present } = openCatalogue(into, progress);
  const family = familyOf(schemeNamed(options.scheme ?? 'isad', library), library);
  const reportMap = reporter(problems, options.map ?? '');
  const entries = options.map === undefined ? [] : readMapFile(options.map, family, reportMap);
  const map = new Map(entries.map(({ key, value }) => [key, plainText(toPlain(value)).trim()]));
  const isKnown = (header: string): boolean =>
    map.has(header) || (header.length < 80 && meansSomething(header, family));
  const tables = files.flatMap((file) => loadTable(file, isKnown, problems, options.encoding));
  if (tables.length === files.length)
    reportUnusedEntries(
      entries,
      tables.flatMap(({ headers }) => headers),
      reportMap,
    );

  const plan = new Plan(present, problems);
  const writer = new ChangeWriter(into, plan);
  const read = tables.map((table) => ({ table, columns: new Columns(table.headers, map) }));
  if (!hasErrors(problems)) for (const { table, columns } of read) placeTable(table, columns, family, plan);
  if (!hasErrors(problems)) for (const branches of plan.collections.values()) writer.add(branches);
  const changes = hasErrors(problems) ? [] : writer.changes;
  if (!hasErrors(problems) && !options.dryRun)
    applyChanges(into, [...(isCatalogue(into) ? [] : [newSettings(tables)]), ...changes], progress);
  return {
    problems: problems.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line),
    tables: read.map(({ table, columns }) => ({
      file: table.file,
      rows: table.rows.length,
      columns: mappingOf(columns, family),
    })),
    created: changes
      .filter(({ isNew }) => isNew)
      .map(({ file }) => file)
      .sort(),
    updated: changes
      .filter(({ isNew }) => !isNew)
      .map(({ file }) => file)
      .sort(),
    unchanged: writer.unchanged,
    withheld: writer.withheld,
  };
}
