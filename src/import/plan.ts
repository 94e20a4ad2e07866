import { caseless } from '../catalogue/address.ts';
import { Register } from '../catalogue/authorities/register.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Collection } from '../catalogue/unit.ts';
import { hasErrors, reporter, type Fault, type Problem } from '../problems/problem.ts';
import type { Coded } from '../publish/unit-codes.ts';
import type { SchemeLibrary } from '../schemes/library.ts';
import { Branches, type Draft, type Placing } from './draft.ts';
import type { Row } from './table.ts';

/** Everything that an import means to write, across all its tables. */
export class Plan {
  readonly collections = new Map<string, Branches>();
  /** The rows that do not say which collection they belong to. */
  readonly looseRows = new Set<Row>();
  readonly present: readonly Collection[];
  readonly register: Register;
  readonly library: SchemeLibrary;
  readonly #problems: Problem[];

  constructor(catalogue: Catalogue | undefined, library: SchemeLibrary, problems: Problem[]) {
    this.library = library;
    this.present = catalogue?.collections ?? [];
    this.register = catalogue?.authorities ?? new Register([]);
    this.#problems = problems;
  }

  get hasErrors(): boolean {
    return hasErrors(this.#problems);
  }

  report({ file, number }: Pick<Row, 'file' | 'number'>, fault: Fault, field?: string): void {
    reporter(this.#problems, file)(fault, number, field);
  }

  get drafts(): Draft[] {
    return [...this.collections.values()].flatMap((branches) => [...branches.drafts.values()]);
  }

  /** The draft of a unit that is in the catalogue. */
  draftOf({ slug, unit }: Coded): Draft | undefined {
    const { scheme, level, identifier } = unit;
    return this.collection({ scheme, level, identifier, name: slug }, (_, other) => other === slug).find(identifier);
  }

  /** The collection with this top unit, begun under the slug `top.name` if there is none. */
  collection(top: Placing, isSame: (other: Pick<Placing, 'scheme' | 'identifier'>, slug: string) => boolean): Branches {
    for (const [slug, branches] of this.collections) if (isSame(branches.top, slug)) return branches;
    const found = this.present.find((collection) => isSame(collection.top, collection.slug));
    const taken = new Set([...this.present.map(({ slug }) => slug), ...this.collections.keys()].map(caseless));
    let slug = found?.slug ?? top.name;
    for (let copy = 2; !found && taken.has(caseless(slug)); copy++) slug = `${top.name}-${copy}`;
    const { scheme, level, identifier } = found?.top ?? top;
    const branches = new Branches({ scheme, level, identifier, name: slug, existing: found?.top });
    this.collections.set(slug, branches);
    return branches;
  }
}

/** `row 5`, or `rows 5, 9 and 12`; a row of another file than `here` is named with it. */
export function rowList(rows: readonly Row[], here: string): string {
  const names = [...new Set(rows.map(({ file, number }) => (file === here ? `${number}` : `${number} of ${file}`)))];
  if (names.length > 12) return `rows ${names.slice(0, 10).join(', ')} and ${names.length - 10} more`;
  return names.length === 1 ? `row ${names.join('')}` : `rows ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}
