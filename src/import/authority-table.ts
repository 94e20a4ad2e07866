// A table of people, bodies, places, subjects or works, as authority records.
import { join } from 'node:path';
import { addressOf, caseless, shortHash } from '../catalogue/address.ts';
import { databaseKeys } from '../catalogue/authorities/databases.ts';
import type { Kind } from '../catalogue/authorities/kinds.ts';
import { headingKey, type Authority } from '../catalogue/authorities/register.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { error } from '../problems/problem.ts';
import { AUTHORITIES_FOLDER } from '../read/authorities.ts';
import { readText } from '../read/files.ts';
import { fieldOf, type Level, type Scheme } from '../schemes/scheme.ts';
import { groupBy } from '../text/group-by.ts';
import type { Plain } from '../yaml/node.ts';
import type { Change } from './changes.ts';
import { Columns, firstFilled, isField } from './columns.ts';
import { Describer } from './describe.ts';
import { Draft } from './draft.ts';
import { newRecord } from './edit-record.ts';
import { mappingOf, type MappedColumn } from './mapping.ts';
import type { Plan } from './plan.ts';
import { senseOf, senseOfValues } from './sense.ts';
import { plainText, settle } from './settle.ts';
import type { Row, Table } from './table.ts';
import { updateRecord } from './update-record.ts';

const DATES = ['born', 'died', 'date'];

const placeOf = (identifier: string): string => caseless(addressOf(identifier));
const databaseIn = (header: string): string => header.toLowerCase().replace(/[ _]?id$/, '');

export class AuthorityImport {
  readonly #kind: Kind;
  /** Of this one kind, so that a header means nothing at another. */
  readonly scheme: Scheme;
  readonly #level: Level;
  readonly #plan: Plan;
  readonly #databases: readonly string[];
  readonly #byAddress: ReadonlyMap<string, Authority>;
  readonly #byName: ReadonlyMap<string, readonly Authority[]>;
  readonly #drafts = new Map<string, Draft>();
  /** The drafts of rows that have no id, by name and dates. */
  readonly #named = new Map<string, Draft>();

  constructor(kind: Kind, scheme: Scheme, level: Level, catalogue: Catalogue | undefined, plan: Plan) {
    [this.#kind, this.#level, this.#plan] = [kind, level, plan];
    this.scheme = { ...scheme, levels: [level] };
    this.#databases = databaseKeys(catalogue?.settings.databases);
    const present = catalogue?.authorities.all.filter((authority) => authority.kind === kind) ?? [];
    this.#byAddress = new Map(present.map((authority) => [placeOf(authority.unit.identifier), authority]));
    this.#byName = groupBy(present, ({ name }) => headingKey(name));
  }

  get drafts(): Draft[] {
    return [...this.#drafts.values()];
  }

  isDatabase(header: string): boolean {
    return this.#databases.includes(databaseIn(header));
  }

  #draft(identifier: string): Draft {
    const address = placeOf(identifier);
    const existing = this.#byAddress.get(address)?.unit;
    const draft =
      this.#drafts.get(address) ??
      new Draft({ scheme: this.scheme, level: this.#level, identifier, name: addressOf(identifier), existing });
    this.#drafts.set(address, draft);
    return draft;
  }

  /** A row without an id is the record of its name, unless their dates differ. */
  #draftNamed(name: string, dates: readonly (string | undefined)[]): Draft {
    const key = JSON.stringify([headingKey(name), dates]);
    const agrees = ({ unit }: Authority): boolean =>
      DATES.every((dateKey, at) => {
        const field = fieldOf(this.#level, dateKey);
        return (
          !field ||
          !dates[at] ||
          !unit.values.has(dateKey) ||
          senseOf(field, dates[at]) === senseOfValues(unit.values.get(dateKey))
        );
      });
    const [same, second] = this.#byName.get(headingKey(name))?.filter(agrees) ?? [];
    const isTaken = (id: string): boolean => this.#drafts.has(placeOf(id)) || this.#byAddress.has(placeOf(id));
    const claimed = same && this.#drafts.has(placeOf(same.unit.identifier)) && dates.some(Boolean);
    const year = dates.join().match(/\d{4}/)?.[0];
    const fresh = [name, ...(year ? [`${name}-${year}`] : []), `${name}-${shortHash(key)}`]
      .map(addressOf)
      .find((id, at, all) => at === all.length - 1 || !isTaken(id));
    const draft =
      this.#named.get(key) ?? this.#draft(same && !second && !claimed ? same.unit.identifier : (fresh ?? name));
    this.#named.set(key, draft);
    return draft;
  }

  place(written: Table, map: ReadonlyMap<string, string>): MappedColumn[] {
    // A column headed with a database's name holds its ids.
    const prefixes = written.headers.map((header) =>
      this.isDatabase(header) && !map.has(header) ? databaseIn(header) : undefined,
    );
    const columns = new Columns(
      written,
      new Map([...written.headers.filter((_, at) => prefixes[at]).map((header) => [header, 'links'] as const), ...map]),
    );
    const describer = new Describer(this.#plan, columns);
    const found = (key: string): number[] => columns.find(this.scheme, this.#level, isField(key));
    const mayOpen = columns
      .at(this.scheme, this.#level)
      .some(({ kind }) => kind === 'audience' || kind === 'published');
    for (const { cells, ...place } of written.rows) {
      const row: Row = {
        ...place,
        cells: cells.map((cell, at) =>
          prefixes[at] && cell !== '' && !/^https?:/.test(cell) ? `${prefixes[at]}:${cell}` : cell,
        ),
      };
      const [identifier, name] = ['identifier', this.#level.title].map((key) => firstFilled(row.cells, found(key)));
      const draft =
        identifier !== undefined
          ? this.#draft(identifier)
          : name !== undefined
            ? this.#draftNamed(
                name,
                DATES.map((key) => firstFilled(row.cells, found(key))),
              )
            : undefined;
      if (draft) {
        const earlier = draft.audiences.length;
        // "Not restricted" is less than `audience: public`, which publishes a name that only withheld records have.
        if (!describer.describe(draft, row, this.#level, new Set(found('identifier'))) && !mayOpen)
          draft.audiences.splice(earlier);
      } else
        this.#plan.report(
          row,
          error('The row has neither a name nor an id.', 'Give it one, or name the column in a file for --map.'),
        );
    }
    describer.reportDisagreements();
    return mappingOf(columns, [this.scheme]);
  }

  /** Several rows for one person, such as one for each office, add up. */
  #joinRows(draft: Draft): void {
    for (const [field, claims] of draft.claims) {
      const values = [
        ...new Map(claims.flatMap(({ value }) => [value].flat()).map((value) => [plainText(value), value])).values(),
      ];
      if (field.repeatable && claims[0] && claims.length > 1)
        draft.claims.set(field, [{ ...claims[0], value: values }]);
    }
    draft.keepRemarks();
    draft.rows.splice(1);
  }

  changes(root: string): { changes: Change[]; unchanged: number } {
    const changes = [...this.#drafts.values()].flatMap((draft): Change[] => {
      this.#joinRows(draft);
      const settled = settle(draft, this.#plan);
      const { existing, identifier, name } = draft;
      if (existing) {
        const update = updateRecord(
          readText(join(root, existing.file), () => {}) ?? '',
          existing,
          draft,
          settled,
          undefined,
          this.#plan,
        );
        return update ? [{ file: existing.file, isNew: false, row: draft.rows[0], ...update }] : [];
      }
      const entries = new Map<string, Plain | Map<string, Plain>>(
        name === identifier ? [] : [['identifier', identifier]],
      );
      for (const [{ key }, { value }] of settled.values) entries.set(key, value);
      if (settled.audience) entries.set('audience', settled.audience.value);
      for (const { key, value } of settled.embargoes) entries.set(key, value);
      if (draft.staffOnly.size > 0) entries.set('staff_only', draft.kept);
      return [
        {
          file: `${AUTHORITIES_FOLDER}/${this.#kind}/${name}.yaml`,
          isNew: true,
          row: draft.rows[0],
          text: newRecord(entries),
        },
      ];
    });
    return { changes, unchanged: this.#drafts.size - changes.length };
  }
}
