// Ties the names in published records to their entries, and fills what an authority supplies.
import { suppliedBy } from '../core/catalogue/authorities/fill.ts';
import { mentionsIn, type Mention } from '../core/catalogue/authorities/mentions.ts';
import { datingOf, type Register } from '../core/catalogue/authorities/register.ts';
import { isGroup, type Group, type Value } from '../core/catalogue/value.ts';
import type { Span } from '../core/dates/archival-date.ts';
import { fieldOf } from '../core/schemes/scheme.ts';
import type { DraftEntry, Entries } from './entries.ts';
import { ancestorsOf, type DraftUnit, type NameLink, type PublishedField } from '../view/view.ts';

export class NameLinker {
  readonly #register: Register;
  readonly #entries: Entries;

  constructor(register: Register, entries: Entries) {
    this.#register = register;
    this.#entries = entries;
  }

  #entryFor(
    { holder, name, kinds }: Mention<PublishedField>,
    chosen: readonly string[],
    dating: () => Span | undefined,
  ): DraftEntry | undefined {
    const authorityFor = (wanted: string): DraftEntry | undefined => {
      const [only, second] = this.#register.candidates(wanted, kinds, chosen, dating);
      return only && !second ? this.#entries.ofAuthority(only) : undefined;
    };
    const [kind = 'people'] = kinds;
    const term =
      kind === 'subjects' && holder.vocabulary
        ? this.#entries.ofTerm(holder.vocabulary, name, authorityFor)
        : undefined;
    // A reference that is no short name is already written out.
    return term ?? authorityFor(name) ?? (kind === 'works' ? undefined : this.#entries.ofName(kind, name));
  }

  /** Only from what the public may see of the authority, so that both editions of a record say the same. */
  #filled(group: Group, field: PublishedField, { record }: DraftEntry, dating: () => Span | undefined): Group {
    const filled: string[] = [];
    const parts = new Map<string, readonly Value[]>();
    for (const { key, fromAuthority } of field.parts) {
      const isSource =
        fromAuthority !== undefined && record !== undefined && fieldOf(record.level, fromAuthority)?.internal === false;
      const supplied =
        isSource && !group.parts.has(key) ? suppliedBy(record.values.get(fromAuthority), dating()) : undefined;
      const own = supplied === undefined ? group.parts.get(key) : [supplied];
      if (supplied !== undefined) filled.push(key);
      if (own) parts.set(key, own);
    }
    return filled.length > 0 ? { ...group, parts, filled } : group;
  }

  /** `counts` is false for an authority's own record, which links to entries but is listed in none. */
  link(unit: DraftUnit, chosen: readonly string[], counts: boolean): void {
    const dating = (): Span | undefined => datingOf([unit, ...ancestorsOf(unit).reverse()]);
    const marked = new Set<DraftEntry>();
    const links: NameLink[] = [];
    for (const mention of mentionsIn(unit.level.fields, unit.values)) {
      const { field, holder, value, name, isMarked } = mention;
      const entry = this.#entryFor(mention, chosen, dating);
      if (!entry) continue;
      if (counts && entry.units.at(-1) !== unit) entry.units.push(unit);
      if (counts && isMarked) {
        entry.marks++;
        if (!marked.has(entry)) entry.markedIn++;
        marked.add(entry);
      }
      links.push({ key: field.key, name, entry, isMarked });
      if (!isGroup(value) || holder !== field.parts[0] || !entry.record || entry.record.internal) continue;
      const group = this.#filled(value, field, entry, dating);
      if (group !== value)
        unit.values = new Map(unit.values).set(
          field.key,
          unit.values.get(field.key)?.map((one) => (one === value ? group : one)) ?? [],
        );
    }
    if (links.length > 0) unit.names = links;
  }
}
