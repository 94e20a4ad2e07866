// A scheme's EAD paths, read backwards: from an element to the field that it fills.
import type { EadPath } from '../../../../core/schemes/ead-path.ts';
import type { Field, Level } from '../../../../core/schemes/scheme.ts';
import { nameKey } from '../../../../core/text/name-key.ts';
import type { XmlElement } from '../../readers/xml/element.ts';

type Attributes = XmlElement['attributes'];

const pathOf = (ead: EadPath): string =>
  ead
    .map(({ element }) => element)
    .join('/')
    .replace(/\/p$/, '');

const said = ({ type, localtype, role, relator }: Attributes): Attributes => ({
  type: localtype ?? type,
  role: relator ?? role,
});

export class Crosswalk {
  readonly level: Level;
  /** The field for those who gave or kept the records, and did not make them. */
  readonly holders: Field | undefined;
  readonly #entries: readonly { field: Field; path: string; wants: [string, string][] }[];

  constructor(level: Level) {
    this.level = level;
    this.holders = level.fields.find(
      ({ ead }) => ead?.[1]?.element === 'origination' && ead[1].attributes['label'] === 'source',
    );
    this.#entries = level.fields.flatMap((field) => {
      const wants = (field.ead ?? []).flatMap(({ attributes }) =>
        Object.entries(attributes).filter(([name]) => name === 'type' || name === 'role'),
      );
      return field.ead && field !== this.holders ? [{ field, path: pathOf(field.ead), wants }] : [];
    });
  }

  /** A field that asks for the element's type or role comes before one that asks for none. */
  at(path: string, attributes: Attributes = {}): Field | undefined {
    const stated = said(attributes);
    const fitting = this.#entries.filter(
      (entry) =>
        entry.path === path &&
        entry.wants.every(([name, value]) => stated[name]?.toLowerCase() === value.toLowerCase()),
    );
    return (fitting.find(({ wants }) => wants.length > 0) ?? fitting[0])?.field;
  }

  /** The first field inside an element, for one that holds its text directly. */
  within(path: string): Field | undefined {
    return this.#entries.find((entry) => entry.path.startsWith(`${path}/`) && entry.wants.length === 0)?.field;
  }

  /** The specifications tell fields that share an element apart by their labels. */
  labelled(label: string | undefined): Field | undefined {
    if (label === undefined) return undefined;
    const inPath = this.level.fields.find(({ ead }) =>
      ead?.some(({ attributes }) => nameKey(attributes['label'] ?? '') === nameKey(label)),
    );
    const target = this.level.targets.get(label);
    return inPath ?? (target?.path.length === 0 ? target.field : undefined);
  }

  get tagging(): Field | undefined {
    return this.level.fields.find(({ role }) => role === 'tagging');
  }

  get links(): Field | undefined {
    return this.level.fields.find(({ role }) => role === 'link');
  }
}

const crosswalks = new WeakMap<Level, Crosswalk>();

export function crosswalkOf(level: Level): Crosswalk {
  const crosswalk = crosswalks.get(level) ?? new Crosswalk(level);
  crosswalks.set(level, crosswalk);
  return crosswalk;
}
