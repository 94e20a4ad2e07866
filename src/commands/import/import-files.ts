import { existsSync, readdirSync } from 'node:fs';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { isCatalogue } from '../../storage/catalogue-files.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { KINDS, type Kind } from '../../core/catalogue/authorities/kinds.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import { gitIgnoreChanges } from '../init/git-ignore.ts';
import { schemeNamed } from '../init/init-catalogue.ts';
import { causeOf, error, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { noProgress, type Progress } from '../../core/problems/progress.ts';
import { withCataloguingRecord } from '../../storage/history/cataloguing-record.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import { readSchemes } from '../../storage/read/schemes.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { GENERAL_SCHEME, type Scheme } from '../../core/schemes/scheme.ts';
import { applyChanges } from '../../storage/apply-changes.ts';
import { withCatalogueLock, type OnWait } from '../../storage/catalogue-lock.ts';
import { refuseInPublicSite } from '../../storage/output-places.ts';
import { toPlain } from '../../core/yaml/node.ts';
import { isAtomTable, placeAtom } from './formats/atom.ts';
import { AuthorityImport } from './formats/authority-table.ts';
import { ChangeWriter } from './write/changes.ts';
import { checkChanges } from './write/check-changes.ts';
import { ColumnChoices } from './columns/column-choices.ts';
import { Columns, isField } from './columns/columns.ts';
import { languageOfAid, placeFindingAid, type FindingAidSummary } from './formats/ead/import-finding-aids.ts';
import { isExportedTable, placeExported } from './formats/exported-table/place-rows.ts';
import { meansSomething, readMapFile, reportUnusedEntries } from './columns/map-file.ts';
import { mappingOf, type MappedColumn } from './columns/mapping.ts';
import { newSettings } from './write/new-settings.ts';
import { placeFree } from './hierarchy/place-free.ts';
import { placeNumbered } from './hierarchy/place-numbered.ts';
import { ImportPlan } from './plan.ts';
import { applyRestrictions } from './restrictions/apply-restrictions.ts';
import { warnOfPossibleRestrictions } from './restrictions/restriction-warnings.ts';
import { holdBackKeptText, type NamedCells } from './restrictions/kept-text.ts';
import { keepRegistersForStaff, registerRows } from './restrictions/registers.ts';
import { switchesOf } from './restrictions/switches.ts';
import { plainText } from './write/resolve-conflicts.ts';
import { isTable, readSource } from './readers/sources.ts';
import type { SourceRow, SourceTable } from './readers/table.ts';
import type { Edit } from './write/update-record.ts';
import { checkCodes } from './columns/dropped-zeros.ts';

export interface ImportOptions {
  readonly into: string;
  readonly scheme?: string;
  /** The rows are authority records of this kind, and no units. */
  readonly authorities?: Kind;
  /** The path of a mapping file. */
  readonly map?: string;
  readonly encoding?: string;
  readonly dryRun?: boolean;
  readonly progress?: Progress;
  readonly onWait?: OnWait;
}

export interface ImportResult {
  /** If there is an error among them, nothing was written. A table's `line` is its row. */
  readonly problems: readonly Problem[];
  readonly tables: readonly {
    readonly file: string;
    readonly rows: number;
    readonly columns: readonly MappedColumn[];
  }[];
  readonly findingAids: readonly FindingAidSummary[];
  /** Paths in the catalogue. */
  readonly created: readonly string[];
  readonly updated: readonly string[];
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

/** Gives how it understood the columns. After an error in any file, that is all that it does. */
function placeTable(
  written: SourceTable,
  scheme: Scheme,
  map: ReadonlyMap<string, string>,
  plan: ImportPlan,
): MappedColumn[] {
  if (isExportedTable(written)) return placeExported(written, map, plan);
  if (!scheme.numbered && isAtomTable(written)) return placeAtom(written, scheme, map, plan);
  const columns = new Columns(written, map);
  const family = plan.library.familyOf(scheme);
  const table = checkCodes(written, columns, scheme, plan);
  const own = scheme.levels.at(-1);
  if (!own || plan.hasErrors) return mappingOf(columns, family);
  if (scheme.numbered) placeNumbered(table, columns, family, plan);
  else {
    if (
      !scheme.levels.some(
        (level) => columns.find(scheme, own, isField(own.title, level === own ? undefined : level)).length > 0,
      )
    ) {
      plan.report({ file: table.file, number: table.headerRow }, warning('no-title-column'));
    }
    placeFree(table, columns, scheme, own, plan);
  }
  return mappingOf(columns, family);
}

function authorityImport(kind: Kind, catalogue: Catalogue | undefined, plan: ImportPlan): AuthorityImport {
  const scheme = plan.library.authorities;
  const level = scheme?.levels.find(({ key }) => key === kind);
  if (scheme && level) return new AuthorityImport(kind, scheme, level, catalogue, plan);
  throw new Refusal(
    scheme ? 'call' : 'input',
    message('refusal.authorityKind', { isSound: Boolean(scheme), kind, kinds: KINDS.join(', ') }),
  );
}

/** The columns with what the switches and the catalogue's memory add to their explanations. */
function explained(
  table: SourceTable,
  columns: readonly MappedColumn[],
  isRemembered: (header: string) => boolean,
): MappedColumn[] {
  return columns.map((column, at) => {
    const governs =
      column.target === 'staff_only' ? switchesOf(table).find((one) => one.column === at)?.governs : undefined;
    const explanation =
      governs === undefined
        ? column.explanation
        : message('column.switch', {
            governs: typeof governs,
            header: typeof governs === 'number' ? table.headers[governs] : '',
          });
    return {
      ...column,
      explanation: isRemembered(column.header) ? message('column.remembered', { explanation }) : explanation,
    };
  });
}

function namedCellsIn(tables: ImportResult['tables'], given: ReadonlyMap<string, string>): NamedCells {
  return (row, { key }) =>
    (tables.find(({ file }) => file === row.file)?.columns ?? []).flatMap(({ header, target }, at) =>
      given.has(header) && target.split('.').includes(key) ? (row.cells[at] ?? []) : [],
    );
}

/** Reads tables and finding aids into the catalogue `into`, which is created if it is missing. */
export function importFiles(files: readonly string[], options: ImportOptions): ImportResult {
  const { into, progress = noProgress } = options;
  refuseInPublicSite(into, message('refusal.inPublicSite.catalogue'), message('refusal.inPublicSite.import'));
  if (options.dryRun) return planAndWrite(files, options, progress);
  const work = (keepAlive: () => void): ImportResult =>
    planAndWrite(files, options, (...step) => {
      keepAlive();
      progress(...step);
    });
  return withCatalogueLock(into, work, options.onWait);
}

function planAndWrite(files: readonly string[], options: ImportOptions, progress: Progress): ImportResult {
  const { into } = options;
  const problems: Problem[] = [];
  const { library, catalogue } = openCatalogue(into, progress);
  const plan = new ImportPlan(catalogue, library, problems);
  const scheme = schemeNamed(options.scheme ?? GENERAL_SCHEME, library);
  const authorities =
    options.authorities === undefined ? undefined : authorityImport(options.authorities, catalogue, plan);
  const family = authorities ? [authorities.scheme] : plan.library.familyOf(scheme);
  const reportMap = reporter(problems, options.map ?? '');
  const entries = options.map === undefined ? [] : readMapFile(options.map, family, reportMap);
  const given = new Map(entries.map(({ key, value }) => [key, plainText(toPlain(value)).trim()]));
  const choices = new ColumnChoices(into, given, (name) => meansSomething(name, family));
  const isKnown = (header: string): boolean =>
    choices.has(header) || authorities?.isDatabase(header) || (header.length < 80 && meansSomething(header, family));

  const tables: SourceTable[] = [];
  const findingAids: FindingAidSummary[] = [];
  const languages: (string | undefined)[] = [];
  for (const [index, file] of files.entries()) {
    for (const source of readSource(file, isKnown, problems, options.encoding)) {
      if (isTable(source)) tables.push(source);
      else if (authorities) plan.report({ file, number: 1 }, error('finding-aid-as-authorities'));
      else
        findingAids.push(...placeFindingAid(source, plan, options.scheme === undefined ? undefined : scheme, scheme));
      languages.push(isTable(source) ? undefined : languageOfAid(source));
    }
    progress(message('progress.reading'), index + 1, files.length);
  }
  if (!plan.hasErrors)
    reportUnusedEntries(
      entries,
      tables.flatMap(({ headers }) => headers),
      reportMap,
    );
  const governing = family.flatMap(({ access }) => [access.record?.field, access.images?.field]);
  // A listed term of restriction, in a field that is no access rule, governs the originals.
  const listed = family.flatMap(({ levels }) =>
    levels.flatMap(({ fields }) => fields.filter((field) => field.vocabulary)),
  );
  const registers = new Set<SourceRow>();
  const mapped = tables.map((table) => {
    const map = choices.choose(table);
    const columns = authorities?.place(table, map) ?? placeTable(table, scheme, map, plan);
    const switches = switchesOf(table).map(({ column }) => table.headers[column]);
    const isSettled = ({ header, target }: MappedColumn): boolean =>
      map.has(header) ||
      switches.includes(header) ||
      governing.includes(target) ||
      listed.some(({ key }) => key === target) ||
      (isExportedTable(table) && target !== 'staff_only');
    const closed = plan.hasErrors || isExportedTable(table) ? [] : registerRows(table, columns, plan);
    for (const row of closed) registers.add(row);
    if (!plan.hasErrors && closed.length === 0) warnOfPossibleRestrictions(table, columns, isSettled, plan);
    const isRemembered = (header: string): boolean => map.has(header) && !given.has(header);
    return { file: table.file, rows: table.rows.length, columns: explained(table, columns, isRemembered) };
  });
  if (!plan.hasErrors) {
    keepRegistersForStaff(authorities?.plannedUnits ?? plan.plannedUnits, registers);
    applyRestrictions(plan, registers);
    holdBackKeptText(authorities?.plannedUnits ?? plan.plannedUnits, namedCellsIn(mapped, given), plan);
  }

  const writer = new ChangeWriter(into, plan);
  if (!plan.hasErrors) for (const plannedCollection of plan.collections.values()) writer.add(plannedCollection);
  const written = (!plan.hasErrors && authorities?.changes(into)) || writer;
  if (!plan.hasErrors) checkChanges(written.changes, plan);
  const changes = plan.hasErrors ? [] : written.changes;
  if (!plan.hasErrors && !options.dryRun)
    applyChanges(
      into,
      [
        ...(isCatalogue(into) ? [] : [newSettings(into, plan, tables[0]?.file, languages)]),
        ...gitIgnoreChanges(into),
        ...choices.changes,
        ...changes,
      ],
      progress,
    );
  const order = ({ file }: Problem): number => files.findIndex((name) => file === name || file.startsWith(`${name} [`));
  const paths = (areNew: boolean): string[] =>
    changes
      .filter(({ isNew }) => isNew === areNew)
      .map(({ file }) => file)
      .sort();
  return {
    problems: problems.sort((a, b) => order(a) - order(b) || a.line - b.line),
    tables: mapped,
    findingAids,
    created: paths(true),
    updated: paths(false),
    edits: Object.fromEntries(changes.flatMap(({ file, edits }) => (edits ? [[file, edits]] : []))),
    unchanged: written.unchanged,
    withheld: writer.withheld,
  };
}
