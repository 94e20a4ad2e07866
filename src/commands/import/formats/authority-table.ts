// A table of people, bodies, places, subjects or works, as authority records.
import { join } from 'node:path';
import { addressOf, caseless, shortHash } from '../../../core/catalogue/address.ts';
import { databaseKeys } from '../../../core/catalogue/authorities/databases.ts';
import type { Kind } from '../../../core/catalogue/authorities/kinds.ts';
import { headingKey, type Authority } from '../../../core/catalogue/authorities/register.ts';
import type { Catalogue } from '../../../core/catalogue/catalogue.ts';
import { error } from '../../../core/problems/problem.ts';
import { AUTHORITIES_FOLDER } from '../../../storage/read/authorities.ts';
import { fieldOf, type Level, type Scheme } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import type { Change } from '../write/changes.ts';
import { Columns, firstFilled, isField } from '../columns/columns.ts';
import { Describer } from '../columns/describe-row.ts';
import { PlannedUnit } from '../planned-unit.ts';
import { newRecord } from '../write/edit-record.ts';
import { mappingOf, type MappedColumn } from '../columns/mapping.ts';
import type { ImportPlan } from '../plan.ts';
import { canonicalValue, canonicalValues } from '../canonical-value.ts';
import { plainText, resolveConflicts } from '../write/resolve-conflicts.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';
import { rereadText } from '../../../storage/read/files.ts';
import { updateRecord } from '../write/update-record.ts';

const DATES = ['born', 'died', 'date'];

const placeOf = (identifier: string): string => caseless(addressOf(identifier));
const databaseIn = (header: string): string => header.toLowerCase().replace(/[ _]?id$/, '');

export class AuthorityImport {
  readonly #kind: Kind;
  /** Of this one kind, so that a header means nothing at another. */
  readonly scheme: Scheme;
  readonly #level: Level;
  readonly #plan: ImportPlan;
  readonly #databases: readonly string[];
  readonly #byAddress: ReadonlyMap<string, Authority>;
  readonly #byName: ReadonlyMap<string, readonly Authority[]>;
  readonly #plannedUnits = new Map<string, PlannedUnit>();
  /** The planned units of rows that have no id, by name and dates. */
  readonly #named = new Map<string, PlannedUnit>();

  constructor(kind: Kind, scheme: Scheme, level: Level, catalogue: Catalogue | undefined, plan: ImportPlan) {
    this.#kind = kind;
    this.#level = level;
    this.#plan = plan;
    this.scheme = { ...scheme, levels: [level] };
    this.#databases = databaseKeys(catalogue?.settings.databases);
    const present = catalogue?.authorities.all.filter((authority) => authority.kind === kind) ?? [];
    this.#byAddress = new Map(present.map((authority) => [placeOf(authority.unit.identifier), authority]));
    this.#byName = groupBy(present, ({ name }) => headingKey(name));
  }

  get plannedUnits(): PlannedUnit[] {
    return [...this.#plannedUnits.values()];
  }

  isDatabase(header: string): boolean {
    return this.#databases.includes(databaseIn(header));
  }

  #plannedUnit(identifier: string): PlannedUnit {
    const address = placeOf(identifier);
    const existing = this.#byAddress.get(address)?.unit;
    const plannedUnit =
      this.#plannedUnits.get(address) ??
      new PlannedUnit({ scheme: this.scheme, level: this.#level, identifier, name: addressOf(identifier), existing });
    this.#plannedUnits.set(address, plannedUnit);
    return plannedUnit;
  }

  /** A row without an id is the record of its name, unless their dates differ. */
  #plannedUnitNamed(name: string, dates: readonly (string | undefined)[]): PlannedUnit {
    const key = JSON.stringify([headingKey(name), dates]);
    const agrees = ({ unit }: Authority): boolean =>
      DATES.every((dateKey, at) => {
        const field = fieldOf(this.#level, dateKey);
        return (
          !field ||
          !dates[at] ||
          !unit.values.has(dateKey) ||
          canonicalValue(field, dates[at]) === canonicalValues(unit.values.get(dateKey))
        );
      });
    const [same, second] = this.#byName.get(headingKey(name))?.filter(agrees) ?? [];
    const isTaken = (id: string): boolean => this.#plannedUnits.has(placeOf(id)) || this.#byAddress.has(placeOf(id));
    const claimed = same && this.#plannedUnits.has(placeOf(same.unit.identifier)) && dates.some(Boolean);
    const year = dates.join().match(/\d{4}/)?.[0];
    const fresh = [name, ...(year ? [`${name}-${year}`] : []), `${name}-${shortHash(key)}`]
      .map(addressOf)
      .find((id, at, all) => at === all.length - 1 || !isTaken(id));
    const plannedUnit =
      this.#named.get(key) ?? this.#plannedUnit(same && !second && !claimed ? same.unit.identifier : (fresh ?? name));
    this.#named.set(key, plannedUnit);
    return plannedUnit;
  }

  place(written: SourceTable, map: ReadonlyMap<string, string>): MappedColumn[] {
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
      const row: SourceRow = {
        ...place,
        cells: cells.map((cell, at) =>
          prefixes[at] && cell !== '' && !/^https?:/.test(cell) ? `${prefixes[at]}:${cell}` : cell,
        ),
      };
      const [identifier, name] = ['identifier', this.#level.title].map((key) => firstFilled(row.cells, found(key)));
      const plannedUnit =
        identifier !== undefined
          ? this.#plannedUnit(identifier)
          : name !== undefined
            ? this.#plannedUnitNamed(
                name,
                DATES.map((key) => firstFilled(row.cells, found(key))),
              )
            : undefined;
      if (plannedUnit) {
        const earlier = plannedUnit.audiences.length;
        // "Not restricted" is less than `audience: public`, which publishes a name that only withheld records have.
        if (!describer.describe(plannedUnit, row, this.#level, new Set(found('identifier'))) && !mayOpen)
          plannedUnit.audiences.splice(earlier);
      } else this.#plan.report(row, error('nameless-authority'));
    }
    describer.reportDisagreements();
    return mappingOf(columns, [this.scheme]);
  }

  /** Several rows for one person, such as one for each office, add up. */
  #joinRows(plannedUnit: PlannedUnit): void {
    for (const [field, claims] of plannedUnit.claims) {
      const values = [
        ...new Map(claims.flatMap(({ value }) => [value].flat()).map((value) => [plainText(value), value])).values(),
      ];
      if (field.repeatable && claims[0] && claims.length > 1)
        plannedUnit.claims.set(field, [{ ...claims[0], value: values }]);
    }
    plannedUnit.keepRemarks();
    plannedUnit.rows.splice(1);
  }

  changes(root: string): { changes: Change[]; unchanged: number } {
    const changes = [...this.#plannedUnits.values()].flatMap((plannedUnit): Change[] => {
      this.#joinRows(plannedUnit);
      const settled = resolveConflicts(plannedUnit, this.#plan);
      const { existing, identifier, name } = plannedUnit;
      if (existing) {
        const update = updateRecord(
          rereadText(join(root, existing.file)),
          existing,
          plannedUnit,
          settled,
          undefined,
          this.#plan,
        );
        return update ? [{ file: existing.file, isNew: false, row: plannedUnit.rows[0], ...update }] : [];
      }
      const entries = new Map<string, Plain | Map<string, Plain>>(
        name === identifier ? [] : [['identifier', identifier]],
      );
      for (const [{ key }, { value }] of settled.values) entries.set(key, value);
      if (settled.audience) entries.set('audience', settled.audience.value);
      for (const { key, value } of settled.embargoes) entries.set(key, value);
      if (plannedUnit.staffOnly.size > 0) entries.set('staff_only', plannedUnit.kept);
      return [
        {
          file: `${AUTHORITIES_FOLDER}/${this.#kind}/${name}.yaml`,
          isNew: true,
          row: plannedUnit.rows[0],
          text: newRecord(entries),
        },
      ];
    });
    return { changes, unchanged: this.#plannedUnits.size - changes.length };
  }
}
