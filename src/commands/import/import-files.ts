import { existsSync, readdirSync } from 'node:fs';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { isCatalogue } from '../../storage/catalogue-files.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import type { Kind } from '../../core/catalogue/authorities/kinds.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import { gitIgnoreChanges } from '../init/git-ignore.ts';
import { causeOf, hasErrors, type Problem } from '../../core/problems/problem.ts';
import { noProgress, type Progress } from '../../core/problems/progress.ts';
import { withCataloguingRecord } from '../../storage/history/cataloguing-record.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import { readSchemes } from '../../storage/read/schemes.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { applyChanges, type FileChange } from '../../storage/apply-changes.ts';
import { withCatalogueLock, type OnWait } from '../../storage/catalogue-lock.ts';
import { refuseInPublicSite } from '../../storage/output-places.ts';
import type { FindingAidSummary } from './formats/ead/import-finding-aids.ts';
import { newSettings } from './write/new-settings.ts';
import type { Edit } from './write/update-record.ts';
import type { DateOrder } from '../../core/dates/read-day.ts';
import type { TableSummary } from './place-sources.ts';
import { withFoldersOpened } from './readers/folders.ts';
import { withoutRepeats } from './repeated-problems.ts';
import { writeMapFile } from './columns/write-map.ts';
import { planBatches } from './batches/plan-batches.ts';
import { remembered } from '../../core/text/remembered.ts';

export interface ImportOptions {
  readonly into: string;
  readonly scheme?: string;
  /** The rows are authority records of this kind, and no units. */
  readonly authorities?: Kind;
  /** The path of a mapping file. */
  readonly map?: string;
  readonly encoding?: string;
  readonly dryRun?: boolean;
  /** Columns that mean nothing are published under their own headers, unless they sound private. */
  readonly publishUnknown?: boolean;
  /** The path of a mapping file to write. Nothing is imported then. */
  readonly writeMap?: string;
  /** For a column of dates whose cells do not tell. */
  readonly dateOrder?: DateOrder;
  /** The collections in the files follow them. */
  readonly sync?: boolean;
  /** The percentage of a collection's public units that a sync may withhold. */
  readonly maxWithdrawn?: number;
  readonly progress?: Progress;
  readonly onWait?: OnWait;
}

export interface ImportResult {
  /** If there is an error among them, nothing was written. A table's `line` is its row. */
  readonly problems: readonly Problem[];
  readonly tables: readonly TableSummary[];
  readonly findingAids: readonly FindingAidSummary[];
  /** Paths in the catalogue. */
  readonly created: readonly string[];
  readonly updated: readonly string[];
  /** The updated records that a sync has moved: from each one's new path to its old. */
  readonly moved: Readonly<Record<string, string>>;
  /** The records that a sync has withheld, since their sources lack them. */
  readonly withdrawn: readonly string[];
  /** What changes in each updated record, by its path. */
  readonly edits: Readonly<Record<string, readonly Edit[]>>;
  readonly unchanged: number;
  /** How many records the files mark as not public. */
  readonly withheld: number;
}

function openCatalogue(into: string, progress: Progress): { library: SchemeLibrary; catalogue?: Catalogue } {
  if (!isCatalogue(into)) {
    // A folder may already hold the table, a repository, or the scheme to import with.
    if (existsSync(into) && readdirSync(into).includes('records'))
      throw new Refusal('input', message('refusal.settingsMissing', { into, settingsFile: SETTINGS_FILE }));
    return { library: readSchemes(existsSync(into) ? into : undefined, []) };
  }
  const { catalogue: written, schemes, problems } = readCatalogue(into, progress);
  // A staff export shows what git says of each record, and bringing that back is no change.
  const catalogue = withCataloguingRecord(into, written, 'staff', []);
  const unread = problems.find(
    ({ severity, field, file }) =>
      severity === 'error' && (field === undefined || field === 'scheme' || !/^(records|authorities)\//.test(file)),
  );
  if (unread)
    throw new Refusal(
      'input',
      message('refusal.importIntoFaulty', { into, file: unread.file, line: unread.line, cause: causeOf(unread) }),
    );
  return { library: schemes, catalogue };
}

/** Reads tables and finding aids into the catalogue `into`, which is created if it is missing. */
export function importFiles(files: readonly string[], options: ImportOptions): ImportResult {
  const { into, progress = noProgress } = options;
  refuseInPublicSite(into, message('refusal.inPublicSite.catalogue'), message('refusal.inPublicSite.import'));
  if (options.writeMap !== undefined) {
    const result = planAndWrite(files, { ...options, dryRun: true }, progress);
    if (result.tables.length > 0)
      writeMapFile(
        options.writeMap,
        result.tables.flatMap(({ columns }) => columns),
      );
    else if (!hasErrors(result.problems)) throw new Refusal('call', message('refusal.noTableToMap'));
    return result;
  }
  if (options.dryRun) return planAndWrite(files, options, progress);
  const work = (keepAlive: () => void): ImportResult =>
    planAndWrite(files, options, (...step) => {
      keepAlive();
      progress(...step);
    });
  return withCatalogueLock(into, work, options.onWait);
}

function planAndWrite(paths: readonly string[], options: ImportOptions, progress: Progress): ImportResult {
  const { result, fileChanges } = planImport(paths, options, progress);
  if (!hasErrors(result.problems) && !options.dryRun)
    applyChanges(options.into, [...gitIgnoreChanges(options.into), ...fileChanges], progress);
  return result;
}

export interface PlannedImport {
  readonly result: ImportResult;
  readonly fileChanges: readonly FileChange[];
  readonly samplesOf: (file: string, header: string) => string[];
}

/** What an import would write. It writes nothing. */
export function planImport(
  paths: readonly string[],
  options: ImportOptions,
  progress: Progress = noProgress,
): PlannedImport {
  const { into } = options;
  const problems: Problem[] = [];
  const { library, catalogue } = openCatalogue(into, progress);
  const files = withFoldersOpened(paths, into, problems);
  let read = 0;
  const onRead = (): void => progress(message('progress.reading'), (read++ % files.length) + 1, files.length);
  const parts = planBatches(files, { catalogue, library, options, onRead });
  const places = new Map(files.map((file, at) => [file, at]));
  const order = remembered(
    (file: string): number => places.get(file) ?? files.findIndex((name) => file.startsWith(`${name} [`)),
  );
  const inOrder = (a: { file: string }, b: { file: string }): number => order(a.file) - order(b.file);
  const found = [...problems, ...parts.flatMap((part) => part.problems)];
  const sound = hasErrors(found) ? [] : parts;
  const tables = parts.flatMap((part) => part.tables);
  const records = sound.flatMap((part) => part.records);
  const moves = records.flatMap(({ file, formerFile }) =>
    formerFile === undefined ? [] : [[file, formerFile] as const],
  );
  const hints = sound.map((part) => part.hints);
  const fileChanges = [
    ...(isCatalogue(into) || hasErrors(found) ? [] : [newSettings(into, hints, tables[0]?.file)]),
    ...sound.flatMap((part) => part.choices),
    ...records,
    ...moves.map(([, file]) => ({ file })),
  ];
  const changed = (areNew: boolean): string[] =>
    records
      .filter(({ isNew }) => isNew === areNew)
      .map(({ file }) => file)
      .sort();
  const result = {
    problems: withoutRepeats(found.sort((a, b) => inOrder(a, b) || a.line - b.line)),
    tables,
    findingAids: parts.flatMap((part) => part.findingAids).sort(inOrder),
    created: changed(true),
    updated: changed(false),
    moved: Object.fromEntries(moves),
    withdrawn: sound.flatMap((part) => part.withdrawn),
    edits: Object.fromEntries(records.flatMap(({ file, edits }) => (edits ? [[file, edits]] : []))),
    unchanged: parts.reduce((sum, part) => sum + part.unchanged, 0),
    withheld: parts.reduce((sum, part) => sum + part.withheld, 0),
  };
  return { result, fileChanges, samplesOf: (file, header) => parts[0]?.samplesOf?.(file, header) ?? [] };
}
