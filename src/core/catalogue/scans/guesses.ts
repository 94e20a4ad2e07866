// The files that a name may mean when it finds none as it is spelt. A restricted record closes them all.
import { groupBy } from '../../text/group-by.ts';
import { looseCode } from '../../text/loose-code.ts';
import { nameOf } from './finder.ts';

const SEPARATORS = /[;,|\n；，、]|\s(?:and|&)\s/;
const RANGE_SIGN = /\s(?:-|to)\s|[~–—～至]|(?<=\.[a-z]{3,4})-/i;
const SCHEME_AND_HOST = /^(?:[a-z][a-z\d+.-]+:)?\/\/[^/]*/i;

const withoutEnding = (name: string): string => name.replace(/(?:\.[a-z][a-z\d]{1,3})+$/i, '');

/** Without case, punctuation, leading zeros or the file's extension. */
function stepsOf(path: string): string[] {
  const steps = path.split('/').filter((step) => !/^\s*\.{0,2}\s*$/.test(step));
  return steps.map((step, at) => looseCode(at === steps.length - 1 ? withoutEnding(step.trim()) : step));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const unwrapped = (piece: string): string =>
  decoded(piece.replace(/\s*[(（][^()（）]*[)）]\s*$|[#?]\w+=.*$|#\w+$/g, ''))
    .replaceAll('\\', '/')
    .replace(/^[\s"'<[“「]+|[\s"'>\]”」.。]+$/g, '');

interface Place {
  readonly steps: readonly string[];
  /** The file, or every file at any depth in the folder. */
  readonly paths: readonly string[];
}

function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < Math.min(a.length, b.length) && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

export class ScanGuesser {
  readonly #paths: readonly string[];
  readonly #byLastStep: ReadonlyMap<string, readonly Place[]>;

  /** `paths` are from the scans folder, in natural order. */
  constructor(paths: readonly string[]) {
    this.#paths = paths;
    const folders = new Map<string, string[]>();
    for (const path of paths)
      for (const { index } of path.matchAll(/\//g)) {
        const folder = path.slice(0, index);
        if (!folders.get(folder)?.push(path)) folders.set(folder, [path]);
      }
    const places = [
      ...paths.map((path) => ({ steps: stepsOf(path), paths: [path] })),
      ...[...folders].map(([folder, inside]) => ({ steps: stepsOf(folder), paths: inside })),
    ];
    this.#byLastStep = groupBy(places, ({ steps }) => steps.at(-1));
  }

  /** Those whose paths end most like it. Another host's address must end in a file's whole path. */
  #named(path: string): string[] {
    const isElsewhere = SCHEME_AND_HOST.test(path) && !/^(file:|\/\/)/i.test(path);
    const steps = stepsOf(path.replace(SCHEME_AND_HOST, ''));
    const scored = (this.#byLastStep.get(steps.at(-1) ?? '') ?? [])
      .map((place) => ({ place, score: sharedEnding(place.steps, steps) }))
      .filter(({ place, score }) => !isElsewhere || (score === place.steps.length && /\.\w+$/.test(path)));
    const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
    return scored.filter(({ score }) => score === best).flatMap(({ place }) => place.paths);
  }

  #matching(pattern: string): string[] {
    const folder = pattern.slice(0, pattern.lastIndexOf('/', pattern.search(/[*?]/)) + 1);
    const [prefix = ''] = nameOf(pattern).toLowerCase().split(/[*?]/);
    const inFolder = stepsOf(folder).length > 0 ? this.#named(folder) : [];
    const candidates = inFolder.length > 0 || prefix === '' ? inFolder : this.#paths;
    return candidates.filter((path) => nameOf(path).toLowerCase().startsWith(prefix));
  }

  #between(range: string): string[] {
    const [from = '', to] = range.split(RANGE_SIGN).map(unwrapped);
    if (to === undefined) return [];
    const folder = from.slice(0, from.lastIndexOf('/') + 1);
    const ends = [...this.#named(from), ...this.#named(to.includes('/') ? to : folder + to)];
    const places = ends.map((path) => this.#paths.indexOf(path)).sort((a, b) => a - b);
    const isOneFolder = new Set(ends.map((path) => path.slice(0, -nameOf(path).length))).size === 1;
    return isOneFolder ? this.#paths.slice(places[0], (places.at(-1) ?? 0) + 1) : ends;
  }

  #piece(written: string): string[] {
    const piece = unwrapped(written);
    if (!SCHEME_AND_HOST.test(piece) && /[*?]/.test(piece)) return this.#matching(piece);
    const named = this.#named(piece);
    const words = piece.split(/\s+/).filter((word) => word !== piece && /\/|\.[a-z]\w{2,3}\b/i.test(word));
    // A path may have spaces in it, but has only one extension.
    if (named.length > 0 && words.filter((word) => withoutEnding(word) !== word).length < 2) return named;
    return [...named, ...this.#between(piece), ...words.flatMap((word) => this.#named(unwrapped(word)))];
  }

  guess(name: string): string[] {
    const pieces = new Set([name, ...name.split(SEPARATORS)]);
    return [...new Set([...pieces].flatMap((piece) => this.#piece(piece)))];
  }
}
