// Every name under which a level's fields may be written, as a YAML key or a column header.
import { nameInFiles, namesIn } from '../../i18n/label.ts';
import { CALENDARS, LUNAR_BOXES, SIDES } from '../dates/date-parts.ts';
import { nameKey } from '../text/name-key.ts';
import type { Field, Target } from './scheme.ts';

type Suffix = readonly [written: string, path: readonly string[]];

const NOTHING: Suffix = ['', []];

const named = (table: Readonly<Record<string, readonly string[]>>): Suffix[] =>
  Object.entries(table).flatMap(([key, names]) => [key, ...names].map((name): Suffix => [nameKey(name), [key]]));

const joined = (firsts: readonly Suffix[], seconds: readonly Suffix[]): Suffix[] =>
  firsts.flatMap(([a, first]) => seconds.map(([b, second]): Suffix => [a + b, [...first, ...second]]));

const sides = [NOTHING, ...named(SIDES)];
const calendars = [NOTHING, ...named(CALENDARS)];
const DATE_SUFFIXES = joined(
  [...joined(sides, calendars), ...joined(named(CALENDARS), named(SIDES))],
  [NOTHING, ...named(LUNAR_BOXES)],
);

const names = new WeakMap<Field, readonly string[]>();

/** The key and the Chinese label come first. */
export function namesOf(field: Field): readonly string[] {
  if (!names.has(field))
    names.set(field, [field.key, nameInFiles(field.label), ...namesIn(field.label), ...field.aliases].map(nameKey));
  return names.get(field) ?? [];
}

function boxesOf(field: Field): readonly Suffix[] {
  if (field.type === 'date') return DATE_SUFFIXES;
  const parts = field.parts.flatMap((part) =>
    joined(
      namesOf(part).map((name) => [name, [part.key]]),
      boxesOf(part),
    ),
  );
  return [NOTHING, ...parts];
}

/** Looks names up without listing them all, since a date alone has hundreds of boxes. */
export class Targets {
  readonly #fields: readonly Field[];
  readonly #found = new Map<string, Target | undefined>();

  constructor(fields: readonly Field[]) {
    this.#fields = fields;
  }

  get(written: string): Target | undefined {
    if (!this.#found.has(written)) this.#found.set(written, this.#search(written, nameKey(written)));
    return this.#found.get(written);
  }

  #search(written: string, wanted: string): Target | undefined {
    const whole =
      this.#fields.find((field) => field.key === written) ??
      this.#fields.find((field) => namesOf(field).slice(0, 2).includes(wanted)) ??
      this.#fields.find((field) => namesOf(field).includes(wanted));
    if (whole) return { field: whole, path: [] };
    for (const field of this.#fields) {
      for (const name of namesOf(field).filter((start) => wanted.startsWith(start))) {
        const box = boxesOf(field).find(([suffix]) => name + suffix === wanted);
        if (box) return { field, path: box[1] };
      }
    }
    // A part's own Chinese label is enough where only one group has it.
    const parts = this.#fields.flatMap((field) =>
      field.parts
        .filter((part) => nameKey(nameInFiles(part.label)) === wanted)
        .map((part) => ({ field, path: [part.key] })),
    );
    return parts.length === 1 ? parts[0] : undefined;
  }
}
