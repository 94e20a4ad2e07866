import { certain } from '../../../core/text/certain.ts';
import type { Wording } from '../../../i18n/wording.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { showValue } from '../../../core/catalogue/value.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from '../../../view/view.ts';
import { encodeMembers } from '../columns.ts';
import { FACETS, FILES, type Facet, type FacetValue, type Manifest } from '../format.ts';
import type { IndexFiles } from './index-files.ts';
import type { FilledSlot } from './slots.ts';
import { isOnline } from '../../../view/online.ts';
import { fieldsWithRole } from '../../../view/level-fields.ts';

/** The units that have each value, in any order. */
class Tally {
  readonly units = new Map<string, number[]>();
  readonly names = new Map<string, Phrase>();

  add(value: string, unit: number, name?: Phrase): void {
    const units = this.units.get(value);
    if (units) return void units.push(unit);
    this.units.set(value, [unit]);
    if (name) this.names.set(value, name);
  }
}

const typeField = (level: PublishedLevel): PublishedField | undefined => fieldsWithRole(level, 'type')[0];

/** A scheme may state the type once for a whole branch, as 照片 for a sub-fonds. */
function typesFromAbove({ level, parent }: PublishedUnit): string[] {
  if (typeField(level) || !parent) return [];
  const field = typeField(parent.level);
  return field ? (parent.values.get(field.key) ?? []).map(showValue) : typesFromAbove(parent);
}

function tallyOf(wording: Wording, facet: Facet, units: readonly PublishedUnit[], slots: readonly FilledSlot[]): Tally {
  const tally = new Tally();
  for (const slot of slots.filter(({ role }) => role === facet)) {
    slot.texts.forEach((text, index) => tally.add(text, certain(slot.units[index], 'a unit for each text')));
  }
  if (facet === 'subject' || facet === 'person' || facet === 'place') return tally;
  units.forEach((published, unit) => {
    const { collection, level, title, scans } = published;
    if (facet === 'type') for (const type of typesFromAbove(published)) tally.add(type, unit);
    // A collection's top unit comes first, and so gives the name.
    if (facet === 'collection') tally.add(collection, unit, title);
    // Two schemes may call one level by two names, as with 卷 and 案.
    if (facet === 'level') tally.add(level.key, unit, level.label);
    if (facet === 'images' && isOnline(published)) tally.add('online', unit, message('site.online'));
    if (facet === 'images' && scans?.open) tally.add('yes', unit, message('search.hasImages'));
  });
  if (facet !== 'level') return tally;
  const levels = [...new Set(units.map(({ level }) => level))];
  for (const key of tally.names.keys()) {
    const labels = levels.filter((level) => level.key === key).map(({ label }) => label);
    const namesIn = (words: Translator): string =>
      [...new Set(labels.map((label) => words.text(label)))].join(words.say('list.slash'));
    tally.names.set(key, Object.fromEntries(wording.translators.map((words) => [words.language, namesIn(words)])));
  }
  return tally;
}

export function writeFacets(
  wording: Wording,
  units: readonly PublishedUnit[],
  slots: readonly FilledSlot[],
  files: IndexFiles,
): Manifest['facetSizes'] {
  const sizes = FACETS.map((facet) => {
    const tally = tallyOf(wording, facet, units, slots);
    const members = [...tally.units.values()].map((list) =>
      new Uint32Array(list).sort().filter((unit, at, all) => unit !== all[at - 1]),
    );
    const values = [...tally.units.keys()].map((value): FacetValue => {
      const name = tally.names.get(value);
      return name ? [value, wording.label(name)] : value;
    });
    const size =
      files.json(FILES.facetValues(facet), values) +
      files.columns(FILES.facet(facet), encodeMembers(members, units.length));
    return [facet, values.length === 0 ? 0 : size] as const;
  });
  return Object.fromEntries(sizes) as Manifest['facetSizes'];
}
