// The second half of the gate: all that ties one published record to another, or to an authority.
import type { Catalogue } from '../core/catalogue/catalogue.ts';
import type { Unit } from '../core/catalogue/unit.ts';
import { Entries, type DraftEntry } from './entries.ts';
import { gatherFromChildren } from './gather-from-children.ts';
import { withheldAuthorities } from './withheld-authorities.ts';
import { NameLinker } from './link-names.ts';
import { UnitLinker } from './link-units.ts';
import type { DraftUnit, IndexEntry } from '../view/view.ts';
import { TextLinker } from './link-text.ts';
import { passTags } from './published-tags.ts';

type Passed = ReadonlyMap<Unit, DraftUnit>;

/** Completes the units that passed the gate, and gives the entries of the indexes. */
export function linkAll(
  catalogue: Omit<Catalogue, 'pages' | 'claims'>,
  units: Passed,
  records: Passed,
  forStaff: boolean,
): IndexEntry[] {
  const { settings, authorities } = catalogue;
  const entries = new Entries(settings);
  const names = new NameLinker(authorities, entries);
  const relations = new UnitLinker(catalogue, units, forStaff);
  const texts = new TextLinker(catalogue.collections, units);
  const described = authorities.all.flatMap((authority) => {
    const record = records.get(authority.unit);
    return record ? [{ authority, record, entry: entries.addAuthority(authority, record) }] : [];
  });
  for (const [unit, draft] of units) {
    relations.link(draft);
    texts.link(draft);
    passTags(draft, forStaff);
    names.link(draft, unit.authorities, true);
    if (!forStaff && unit.authorities.length > 0)
      draft.authorities = unit.authorities.filter((id) =>
        draft.names.some(({ entry }) => entry.record?.identifier === id),
      );
    gatherFromChildren(draft);
  }
  const telling = withheldAuthorities(described, authorities);
  for (const { authority, record } of described.filter((one) => telling.has(one.authority))) {
    record.internal = true;
    if (!forStaff) entries.remove(authority);
  }
  for (const { authority, record, entry } of described.filter((one) => forStaff || !one.record.internal)) {
    texts.link(record);
    names.link(record, authority.unit.authorities, false);
    const broader = record.names.find(({ key }) => key === 'broader')?.entry;
    if (broader?.index === entry.index) entries.nest(entry, broader as DraftEntry);
  }
  return entries.finish();
}
