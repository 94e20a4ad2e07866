// Digests of the parts of a view, from which outputs make their keys. They are taken after the gate, so whatever the
// gate changes, for whatever reason, changes them. A property that is not singled out here counts in full.
import { remembered, rememberedWeakly } from '../core/text/remembered.ts';
import { digestOf } from './digest.ts';
import type { IndexEntry, PublishedLevel, PublishedUnit, View } from './view.ts';

/** What depends on other units, and so has digests of its own. */
const DIGESTED_SEPARATELY: ReadonlySet<string> = new Set<keyof PublishedUnit>([
  'parent',
  'level',
  'names',
  'index',
  'children',
  'holdings',
  'span',
  'targets',
  'inbound',
]);

class ViewDigests {
  /** The settings, the messages and the audience, which every other digest includes. */
  readonly settings: string;

  constructor({ settings, wording, audience, schemes, layout }: View) {
    this.settings = digestOf(
      settings,
      JSON.stringify(wording.translations),
      audience,
      layout,
      schemes.map(({ findingAid }) => findingAid),
    );
  }

  readonly #level = remembered((level: PublishedLevel) => digestOf(level));

  /** An entry as a link to it shows it: without its units and its counts. */
  readonly heading = remembered((entry: IndexEntry): string =>
    digestOf({
      ...entry,
      ...{ units: 0, total: 0, marks: 0, markedIn: 0, narrower: 0 },
      record: entry.record && [entry.record.identifier, entry.record.internal],
      broader: entry.broader?.folder,
      namesakes: entry.namesakes.length,
    }),
  );

  /** What a unit and its ancestors say of themselves. */
  readonly description = remembered((unit: PublishedUnit): string => {
    const parts: unknown[] = [unit.parent ? this.description(unit.parent) : this.settings, this.#level(unit.level)];
    for (const key in unit) if (!DIGESTED_SEPARATELY.has(key)) parts.push(unit[key as keyof PublishedUnit]);
    for (const { key, name, isMarked, entry } of unit.names) parts.push(key, name, isMarked, this.heading(entry));
    // Only a unit with children has a span that is not its own dates'.
    return digestOf(parts, unit.children.length > 0);
  });

  readonly #branch = remembered((unit: PublishedUnit): string => {
    const holdings = unit.holdings.map(([level, count]) => [this.#level(level), count]);
    return digestOf(this.description(unit), unit.span, unit.children.length, holdings);
  });

  /** The same, with the counts and dates of what lies beneath it. */
  unit(unit: PublishedUnit): string {
    return unit.children.length > 0 ? this.#branch(unit) : this.description(unit);
  }

  /** The units that it names and that name it. Mostly empty. */
  relations({ targets, inbound }: PublishedUnit): string {
    if (!targets && inbound.length === 0) return '';
    return digestOf(
      [...(targets ?? [])].map(([text, target]) => [text, this.unit(target)]),
      inbound.map(({ field, kind, unit }) => [field.key, kind, this.unit(unit)]),
    );
  }

  /** A digest of something in a unit and each of its ancestors, which is worked out once for all its children. */
  lineage(part: (unit: PublishedUnit) => unknown): (unit: PublishedUnit | undefined) => string {
    const digest = remembered((unit: PublishedUnit | undefined): string =>
      unit ? digestOf(digest(unit.parent), part(unit)) : '',
    );
    return digest;
  }
}

export type { ViewDigests };

export const digestsOf = rememberedWeakly((view: View): ViewDigests => new ViewDigests(view));
