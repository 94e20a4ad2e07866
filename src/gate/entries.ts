// The entries of the indexes: one for each published authority, and one for each other name that published records use.
import { certain } from '../core/text/certain.ts';
import { fullLanguageFor } from '../i18n/languages.ts';
import { addressOf, caseless, shortHash } from '../core/catalogue/address.ts';
import { linksByName, outsideLink } from '../core/catalogue/authorities/databases.ts';
import type { Kind } from '../core/catalogue/authorities/kinds.ts';
import { headingKey, lifeOf, otherNamesOf, type Authority } from '../core/catalogue/authorities/register.ts';
import type { Settings } from '../core/catalogue/settings.ts';
import { showValue } from '../core/catalogue/value.ts';
import { findTerm, pathTo, type Term, type Vocabulary } from '../core/schemes/vocabulary.ts';
import { groupBy } from '../core/text/group-by.ts';
import { indexOrder } from '../core/text/index-order.ts';
import { AUTHORITIES } from '../view/addresses.ts';
import type { IndexEntry, IndexName, PublishedUnit } from '../view/view.ts';
import { citationFor } from '../view/work-citation.ts';

export type DraftEntry = { -readonly [Key in keyof IndexEntry]: IndexEntry[Key] } & {
  units: PublishedUnit[];
  narrower: IndexEntry[];
};

const INDEX_OF: Readonly<Record<Kind, IndexName>> = {
  people: 'names',
  bodies: 'names',
  places: 'places',
  subjects: 'subjects',
  works: 'works',
};

export class Entries {
  readonly #settings: Settings;
  readonly #byKey = new Map<string | Authority | Term, DraftEntry>();
  readonly #headings = new Map<string, string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  #blank(kind: Kind, name: string, folder: string): DraftEntry {
    const links = linksByName(name, kind, this.#settings.databases);
    return {
      index: INDEX_OF[kind],
      kind,
      name,
      folder,
      links,
      otherNames: [],
      life: {},
      units: [],
      narrower: [],
      namesakes: [],
      total: 0,
      marks: 0,
      markedIn: 0,
    };
  }

  addAuthority(authority: Authority, record: PublishedUnit): DraftEntry {
    const { databases, citation_style: style, language } = this.#settings;
    const { kind, name } = authority;
    const { values } = record;
    const blank = this.#blank(kind, name, `${AUTHORITIES}${kind}/${addressOf(record.identifier)}/`);
    const links = (values.get('links') ?? [])
      .map(showValue)
      .flatMap((written) => outsideLink(written, databases) ?? []);
    const citation =
      kind === 'works' ? citationFor(values, style ?? (fullLanguageFor(language) === 'zh' ? '新史學' : 'Chicago')) : [];
    const entry = {
      ...blank,
      record,
      life: lifeOf(values),
      otherNames: otherNamesOf(values),
      links: [...links, ...blank.links],
    };
    this.#byKey.set(authority, citation.length > 0 ? Object.assign(entry, { citation }) : entry);
    return entry;
  }

  remove(authority: Authority): void {
    this.#byKey.delete(authority);
  }

  ofAuthority(authority: Authority): DraftEntry | undefined {
    return this.#byKey.get(authority);
  }

  /** For a name that has no authority record, or none that is published or settled. */
  ofName(kind: Kind, name: string): DraftEntry {
    let heading = this.#headings.get(name);
    if (heading === undefined) {
      heading = headingKey(name);
      this.#headings.set(name, heading);
    }
    const key = `${INDEX_OF[kind]}/${heading}`;
    let entry = this.#byKey.get(key);
    if (!entry) {
      // The address follows from the name alone, so that it stays when other names come and go.
      const plain = addressOf(heading);
      const address =
        plain === heading && caseless(plain) === plain ? plain : `${addressOf(caseless(name))}-${shortHash(key)}`;
      entry = this.#blank(kind, name, `${AUTHORITIES}terms/${INDEX_OF[kind]}/${address}/`);
      this.#byKey.set(key, entry);
    }
    return entry;
  }

  /** A term of a thesaurus, beneath its broader ones. `authority` gives the entry that a term's authority has, if any. */
  ofTerm(
    vocabulary: Vocabulary,
    written: string,
    authority: (name: string) => DraftEntry | undefined,
  ): DraftEntry | undefined {
    const term = findTerm(vocabulary, written);
    if (!term || this.#byKey.has(term)) return term && this.#byKey.get(term);
    let above: DraftEntry | undefined;
    const names: string[] = [];
    for (const step of pathTo(vocabulary.terms, term)) {
      names.push(step.term);
      // A term that stands in several places, such as 其他, is as many entries.
      const isFirstOfName = findTerm(vocabulary, step.term) === step;
      const entry =
        this.#byKey.get(step) ??
        (isFirstOfName ? authority(step.term) : undefined) ??
        this.ofName('subjects', isFirstOfName ? step.term : names.join(' › '));
      this.#byKey.set(step, entry);
      entry.code ??= step.code;
      entry.isListed = true;
      if (above) this.nest(entry, above);
      above = entry;
    }
    return above;
  }

  nest(entry: DraftEntry, broader: DraftEntry): void {
    for (let above: IndexEntry | undefined = broader; above; above = above.broader) if (above === entry) return;
    if (entry.broader) return;
    entry.broader = broader;
    broader.narrower.push(entry);
  }

  /** Counted, and in index order. */
  finish(): IndexEntry[] {
    const order = indexOrder(this.#settings.language);
    const entries = [...new Set(this.#byKey.values())];
    entries.sort(
      (a, b) =>
        order(a.name, b.name) ||
        (a.life.start ?? 0) - (b.life.start ?? 0) ||
        Number(a.folder > b.folder) - Number(a.folder < b.folder),
    );
    const places = new Map(entries.map((entry, at): [IndexEntry, number] => [entry, at]));
    const byName = groupBy(entries, ({ index, name }) => `${index} ${headingKey(name)}`);
    for (const entry of entries) {
      entry.narrower.sort(
        (a, b) =>
          (a.code && b.code ? order(a.code, b.code) : 0) ||
          certain(places.get(a), 'a place for each entry') - certain(places.get(b), 'a place for each entry'),
      );
    }
    const beneath = (entry: IndexEntry): PublishedUnit[] => entry.units.concat(entry.narrower.flatMap(beneath));
    for (const entry of entries) {
      entry.total = entry.narrower.length === 0 ? entry.units.length : new Set(beneath(entry)).size;
      entry.namesakes =
        byName.get(`${entry.index} ${headingKey(entry.name)}`)?.filter((other) => other !== entry) ?? [];
    }
    return entries;
  }
}
