// A catalogue's units and authorities as staff see them, each beside what the public sees of it.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { unitKey } from '../../view/addresses.ts';
import { publish } from '../../gate/publish.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';

export interface Seen {
  /** `collection/address`, or an authority's file. */
  readonly key: string;
  readonly unit: Unit;
  /** Absent if it is withheld. */
  readonly shown?: PublishedUnit;
}

export interface BothViews {
  readonly units: readonly Seen[];
  /** The titles of the public pages, by address. */
  readonly pages: ReadonlyMap<string, string>;
}

export function bothViewsOf(catalogue: Catalogue | undefined): BothViews {
  if (!catalogue) return { units: [], pages: new Map() };
  const view = publish(catalogue, 'public');
  const shown = new Map(unitsInOrder(view.collections).map((unit) => [unitKey(unit), unit]));
  for (const { record } of view.entries) if (record?.record !== undefined) shown.set(record.record, record);
  const units: Seen[] = [];
  const add = (key: string, unit: Unit): void => void units.push({ key, unit, shown: shown.get(key) });
  const visit = (collection: string, unit: Unit): void => {
    add(unitKey({ collection, address: unit.address }), unit);
    for (const child of unit.children) visit(collection, child);
  };
  for (const { slug, top } of catalogue.collections) visit(slug, top);
  for (const { unit } of catalogue.authorities.all) add(unit.file, unit);
  return { units, pages: new Map(view.pages.map(({ address, title }) => [address, title])) };
}
