// An authority that only withheld records, fields or authorities mention would give them away.
import { mentionsIn, type Mention } from '../core/catalogue/authorities/mentions.ts';
import { datingOf, type Authority, type Register } from '../core/catalogue/authorities/register.ts';
import { isGroup } from '../core/catalogue/value.ts';
import { fieldOf } from '../core/schemes/scheme.ts';
import type { IndexEntry, PublishedUnit } from '../view/view.ts';

/** An authority that passed the gate, once the units are linked to its entry. */
export interface Described {
  readonly authority: Authority;
  readonly record: PublishedUnit;
  readonly entry: IndexEntry;
}

const isMentioned = (entry: IndexEntry): boolean =>
  entry.narrower.some(isMentioned) ||
  entry.units.some(
    ({ internal, names, level }) =>
      !internal && names.some((link) => link.entry === entry && !fieldOf(level, link.key)?.internal),
  );

const meantBy = ({ unit }: Authority, { name, kinds }: Mention<unknown>, register: Register): Authority[] =>
  register.candidates(name, kinds, unit.authorities, () => datingOf([unit]));

/** Every other authority that its record might mean, in any field. */
const hintedBy = (authority: Authority, register: Register): Authority[] =>
  mentionsIn(authority.unit.level.fields, authority.unit.values)
    .flatMap((mention) => meantBy(authority, mention, register))
    .filter((other) => other !== authority);

/** Those that it names beyond doubt, where the public can read it. */
const openlyNamedBy = ({ authority, record }: Described, register: Register): Authority[] =>
  mentionsIn(record.level.fields, record.values)
    .filter(({ field, holder }) => !field.internal && !holder.internal)
    .filter(({ value, holder }) => !(isGroup(value) && value.internal?.includes(holder.key)))
    .map((mention) => meantBy(authority, mention, register))
    .flatMap((meant) => (meant.length === 1 ? meant : []));

/** Those that something withheld leads to, and nothing public does. One that states its own audience is never among them. */
export function withheldAuthorities(described: readonly Described[], register: Register): Set<Authority> {
  const open = new Map(described.filter(({ record }) => !record.internal).map((one) => [one.authority, one]));
  const named = new Map([...open].map(([authority, one]) => [authority, openlyNamedBy(one, register)]));
  const suspects = new Set<Authority>();
  const suspect = (authority: Authority): void => {
    const entry = open.get(authority)?.entry;
    if (entry && authority.unit.audience === undefined && !isMentioned(entry)) suspects.add(authority);
  };
  register.used.forEach(suspect);
  for (const authority of register.all)
    for (const other of hintedBy(authority, register)) if (!named.get(authority)?.includes(other)) suspect(other);
  // A set's iterator reaches what is added on the way.
  for (const authority of suspects) named.get(authority)?.forEach(suspect);
  const cleared = new Set([...open.keys()].filter((authority) => !suspects.has(authority)));
  for (const authority of cleared)
    for (const other of named.get(authority) ?? []) if (suspects.delete(other)) cleared.add(other);
  return suspects;
}
