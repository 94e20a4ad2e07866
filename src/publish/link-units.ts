// Follows the identifiers that records give for other records. A public record never names one that is withheld.
import type { Collection, Unit } from '../catalogue/unit.ts';
import { isGroup, showValue, showValues, type Value } from '../catalogue/value.ts';
import { lazy } from './lazy.ts';
import type { DraftUnit, PublishedField, PublishedLevel, PublishedUnit } from './view.ts';

/** A unit, and the slug of its collection. */
export interface Coded {
  readonly slug: string;
  readonly unit: Unit;
}

const bare = (code: string): string => code.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(/[‐-―]/g, '-');

function codesOf({ identifier, formerIdentifiers, level, values }: Unit): Set<string> {
  const others = level.fields
    .filter(({ key, role }) => key === 'identifier' || role === 'identifier')
    .flatMap(({ key }) => values.get(key) ?? []);
  return new Set([identifier, ...formerIdentifiers, ...others.map(showValue)].map(bare));
}

/**
 * Gives the units that a record of the collection `slug` means by a code: those of its own collection if it has any,
 * or else those of any other, or as `collection/identifier`. `all` is not asked for until a code is.
 */
export function unitFinder<One extends Coded>(all: () => readonly One[]): (written: string, slug: string) => One[] {
  const byCode = lazy(() => {
    const found = new Map<string, One[]>();
    for (const one of all())
      for (const code of codesOf(one.unit)) if (!found.get(code)?.push(one)) found.set(code, [one]);
    return found;
  });
  return (written, slug) => {
    const [, other = '', rest = ''] = /^([^/／]+)[/／](.+)$/.exec(written) ?? [];
    const anywhere = byCode().get(bare(written)) ?? [];
    const near = anywhere.filter((one) => one.slug === slug);
    const qualified = (byCode().get(bare(rest)) ?? []).filter((one) => bare(one.slug) === bare(other));
    const found = [near, anywhere].find(({ length }) => length > 0) ?? qualified;
    const exact = found.filter(({ unit }) => [written, rest].includes(unit.identifier));
    return exact.length > 0 ? exact : found;
  };
}

function codedIn(slug: string, unit: Unit, into: Coded[] = []): Coded[] {
  into.push({ slug, unit });
  for (const child of unit.children) codedIn(slug, child, into);
  return into;
}

const namesUnits = (field: PublishedField): boolean => field.role === 'unit' || field.parts.some(namesUnits);

export class UnitLinker {
  readonly #named: (written: string, slug: string) => Coded[];
  readonly #published: ReadonlyMap<Unit, DraftUnit>;
  readonly #forStaff: boolean;
  readonly #naming = new Map<PublishedLevel, readonly PublishedField[]>();

  constructor(collections: readonly Collection[], published: ReadonlyMap<Unit, DraftUnit>, forStaff: boolean) {
    [this.#published, this.#forStaff] = [published, forStaff];
    this.#named = unitFinder(() => collections.flatMap(({ slug, top }) => codedIn(slug, top)));
  }

  link(unit: DraftUnit): void {
    const naming = this.#naming.get(unit.level) ?? unit.level.fields.filter(namesUnits);
    this.#naming.set(unit.level, naming);
    const fields = naming.filter((field) => unit.values.has(field.key));
    if (fields.length === 0) return;
    const targets = new Map<string, PublishedUnit>();
    const isWithheld = (value: Value): boolean => {
      const named = this.#named(showValue(value), unit.collection).map((one) => this.#published.get(one.unit));
      const [only] = named;
      if (only && named.length === 1) targets.set(showValue(value), only);
      return named.length > 0 && named.every((one) => !one || one.internal);
    };
    const scrubbed = (field: PublishedField, value: Value): Value[] => {
      if (!isGroup(value)) return isWithheld(value) && !this.#forStaff ? [] : [value];
      const key = field.parts.find(({ role }) => role === 'unit')?.key ?? '';
      const named = value.parts.get(key) ?? [];
      const open = named.filter((one) => !isWithheld(one));
      const kind = field.parts[0]?.key === key ? '' : showValues(value.parts.get(field.parts[0]?.key ?? '') ?? []);
      for (const target of named.flatMap((one) => (targets.get(showValue(one)) as DraftUnit | undefined) ?? []))
        if (target !== unit && (this.#forStaff || !field.internal))
          target.inbound = [...target.inbound, { field, kind, unit }];
      if (open.length === named.length) return [value];
      if (this.#forStaff) return [{ ...value, internal: [...(value.internal ?? []), key] }];
      return open.length === 0 ? [] : [{ ...value, parts: new Map(value.parts).set(key, open) }];
    };
    const values = new Map(unit.values);
    for (const field of fields) {
      const kept = (values.get(field.key) ?? []).flatMap((value) => scrubbed(field, value));
      if (kept.length > 0) values.set(field.key, kept);
      else values.delete(field.key);
    }
    [unit.values, unit.targets] = [values, targets];
  }
}
