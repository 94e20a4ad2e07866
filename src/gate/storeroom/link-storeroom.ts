// Ties the storeroom's records to one another and to the units, and reports what they name in vain.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { StoreroomKind, StoreroomRecord } from '../../core/catalogue/storeroom.ts';
import { firstText, isDate, showValue } from '../../core/catalogue/value.ts';
import { earliest, latest, spanOf, type Span } from '../../core/dates/archival-date.ts';
import { error, reporter, warning, type Fault, type Problem } from '../../core/problems/problem.ts';
import { suggest } from '../../core/problems/suggest.ts';
import { PURPOSES } from '../../core/schemes/field-kinds.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { remembered } from '../../core/text/remembered.ts';
import { boxesOf } from '../../view/containers.ts';
import type { Container, Movement, PublishedStoreroom, StoreroomItem } from '../../view/storeroom.ts';
import { topOf, unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import type { RecordFinder } from '../content/record-finder.ts';

/** Equal for `B 007` and `b7`. */
export const codeKey = (code: string): string =>
  code
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/(?<!\d)0+(?=\d)/g, '');

export const boxKey = (type: string, number: string): string => `${type.toLowerCase() || 'box'} ${codeKey(number)}`;

/** A collection's units, by the outermost containers that hold them. */
export function unitsByBox(top: PublishedUnit): Map<string, PublishedUnit[]> {
  const held = unitsInOrder([top]).flatMap((unit) =>
    boxesOf(unit.whereabouts).flatMap(([box]) => (box ? [{ unit, key: boxKey(box.type, box.number) }] : [])),
  );
  return new Map(
    [...groupBy(held, ({ key }) => key)].map(([key, same]) => [key, [...new Set(same.map(({ unit }) => unit))]]),
  );
}

export const entryTextsIn = ({ unit }: StoreroomRecord, key: string): string[] =>
  unit.values.get(key)?.map(showValue) ?? [];

export function spanIn({ unit }: StoreroomRecord, key: string): Span | undefined {
  const date = unit.values.get(key)?.find(isDate);
  return date && spanOf(date);
}

export const reportOn = (problems: Problem[], { unit, lineOf }: StoreroomRecord, key: string, fault: Fault): void =>
  reporter(problems, unit.file)(fault, lineOf(key), fieldOf(unit.level, key));

class StoreroomLinker {
  readonly #finder: RecordFinder;
  readonly #problems: Problem[];
  readonly #unitsByBox = remembered(unitsByBox);

  constructor(finder: RecordFinder, problems: Problem[]) {
    this.#finder = finder;
    this.#problems = problems;
  }

  #units(record: StoreroomRecord, key: string): PublishedUnit[] {
    return entryTextsIn(record, key).flatMap((id) => {
      const found = this.#finder.named(id);
      if ('published' in found) return [found.published];
      // What goes out under a code that finds nothing would escape its restrictions.
      const severity = record.kind === 'movements' && !record.unit.values.has('returned') ? error : warning;
      reportOn(
        this.#problems,
        record,
        key,
        severity('unknown-storeroom-record', { id, isShared: found.code === 'ambiguous-record' }),
      );
      return [];
    });
  }

  #named<Item>(record: StoreroomRecord, key: string, known: ReadonlyMap<string, Item>, severity: typeof error): Item[] {
    return entryTextsIn(record, key).flatMap((id) => {
      const found = known.get(codeKey(id));
      if (!found)
        reportOn(
          this.#problems,
          record,
          key,
          severity('unknown-storeroom-code', { id, key, suggestion: suggest(codeKey(id), [...known.keys()]) }),
        );
      return found ? [found] : [];
    });
  }

  readonly item = (record: StoreroomRecord): StoreroomItem => {
    const { identifier, file, values, level } = record.unit;
    return { id: identifier, file, values, fields: level.fields, records: this.#units(record, 'records') };
  };

  container(record: StoreroomRecord, locations: ReadonlyMap<string, StoreroomItem>): Container {
    const item = this.item(record);
    const [named] = this.#units(record, 'collection');
    const collection = named ?? (item.records[0] && topOf(item.records[0]));
    const number = firstText(item.values, 'number');
    const key = number === undefined ? undefined : boxKey(firstText(item.values, 'type') ?? '', number);
    const stating = named && key !== undefined ? (this.#unitsByBox(named).get(key) ?? []) : [];
    return {
      ...{ ...item, collection, barcode: firstText(item.values, 'barcode') ?? item.id },
      location: this.#named(record, 'location', locations, warning)[0],
      contents: [...new Set([...stating, ...item.records])],
    };
  }

  movement(record: StoreroomRecord, containers: ReadonlyMap<string, Container>): Movement {
    const item = this.item(record);
    const out = spanIn(record, 'out');
    const due = spanIn(record, 'due');
    const isReturned = item.values.has('returned');
    return {
      ...{ ...item, isReturned, out: out && earliest(out.start), due: due && latest(due.end) },
      purpose: PURPOSES.find((purpose) => purpose === firstText(item.values, 'purpose')),
      containers: this.#named(record, 'containers', containers, isReturned ? warning : error),
    };
  }
}

/** `finder` must have the staff view. */
export function linkStoreroom({ storeroom }: Catalogue, finder: RecordFinder, problems: Problem[]): PublishedStoreroom {
  const linker = new StoreroomLinker(finder, problems);
  const all = (kind: StoreroomKind): StoreroomRecord[] => storeroom.filter((record) => record.kind === kind);
  const locations = all('locations').map(linker.item);
  const locationsById = new Map(locations.map((location) => [codeKey(location.id), location]));
  const containers = all('containers').map((record) => linker.container(record, locationsById));
  const containersByCode = new Map(
    (['id', 'barcode'] as const).flatMap((key) =>
      containers.map((container) => [codeKey(container[key]), container] as const),
    ),
  );
  const movements = all('movements').map((record) => linker.movement(record, containersByCode));
  return { locations, containers, accessions: all('accessions').map(linker.item), movements };
}
