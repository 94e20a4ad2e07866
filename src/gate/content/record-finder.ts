// Finds the record that a page means, and says whether this view has it.
import { addressOf, caseless } from '../../core/catalogue/address.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { warning, type Fault } from '../../core/problems/problem.ts';
import { lazy } from '../../core/text/lazy.ts';
import { unitKey } from '../../view/addresses.ts';
import type { DraftUnit, IndexEntry, PublishedUnit } from '../../view/view.ts';
import { codedIn, unitFinder, type Coded } from '../unit-codes.ts';

export interface PassedRecords {
  readonly passed: ReadonlyMap<Unit, DraftUnit>;
  readonly collections: readonly PublishedUnit[];
  readonly entries: readonly IndexEntry[];
}

export interface FoundRecord {
  readonly unit: Unit;
  readonly published: DraftUnit;
}

export class RecordFinder {
  /** They are not asked for until a page names one. */
  readonly records: () => PassedRecords;
  readonly #byCode: (written: string, slug: string) => Coded[];
  readonly #byKey: () => ReadonlyMap<string, Coded>;

  constructor({ collections }: Catalogue, records: () => PassedRecords) {
    this.records = records;
    const all = lazy(() => collections.flatMap(({ slug, top }) => codedIn(slug, top)));
    this.#byCode = unitFinder(all);
    this.#byKey = lazy(() => {
      const keys = new Map<string, Coded>();
      for (const one of all()) for (const place of one.unit.movedFrom) keys.set(caseless(place), one);
      for (const one of all()) keys.set(caseless(unitKey({ collection: one.slug, address: one.unit.address })), one);
      return keys;
    });
  }

  #passed(id: string, found: readonly Coded[]): FoundRecord | Fault {
    const [first] = found;
    if (!first) return warning('unknown-record', { id });
    // Even if only one is public: the page may mean the other, and its caption would then be published.
    if (found.length > 1) return warning('ambiguous-record', { id, example: `${first.slug}/${first.unit.identifier}` });
    const published = this.records().passed.get(first.unit);
    return published ? { unit: first.unit, published } : warning('withheld-record', { id });
  }

  /** By the folder of its page, from `records/`. */
  at(key: string): FoundRecord | Fault {
    const found = this.#byKey().get(caseless(key));
    return this.#passed(key, found ? [found] : []);
  }

  /** By a reference code, with or without its collection, or by the name of a collection's folder. */
  named(id: string): FoundRecord | Fault {
    const found = this.#byCode(id, '');
    if (found.length > 0) return this.#passed(id, found);
    // A code that a record has given up still finds it, by the address that it left.
    const ending = caseless(`/${addressOf(id)}`);
    const former = [...this.#byKey()].filter(([key]) => key.endsWith(ending)).map(([, one]) => one);
    return former.length > 0 && !this.#byKey().has(caseless(id)) ? this.#passed(id, former) : this.at(id);
  }
}
