// Reads an import's files, and hands each table, finding aid and list of authorities to its format.
import { message } from '../../i18n/message.ts';
import { KINDS, type Kind } from '../../core/catalogue/authorities/kinds.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import { error, reporter, type Problem } from '../../core/problems/problem.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { GENERAL_SCHEME, type Scheme } from '../../core/schemes/scheme.ts';
import { remembered } from '../../core/text/remembered.ts';
import { toPlain, type YamlEntry } from '../../core/yaml/node.ts';
import { schemeNamed } from '../init/init-catalogue.ts';
import { ColumnChoices } from './columns/column-choices.ts';
import { withoutExtraHeaders } from './columns/header-rows.ts';
import { meansSomething, readMapFile, reportUnusedEntries } from './columns/map-file.ts';
import type { MappedColumn } from './columns/mapping.ts';
import { isMadeOfHeaderWords } from './columns/read-header.ts';
import { atomAuthorityTables } from './formats/atom/authorities.ts';
import { AuthorityImport } from './formats/authority-table.ts';
import { languageOfAid, placeFindingAid, type FindingAidSummary } from './formats/ead/import-finding-aids.ts';
import { isExportedTable } from './formats/exported-table/place-rows.ts';
import { withPeerHeaders } from './formats/peers/peer-table.ts';
import { placeTable } from './place-table.ts';
import type { ImportPlan } from './plan.ts';
import { isTable, readSource, type ReadOptions } from './readers/sources.ts';
import type { IsKnown, SourceRow, SourceTable } from './readers/table.ts';
import type { NamedCells } from './restrictions/kept-text.ts';
import { registerRows } from './restrictions/registers.ts';
import { warnOfPossibleRestrictions } from './restrictions/restriction-warnings.ts';
import { switchesOf } from './restrictions/switches.ts';
import { plainText } from './write/resolve-conflicts.ts';
import { AccessionImport, isAccessionTable } from './formats/atom/accessions.ts';

export interface SourceOptions {
  readonly into: string;
  readonly scheme?: string;
  readonly authorities?: Kind;
  readonly map?: string;
  readonly encoding?: string;
  readonly publishUnknown?: boolean;
}

export interface TableSummary {
  readonly file: string;
  readonly rows: number;
  readonly columns: readonly MappedColumn[];
  /** Such as MARCXML, if it was no table. */
  readonly format?: string;
}

const LONGEST_HEADER = 80;
const SAMPLED_ROWS = 200;
const SAMPLES = 3;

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

export class SourcePlacer {
  readonly findingAids: FindingAidSummary[] = [];
  /** The language that each source declares. */
  readonly languages: (string | undefined)[] = [];
  /** The rows that are withheld for what their table is. */
  readonly registers = new Set<SourceRow>();
  readonly choices: ColumnChoices;
  readonly accessions: AccessionImport;
  readonly #plan: ImportPlan;
  readonly #catalogue: Catalogue | undefined;
  readonly #options: SourceOptions;
  readonly #problems: Problem[];
  readonly #scheme: Scheme;
  readonly #family: readonly Scheme[];
  readonly #entries: readonly YamlEntry[];
  readonly #given: ReadonlyMap<string, string>;
  readonly #tables: { readonly path: string; readonly table: SourceTable }[] = [];
  readonly #authorities = new Map<Kind, AuthorityImport>();

  constructor(plan: ImportPlan, catalogue: Catalogue | undefined, options: SourceOptions, problems: Problem[]) {
    this.#plan = plan;
    this.accessions = new AccessionImport(options.into, catalogue, plan);
    this.#catalogue = catalogue;
    this.#options = options;
    this.#problems = problems;
    this.#scheme = schemeNamed(options.scheme ?? GENERAL_SCHEME, plan.library);
    this.#family =
      options.authorities === undefined
        ? plan.library.familyOf(this.#scheme)
        : [this.#authorityImport(options.authorities).scheme];
    this.#entries =
      options.map === undefined ? [] : readMapFile(options.map, this.#family, reporter(problems, options.map));
    this.#given = new Map(this.#entries.map(({ key, value }) => [key, plainText(toPlain(value)).trim()]));
    this.choices = new ColumnChoices(options.into, this.#given, (name) => meansSomething(name, this.#family));
  }

  get authorities(): AuthorityImport[] {
    return [...this.#authorities.values()];
  }

  #authorityImport(kind: Kind): AuthorityImport {
    const scheme = this.#plan.library.authorities;
    const level = scheme?.levels.find(({ key }) => key === kind);
    if (!scheme || !level)
      throw new Refusal(
        scheme ? 'call' : 'input',
        message('refusal.authorityKind', { isSound: Boolean(scheme), kind, kinds: KINDS.join(', ') }),
      );
    const known = this.#authorities.get(kind) ?? new AuthorityImport(kind, scheme, level, this.#catalogue, this.#plan);
    this.#authorities.set(kind, known);
    return known;
  }

  readonly #isNamed: IsKnown = (header) => {
    const isDatabase =
      this.#options.authorities !== undefined && this.#authorityImport(this.#options.authorities).isDatabase(header);
    const isNamed =
      this.choices.has(header) ||
      isDatabase ||
      (header.length < LONGEST_HEADER && meansSomething(header, this.#family));
    return isNamed ? 'by name' : undefined;
  };

  readonly #isKnown: IsKnown = (header) =>
    this.#isNamed(header) ?? (isMadeOfHeaderWords(header) ? 'by words' : undefined);

  #readOptions(isKnown: IsKnown): ReadOptions {
    return { isKnown, encoding: this.#options.encoding, scheme: this.#scheme };
  }

  /** Finding aids are placed at once, so that their XML need not be held. */
  read(path: string): void {
    const { authorities, scheme: named } = this.#options;
    for (const source of readSource(path, this.#readOptions(this.#isKnown), this.#problems)) {
      if (isTable(source) && isAccessionTable(source)) this.#tables.push({ path, table: source });
      else if (isTable(source)) {
        const isPlain = !source.format && !isExportedTable(source) && authorities === undefined;
        const table = isPlain
          ? withoutExtraHeaders(
              withPeerHeaders(source, (header) => this.choices.has(header)),
              this.#isKnown,
              this.#plan,
            )
          : source;
        this.#tables.push(...(atomAuthorityTables(table) ?? [table]).map((one) => ({ path, table: one })));
      } else if (authorities) this.#plan.report({ file: path, number: 1 }, error('finding-aid-as-authorities'));
      else
        this.findingAids.push(
          ...placeFindingAid(source, this.#plan, named === undefined ? undefined : this.#scheme, this.#scheme),
        );
      this.languages.push(isTable(source) ? undefined : languageOfAid(source));
    }
  }

  #warnOfRestrictions(table: SourceTable, columns: readonly MappedColumn[], map: ReadonlyMap<string, string>): void {
    const governing = this.#family.flatMap(({ access }) => [access.record?.field, access.images?.field]);
    // A listed term of restriction, in a field that is no access rule, governs the originals.
    const listed = this.#family.flatMap(({ levels }) =>
      levels.flatMap(({ fields }) => fields.filter((field) => field.vocabulary)),
    );
    const switches = switchesOf(table).map(({ column }) => table.headers[column]);
    const isSettled = ({ header, target, isCombined }: MappedColumn): boolean =>
      map.has(header) ||
      switches.includes(header) ||
      governing.includes(target) ||
      listed.some(({ key }) => key === target) ||
      (isExportedTable(table) && target !== 'staff_only') ||
      (isCombined === true && header === 'restrictions_flag');
    // A guess at a code or a level must not hide what the table is.
    const named = columns.map((column) =>
      column.isGuess && !column.isCombined && column.target !== 'path' ? { ...column, target: 'staff_only' } : column,
    );
    const closed = isExportedTable(table) || table.format ? [] : registerRows(table, named, this.#plan);
    for (const row of closed) this.registers.add(row);
    if (closed.length === 0) warnOfPossibleRestrictions(table, columns, isSettled, this.#plan);
  }

  placeTables(): TableSummary[] {
    const plan = this.#plan;
    const { authorities, map: mapFile = '', publishUnknown = false } = this.#options;
    if (!plan.hasErrors)
      reportUnusedEntries(
        this.#entries,
        this.#tables.flatMap(({ table }) => table.headers),
        reporter(this.#problems, mapFile),
      );
    const readAgain = remembered((path: string) =>
      readSource(path, this.#readOptions(this.#isNamed), []).filter(isTable),
    );
    return this.#tables.map(({ path, table }) => {
      if (isAccessionTable(table))
        return { file: table.file, rows: table.rows.length, columns: this.accessions.place(table) };
      const map = table.format ? new Map<string, string>() : this.choices.choose(table);
      const kind = table.kind ?? authorities;
      const byNamesAlone = (): SourceTable | undefined => readAgain(path).find(({ file }) => file === table.file);
      const columns = kind
        ? this.#authorityImport(kind).place(table, map)
        : placeTable(table, { scheme: this.#scheme, map, publishesUnknown: publishUnknown, byNamesAlone }, plan);
      if (!plan.hasErrors) this.#warnOfRestrictions(table, columns, map);
      const isRemembered = (header: string): boolean => map.has(header) && !this.#given.has(header);
      return {
        file: table.file,
        rows: table.rows.length,
        columns: explained(table, columns, isRemembered),
        ...(table.format && { format: table.format }),
      };
    });
  }

  /** The first few different cells under a header, for someone who chooses what it means. */
  samplesOf(file: string, header: string): string[] {
    const table = this.#tables.find((one) => one.table.file === file)?.table;
    const at = table?.headers.indexOf(header) ?? -1;
    return [...new Set(table?.rows.slice(0, SAMPLED_ROWS).flatMap(({ cells }) => cells[at]?.trim() || []))].slice(
      0,
      SAMPLES,
    );
  }

  /** `--publish-unknown` names a cell only where an import kept it, under its own header. */
  namedCellsIn(tables: readonly TableSummary[]): NamedCells {
    return (row, { key }, { staffOnly }) =>
      (tables.find(({ file }) => file === row.file)?.columns ?? []).flatMap(({ header, target, isGuess }, at) => {
        const isReleased =
          this.#options.publishUnknown === true && isGuess === true && staffOnly.some(([name]) => name === header);
        return (this.#given.has(header) || isReleased) && target.split('.').includes(key) ? (row.cells[at] ?? []) : [];
      });
  }
}
