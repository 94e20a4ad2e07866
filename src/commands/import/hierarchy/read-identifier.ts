// From `001064520001`, `001/06/45/20/001` or Excel's `1064520001` to a level and its numbers.
import { presetNumber, type Numbers } from '../../../core/catalogue/placement.ts';
import { branchAt, type Level, type Scheme } from '../../../core/schemes/scheme.ts';
import { fillTemplate, templatePlaces } from '../../../core/text/template.ts';

export interface Location {
  readonly scheme: Scheme;
  readonly level: Level;
  /** Perhaps not all of them: an identifier may leave out a level. */
  readonly numbers: Numbers;
}

/** Whether these numbers belong in this scheme, and not in another branch or another fonds. */
export function belongs(scheme: Scheme, numbers: Numbers): boolean {
  return scheme.levels.every((level) => {
    const number = numbers.get(level.key);
    const fixed = level.fields.find(({ key }) => key === 'number')?.fixed;
    return (
      number === undefined || ((fixed ?? number) === number && (branchAt(level, number) ?? scheme.name) === scheme.name)
    );
  });
}

interface Pattern {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly template: string;
  readonly places: readonly Level[];
  readonly exact: RegExp;
}

function patternsOf(scheme: Scheme): Pattern[] {
  return scheme.levels.toReversed().flatMap((level) =>
    [level.identifier, level.formerly].flatMap((template) => {
      if (template === undefined) return [];
      const places = templatePlaces(template).flatMap((key) => scheme.levels.find((other) => other.key === key) ?? []);
      const escaped = template.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
      const source = fillTemplate(escaped, (key) => {
        const digits = places.find((place) => place.key === key)?.digits;
        return digits === undefined ? '(.+?)' : `(\\d{${digits}})`;
      });
      return [{ scheme, level, template, places, exact: new RegExp(`^${source}$`) }];
    }),
  );
}

function cut(digits: string, { places }: Pattern): string[] | undefined {
  let at = 0;
  const numbers = places.map((place) => {
    const start = at;
    at += place.digits ?? NaN;
    return digits.slice(start, at);
  });
  return at === digits.length && /^\d+$/.test(digits) ? numbers : undefined;
}

/** The ways to read an identifier, from the strictest to the most forgiving. */
const READINGS: readonly ((text: string, pattern: Pattern) => string[] | undefined)[] = [
  (text, { exact }) => exact.exec(text)?.slice(1),
  (text, pattern) => cut(text.replace(/[\s/._-]/g, ''), pattern),
  (text, { places }) => {
    const pieces = text.split(/[\s/._-]+/);
    const fit =
      pieces.length === places.length &&
      pieces.every((piece, at) => /^\d+$/.test(piece) && piece.length <= (places[at]?.digits ?? 0));
    return fit ? pieces.map((piece, at) => piece.padStart(places[at]?.digits ?? 0, '0')) : undefined;
  },
  // Lost leading zeros can be restored only if the scheme fixes the first number.
  (text, pattern) => {
    const zeros = /^0+/.exec((pattern.places[0] && presetNumber(pattern.places[0])) ?? '')?.[0];
    return zeros === undefined ? undefined : cut(zeros + text, pattern);
  },
];

export function identifierReader(schemes: readonly Scheme[]): (written: string) => Location | undefined {
  const patterns = schemes.flatMap(patternsOf);
  return (written) => {
    const text = written.normalize('NFKC');
    for (const read of READINGS) {
      for (const pattern of patterns) {
        const found = read(text, pattern);
        if (!found) continue;
        const { scheme, level, places } = pattern;
        const numbers = new Map(places.map(({ key }, at) => [key, found[at] ?? '']));
        for (const { key, none } of scheme.levels.slice(0, scheme.levels.indexOf(level))) {
          if (none !== undefined && !numbers.has(key)) numbers.set(key, none);
        }
        if (belongs(scheme, numbers)) return { scheme, level, numbers };
      }
    }
    return undefined;
  };
}
