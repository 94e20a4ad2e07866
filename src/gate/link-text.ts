// Follows the links that running text makes to other units. One to a withheld unit gives nothing away.
import { addressOf } from '../core/catalogue/address.ts';
import type { Collection, Unit } from '../core/catalogue/unit.ts';
import { firstText, isGroup, showValue, showValues, type Value } from '../core/catalogue/value.ts';
import { literally } from '../core/text/inline.ts';
import { nameKey } from '../core/text/name-key.ts';
import {
  hasRecordLinks,
  replaceRecordLinks,
  targetFor,
  writeRecordLink,
  type RecordLink,
} from '../core/text/record-links.ts';
import { remembered } from '../core/text/remembered.ts';
import type { DraftUnit } from '../view/view.ts';
import { codedIn } from './unit-codes.ts';

const LEFT_OUT = '[…]';

function hasLinks(value: Value): boolean {
  if (typeof value === 'string') return hasRecordLinks(value);
  return isGroup(value) && [...value.parts.values()].some((values) => values.some(hasLinks));
}

/** Whether a link's own words repeat the unit's title or code. */
function repeats(words: string, { values, level, identifier }: Unit): boolean {
  const names = [showValues(values.get(level.title) ?? []), firstText(values, 'identifier') ?? identifier].map(nameKey);
  return names.some((name) => name.length > 1 && nameKey(words).includes(name));
}

export class TextLinker {
  readonly #published: ReadonlyMap<Unit, DraftUnit>;
  /** By a collection's slug: its units by their addresses, present and former, and by their identifiers. */
  readonly #unitsOf: (slug: string) => ReadonlyMap<string, Unit>;

  constructor(collections: readonly Collection[], published: ReadonlyMap<Unit, DraftUnit>) {
    this.#published = published;
    this.#unitsOf = remembered((slug: string) => {
      const units = collections.filter((one) => one.slug === slug).flatMap(({ top }) => codedIn(slug, top));
      const moved = units.flatMap(({ unit }) => unit.movedFrom.map((place) => [place, unit] as const));
      return new Map([...moved, ...units.map(({ unit }) => [`\n${unit.identifier}`, unit] as const)]);
    });
  }

  #followed(from: DraftUnit, { words, identifier, showsTitle }: RecordLink): string {
    const units = this.#unitsOf(from.collection);
    const unit = units.get(`\n${identifier}`) ?? units.get(`${from.collection}/${addressOf(identifier)}`);
    const target = unit && this.#published.get(unit);
    if (!target) return showsTitle || (unit && repeats(words, unit)) ? LEFT_OUT : words;
    from.targets = new Map(from.targets).set(targetFor(target.identifier, showsTitle), target);
    return writeRecordLink({
      words: showsTitle ? literally(target.title) : words,
      identifier: target.identifier,
      showsTitle,
    });
  }

  link(unit: DraftUnit): void {
    const linked = (value: Value): Value => {
      if (typeof value === 'string') return replaceRecordLinks(value, (link) => this.#followed(unit, link));
      return isGroup(value)
        ? { ...value, parts: new Map([...value.parts].map(([key, own]) => [key, own.map(linked)])) }
        : value;
    };
    for (const [key, values] of unit.values) {
      if (!values.some(hasLinks)) continue;
      unit.values = new Map(unit.values).set(key, values.map(linked));
      if (key === unit.level.title) unit.title = showValue(unit.values.get(key)?.[0] ?? unit.title);
    }
  }
}
