// The codes by which records name one another, and the units that they mean.
import type { Unit } from '../core/catalogue/unit.ts';
import { showValue } from '../core/catalogue/value.ts';
import { looseCode } from '../core/text/loose-code.ts';
import { lazy } from '../core/text/lazy.ts';

/** A unit, and the slug of its collection. */
export interface Coded {
  readonly slug: string;
  readonly unit: Unit;
}

const bare = (code: string): string => code.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(/[‐-―]/g, '-');

/** Numbers of fixed width may be written with or without separators. */
export const looseForms = (code: string): string[] => [
  looseCode(code),
  `#${bare(code)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '')}`,
];

/** Every way in which a code might give these units away, which is more ways than make a link. */
export function looseCodesOf(units: readonly Coded[]): Set<string> {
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

export function codedIn(slug: string, unit: Unit, into: Coded[] = []): Coded[] {
  into.push({ slug, unit });
  for (const child of unit.children) codedIn(slug, child, into);
  return into;
}
