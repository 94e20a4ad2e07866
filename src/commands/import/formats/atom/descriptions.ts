// AtoM's ISAD(G) template, whose rows are tied together by `legacyId` and `parentId`.
import { basename, extname } from 'node:path';
import { message, type MessageCode } from '../../../../i18n/message.ts';
import { bothLanguages } from '../../../../i18n/label.ts';
import { readAudience } from '../../../../core/catalogue/audience.ts';
import { levelNamed } from '../../../../core/catalogue/placement.ts';
import type { EmbargoKey } from '../../../../core/catalogue/restrictions/embargo.ts';
import { error, warning, type ProblemCode } from '../../../../core/problems/problem.ts';
import { fieldOf, type Field, type Level, type Scheme } from '../../../../core/schemes/scheme.ts';
import { nameKey } from '../../../../core/text/name-key.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { keptName } from '../../columns/describe-row.ts';
import { languageName } from '../ead/did-values.ts';
import { DEEPEST } from '../../hierarchy/lineages.ts';
import { addedColumn, type MappedColumn } from '../../columns/mapping.ts';
import { rowsInWords, type ImportPlan } from '../../plan.ts';
import { embargoIn, withholds } from '../../restrictions/cell-restrictions.ts';
import { switchedOff, switchesOf, type Switch } from '../../restrictions/switches.ts';
import { openingOf } from '../../write/resolve-conflicts.ts';
import { isTopLevel } from '../../hierarchy/row-outline.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';
import { asWritten, type Description } from '../../hierarchy/components/description.ts';
import { levelFor, textAt } from '../../hierarchy/components/keyed-places.ts';
import type { Component } from '../../hierarchy/components/match-components.ts';
import { placeComponents } from '../../hierarchy/components/place-components.ts';
import { addTagging, fieldForAgent, type Agent } from '../agents.ts';
import { FieldValues } from '../peers/row-reader.ts';
import { crosswalkOf } from '../ead/crosswalk.ts';
import { eventsIn, piecesOf } from './events.ts';
import { folded } from '../../restrictions/words.ts';
import { withAdded } from '../../columns/cell-values.ts';

const ID = 'legacyId';
/** What each column that is no plain field does, by its name. */
const SPECIAL: Readonly<Record<string, readonly [target: string, explanation: MessageCode]>> = {
  legacyid: ['staff_only', 'column.atom.legacyId'],
  parentid: ['parent', 'column.atom.parentId'],
  publicationstatus: ['audience', 'column.atom.status'],
  eventtypes: ['date', 'column.atom.eventTypes'],
  eventactors: ['creators', 'column.atom.actors'],
  digitalobjectpath: ['digital_objects', 'column.atom.objectPath'],
  eventdates: ['date', 'column.atom.dates'],
  eventstartdates: ['date.start', 'column.atom.startDates'],
  eventenddates: ['date.end', 'column.atom.endDates'],
};

export function isAtomTable({ headers }: SourceTable): boolean {
  const names = headers.map(nameKey);
  return (
    names.includes('legacyid') &&
    ['parentid', 'qubitparentslug', 'levelofdescription'].some((name) => names.includes(name))
  );
}

/** In the languages that AtoM is translated into. Any other word withholds. */
const PUBLISHED =
  /^(?:published|publiee?|publicad[oa]|publicat|pubblicat[oa]|veroffentlicht|publiziert|gepubliceerd|opublikowan[oye]|objavljeno|publicerad|cyhoeddwyd|已發[布佈]|已发布|已出版|公開済み?|発行済み?|발행됨)$/;
const isPublished = (status: string): boolean => readAudience(status) === 'public' || PUBLISHED.test(folded(status));

class AtomTable {
  readonly #table: SourceTable;
  readonly #scheme: Scheme;
  readonly #level: Level;
  readonly #names: readonly string[];
  readonly #fields: readonly (Field | undefined)[];
  /** The fields that columns would fill, had a mapping file not sent them to staff. */
  readonly #withdrawn: readonly (Field | undefined)[];
  readonly #switches: readonly Switch[];
  readonly #covered: readonly string[];
  readonly hasStatuses: boolean;
  readonly mapping: MappedColumn[];

  constructor(table: SourceTable, scheme: Scheme, map: ReadonlyMap<string, string>) {
    this.#table = table;
    this.#scheme = scheme;
    this.#level = levelFor(scheme, undefined);
    // Before version 2.3 the events were called creation.
    const named = table.headers.map((header) =>
      (map.get(header) ?? header).replace(/^creationDates(Start|End|)$/, 'event$1Dates'),
    );
    this.#names = named.map(nameKey);
    this.#fields = named.map((name) =>
      Object.hasOwn(SPECIAL, nameKey(name)) ? undefined : this.#level.targets.get(name)?.field,
    );
    this.#withdrawn = table.headers.map((header) =>
      map.get(header) === 'staff_only' ? this.#level.targets.get(header)?.field : undefined,
    );
    this.#switches = switchesOf(table);
    this.hasStatuses = table.rows.some((row) => this.cell(row, 'publicationstatus') !== '');
    this.mapping = table.headers.map((header, column) => {
      const field = this.#fields[column];
      if (field) return { header, target: field.key, explanation: bothLanguages(field.label) };
      const isSwitch = this.#switches.some((one) => one.column === column);
      const special = Object.entries(SPECIAL).find(([name]) => name === this.#names[column])?.[1];
      return special
        ? { header, target: special[0], explanation: message(special[1]) }
        : addedColumn(header, isSwitch && !map.has(header) ? 'staff_only' : (named[column] ?? header));
    });
    const { holders } = crosswalkOf(this.#level);
    const ofEvents = this.#names.includes('eventactors')
      ? this.#level.fields.filter((field) => field === holders || field.role === 'tagging')
      : [];
    this.#covered = [
      ...this.mapping.map(({ target }) => target.split('.')[0] ?? ''),
      ...ofEvents.map(({ key }) => key),
    ];
  }

  cell({ cells }: SourceRow, name: string): string {
    return cells[this.#names.indexOf(name)] ?? '';
  }

  /** A custodian is no creator, and the years of custody are not those of the records. */
  #events(row: SourceRow): FieldValues {
    const values = new FieldValues(this.#level);
    const off = this.#columnsOff(row);
    const cell = (name: string): string => (off.includes(this.#names.indexOf(name)) ? '' : this.cell(row, name));
    for (const { kind, date, wording, actor, role } of eventsIn(cell)) {
      const agent: Agent = { name: actor, element: 'name', relation: 'creator', role };
      const field = fieldForAgent(this.#level, agent);
      if (field && actor && values.add(field, actor)) addTagging(values, field, agent);
      if (kind !== 'custody') values.add(fieldOf(this.#level, this.#level.date), date);
      else if (wording)
        values.add(crosswalkOf(this.#level).at('custodhist'), [actor, wording].filter(Boolean).join(', '));
    }
    return values;
  }

  #valuesIn(field: Field, cell: string, name: string): string[] {
    if (field.key === 'level') return [levelNamed(this.#scheme, cell)?.key ?? cell];
    const pieces = field.repeatable || /histories|note$/.test(name) ? piecesOf(cell).filter(Boolean) : [cell];
    return field.ead?.at(-1)?.element === 'language' ? pieces.map(languageName) : pieces;
  }

  #columnsOff(row: SourceRow): number[] {
    return switchedOff(this.#switches, row).flatMap((governs) =>
      governs === 'files' ? [...this.#fields.keys()].filter((at) => this.#fields[at]?.role === 'link') : governs,
    );
  }

  /** The longest of each kind. Every such cell is kept for staff as well. */
  #embargoes(rows: readonly SourceRow[]): Partial<Record<EmbargoKey, string>> {
    const stated = rows.flatMap(({ cells }) =>
      this.mapping.flatMap(({ target }, at) => [embargoIn(target, cells[at] ?? '') ?? []]),
    );
    const embargoes: Partial<Record<EmbargoKey, string>> = {};
    for (const [key, value] of stated)
      if (key && value && openingOf({ value }) > openingOf({ value: embargoes[key] ?? '' })) embargoes[key] = value;
    return embargoes;
  }

  /** `translations` are further rows for the same unit, in other languages. */
  describe(row: SourceRow, translations: readonly SourceRow[], isAboveInternal: boolean): Description {
    const { headers } = this.#table;
    const found = new Map<Field, string[]>();
    const kept: Description['kept'] = [];
    const off = this.#columnsOff(row);
    // An export has the whole reference code beside the unit's own part of it.
    const columns = [...headers.keys()].sort(
      (a, b) => Number(this.#names[b] === 'referencecode') - Number(this.#names[a] === 'referencecode'),
    );
    for (const column of columns) {
      const field = this.#fields[column];
      const cell = row.cells[column] ?? '';
      const name = this.#names[column] ?? '';
      const header = headers[column] ?? '';
      if (cell === '' || cell === 'NULL') continue;
      if (off.includes(column) && Object.hasOwn(SPECIAL, name)) kept.push([header, cell]);
      const isTaken = field && found.has(field) && !field.repeatable && field.type !== 'note';
      if (field && !isTaken && !off.includes(column))
        found.set(field, [...(found.get(field) ?? []), ...this.#valuesIn(field, cell, name)]);
      else if (name === 'legacyid') kept.push([ID, cell]);
      else if (!Object.hasOwn(SPECIAL, name))
        kept.push([keptName(header, cell, { scheme: this.#scheme, level: this.#level }), cell]);
    }
    // The path is one on AtoM's server, and only the file's name can be of use in the scans folder.
    const { links } = crosswalkOf(this.#level);
    const path = this.cell(row, 'digitalobjectpath').replace(/^NULL$/, '');
    const areFilesOff =
      switchedOff(this.#switches, row).includes('files') || off.includes(this.#names.indexOf('digitalobjectpath'));
    if (path) kept.push(['digitalObjectPath/@path', path]);
    if (links && path && !areFilesOff && !found.has(links)) found.set(links, [path.replace(/^.*[\\/]/, '')]);
    for (const other of translations) {
      for (const [column, cell] of other.cells.entries())
        if (cell !== '' && cell !== row.cells[column] && this.#names[column] !== 'culture')
          kept.push([`${headers[column]} (${this.cell(other, 'culture')})`, cell]);
    }
    const values = new Map<string, Plain>();
    for (const [field, texts] of found)
      if (texts.length > 0)
        values.set(field.key, field.repeatable ? asWritten(field, [...new Set(texts)]) : texts.join('\n\n'));
    for (const [key, added] of this.#events(row).written) {
      const field = fieldOf(this.#level, key);
      const present = values.get(key);
      if (field && added !== '')
        values.set(key, field.type === 'date' && present ? [present, added].flat() : withAdded(field, present, added));
    }
    // An earlier import may have published them.
    for (const [column, field] of this.#withdrawn
      .map((one, at) => (off.includes(at) ? this.#fields[at] : one))
      .entries())
      if (field && field.key !== 'identifier' && row.cells[column] && !values.has(field.key)) values.set(field.key, '');
    // A translation's row may leave its status empty.
    const restricts = (one: SourceRow): boolean =>
      this.mapping.some(({ target }, column) => {
        const cell = one.cells[column] ?? '';
        const isStatus = this.#names[column] === 'publicationstatus';
        return (
          !this.#fields[column] &&
          (one === row || cell !== '') &&
          withholds(target, cell) &&
          !(isStatus && isPublished(cell))
        );
      });
    const isDraft =
      (this.hasStatuses && !isPublished(this.cell(row, 'publicationstatus'))) || [row, ...translations].some(restricts);
    kept.push(...translations.flatMap(({ remarks = [] }) => remarks));
    const embargoes = this.#embargoes([row, ...translations]);
    return {
      row,
      values,
      kept,
      embargoes,
      covered: this.#covered,
      audience: isDraft ? 'staff' : undefined,
      isInternal: isDraft || isAboveInternal,
    };
  }
}

export function placeAtom(
  table: SourceTable,
  scheme: Scheme,
  map: ReadonlyMap<string, string>,
  plan: ImportPlan,
): MappedColumn[] {
  const atom = new AtomTable(table, scheme, map);
  const byId = new Map<string, [SourceRow, ...SourceRow[]]>();
  const byParent = new Map<string, SourceRow[]>();
  for (const row of table.rows) {
    const id = atom.cell(row, 'legacyid');
    const earlier = byId.get(id);
    if (earlier?.some((other) => atom.cell(other, 'culture') === atom.cell(row, 'culture')))
      plan.report(row, error('duplicate-legacy-id', { number: earlier[0].number, id }), ID);
    if (earlier?.push(row)) continue;
    if (id !== '') byId.set(id, [row]);
    const parent = atom.cell(row, 'parentid');
    if (!byParent.get(parent)?.push(row)) byParent.set(parent, [row]);
  }
  const reached = new Set<SourceRow>();
  const componentOf = (row: SourceRow, isAboveInternal: boolean, depth: number): Component => {
    const id = atom.cell(row, 'legacyid');
    const description = atom.describe(row, byId.get(id)?.slice(1) ?? [], isAboveInternal);
    reached.add(row);
    const children = id === '' || depth >= DEEPEST ? [] : (byParent.get(id) ?? []);
    return {
      description,
      source: id === '' ? undefined : [ID, id],
      children: children.map((child) => componentOf(child, description.isInternal, depth + 1)),
    };
  };
  // An export gives its top units the id of AtoM's own root as their parent.
  const roots = [...byParent]
    .flatMap(([parent, rows]) => (byId.has(parent) ? [] : rows))
    .sort((a, b) => a.number - b.number);
  const orphans = roots.filter(
    (row) => !['', '1'].includes(atom.cell(row, 'parentid')) || atom.cell(row, 'qubitparentslug') !== '',
  );
  const tops = roots.map((row) => componentOf(row, false, 0));
  const [lost] = [...byParent.values()].flat().filter((row) => !reached.has(row));
  if (lost) plan.report(lost, error('circular-parent-id', { deepest: DEEPEST }));
  const warn = (rows: readonly SourceRow[], code: ProblemCode): void => {
    if (rows[0]) plan.report(rows[0], warning(code, { rows: rowsInWords(rows, table.file) }));
  };
  const translations = [...byId.values()].flatMap((rows) => rows.slice(1));
  warn(orphans, 'atom-orphans');
  warn(translations, 'atom-translations');
  if (!atom.hasStatuses) warn(table.rows.slice(0, 1), 'atom-no-status');
  const title = levelFor(scheme, undefined).title;
  const isCollection = ({ description, children }: Component): boolean =>
    children.length > 0 || isTopLevel(levelNamed(scheme, textAt(description, 'level')));
  const name = basename(table.file, extname(table.file));
  for (const top of tops.filter(isCollection))
    placeComponents(plan, scheme, textAt(top.description, 'identifier') ?? textAt(top.description, title) ?? name, top);
  const children = tops.filter((top) => !isCollection(top));
  const row = { file: table.file, number: table.headerRow, cells: table.headers };
  for (const { description } of children) plan.looseRows.add(description.row);
  if (children.length > 0) {
    const description = { row, values: new Map([[title, name]]), kept: [], isInternal: false };
    placeComponents(plan, scheme, name, { children, description }).top.isNamedAfterFile = true;
  }
  return atom.mapping;
}
