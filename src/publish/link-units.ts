// Follows the identifiers that records give for other records. A public record never names one that is withheld.
import type { Collection, Unit } from '../catalogue/unit.ts';
import { isGroup, showValue, showValues, type Value } from '../catalogue/value.ts';
import { areImagesOpen, imagesVerdict } from './access.ts';
import { lazy } from './lazy.ts';
import type { DraftUnit, PublishedField, PublishedLevel, PublishedUnit } from './view.ts';

/** A unit, and the slug of its collection. */
export interface Coded {
  readonly slug: string;
  readonly unit: Unit;
}

/** In the staff view a public unit lists the codes that it states and the public does not see, so its digest has them. */
export type LinkedUnit = PublishedUnit & { readonly withheldCodes?: readonly string[] };

const bare = (code: string): string => code.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(/[‐-―]/g, '-');

/** The same for `MS 12/03`, `ms12-3` and its address, `MS-12-03`. */
export const looseCode = (code: string): string =>
  (
    code
      .normalize('NFKC')
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? [code]
  )
    .map((run) => run.replace(/^0+(?=.)/, ''))
    .join(' ');

/** Numbers of fixed width may be written with or without separators. */
const looseForms = (code: string): string[] => [
  looseCode(code),
  `#${bare(code)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '')}`,
];

/** Every way in which a code might give these units away, which is more ways than make a link. */
function looseCodesOf(units: readonly Coded[]): Set<string> {
  return new Set(
    units.flatMap(({ slug, unit }) => {
      const own = [unit.address, ...codesOf(unit), unit.identifier];
      const left = unit.movedFrom.flatMap((place) => [place, place.slice(place.indexOf('/') + 1)]);
      return [...own, ...own.map((code) => `${slug}/${code}`), ...left].flatMap<string>(
        unit.scheme.numbered ? looseForms : looseCode,
      );
    }),
  );
}

function addRestricted(unit: Unit, above: boolean | undefined, into: Unit[]): Unit[] {
  const said = imagesVerdict(unit, above);
  if (!areImagesOpen(unit, said)) into.push(unit);
  for (const child of unit.children) addRestricted(child, said, into);
  return into;
}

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
  readonly #hinted: () => ReadonlySet<string>;
  readonly #imagesClosed: () => ReadonlySet<DraftUnit | undefined>;
  readonly #published: ReadonlyMap<Unit, DraftUnit>;
  readonly #forStaff: boolean;
  readonly #naming = new Map<PublishedLevel, readonly PublishedField[]>();

  constructor(collections: readonly Collection[], published: ReadonlyMap<Unit, DraftUnit>, forStaff: boolean) {
    [this.#published, this.#forStaff] = [published, forStaff];
    const all = lazy(() => collections.flatMap(({ slug, top }) => codedIn(slug, top)));
    this.#named = unitFinder(all);
    this.#hinted = lazy(() => looseCodesOf(all().filter(({ unit }) => published.get(unit)?.internal !== false)));
    this.#imagesClosed = lazy(
      () =>
        new Set(collections.flatMap(({ top }) => addRestricted(top, undefined, [])).map((one) => published.get(one))),
    );
  }

  /** The public gets no address of a restricted image, and the staff view says so. */
  #markClosedLinks(unit: DraftUnit): void {
    for (const { key, role } of unit.level.fields) {
      const own = role === 'link' ? unit.values.get(key) : undefined;
      if (!own || !this.#imagesClosed().has(unit)) continue;
      const marked = own.map((value) => (isGroup(value) ? { ...value, internal: [...value.parts.keys()] } : value));
      unit.values = new Map(unit.values).set(key, marked);
    }
  }

  link(unit: DraftUnit): void {
    if (this.#forStaff) this.#markClosedLinks(unit);
    const naming = this.#naming.get(unit.level) ?? unit.level.fields.filter(namesUnits);
    this.#naming.set(unit.level, naming);
    const fields = naming.filter((field) => unit.values.has(field.key));
    if (fields.length === 0) return;
    const targets = new Map<string, PublishedUnit>();
    const withheldCodes: string[] = [];
    const isWithheld = (value: Value): boolean => {
      const named = this.#named(showValue(value), unit.collection).map((one) => this.#published.get(one.unit));
      const [only] = named;
      if (only && named.length === 1) targets.set(showValue(value), only);
      if (named.length === 0) return looseForms(showValue(value)).some((form) => this.#hinted().has(form));
      return named.every((one) => !one || one.internal);
    };
    const scrubbed = (field: PublishedField, value: Value): Value[] => {
      if (!isGroup(value)) {
        if (!isWithheld(value)) return [value];
        withheldCodes.push(showValue(value));
        return this.#forStaff ? [value] : [];
      }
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
    if (this.#forStaff && !unit.internal && withheldCodes.length > 0) Object.assign(unit, { withheldCodes });
  }
}
