// Ties records to the files in the scans folder, and reports what is missing on either side.
import { anyOf } from '../../../i18n/message.ts';
import { warning, type Fault, type ProblemSink } from '../../problems/problem.ts';
import { fieldOf, type Field, type ScanRule } from '../../schemes/scheme.ts';
import type { Unit } from '../unit.ts';
import { firstText, isGroup, showValue, type Values } from '../value.ts';
import { ScanFinder, type FoundScans } from './finder.ts';
import { ScanGuesser } from './guesses.ts';
import { MOST_PAGES, scanNumbers, scanRuns } from './numbers.ts';

/** What a record says of one scan number, file or folder. */
export interface ScanClaim extends FoundScans {
  readonly name: string;
  /** The field, and the part, that name it. */
  readonly field: Field;
  readonly part?: Field;
  readonly caption?: string;
  /** Where the name finds nothing: the files that it may mean. They are never shown for it. */
  readonly guesses?: readonly string[];
  /** Set where the level's rule gives it, with the other parts of its group. */
  readonly run?: { readonly about?: Values };
}

const NAMED_AT_MOST = 5;

const isUrl = (href: string): boolean => /^([a-z][a-z\d+.-]+:|\/\/)/i.test(href) && !/^file:/i.test(href);
const leadsOut = (path: string): boolean => /^(\/|[a-z]:|file:)|(^|\/)\.\.(\/|$)/i.test(path);
const tidied = (name: string): string => name.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
const someOf = (names: readonly string[]): string =>
  names.slice(0, NAMED_AT_MOST).join(', ') + (names.length > NAMED_AT_MOST ? ` … ${names.at(-1)}` : '');

function boxAt({ level }: Unit, path: string): { field: Field; part?: Field } | undefined {
  const [key = '', inner] = path.split('.');
  const field = fieldOf(level, key);
  return field && { field, part: field.parts.find((part) => part.key === inner) };
}

export class ScanClaims {
  readonly byUnit = new Map<Unit, readonly ScanClaim[]>();
  readonly #paths: readonly string[];
  readonly #finder: ScanFinder;
  readonly #offline: readonly string[];
  #guesser: ScanGuesser | undefined;

  /** `offline` are the collections whose scans are not expected in the folder. */
  constructor(paths: readonly string[], offline: readonly string[]) {
    this.#paths = paths;
    this.#finder = new ScanFinder(paths);
    this.#offline = offline;
  }

  #find(name: string, orNumbered = false): FoundScans {
    const isRefused = isUrl(name) || leadsOut(tidied(name));
    return isRefused ? { pages: [], all: [] } : this.#finder.find(tidied(name), orNumbered);
  }

  #withGuesses(claim: ScanClaim): ScanClaim {
    if (claim.all.length > 0) return claim;
    this.#guesser ??= new ScanGuesser(this.#paths);
    return { ...claim, guesses: this.#guesser.guess(claim.name) };
  }

  /** A page may have any of the rule's size letters, whichever its first page has. */
  #page(number: string, { letters = '' }: ScanRule, orNumbered: boolean): FoundScans {
    if (!letters.includes(number.at(-1) ?? '?')) return this.#find(number, orNumbered);
    const found = [...letters].map((letter) => this.#find(number.slice(0, -1) + letter));
    return {
      pages: found.flatMap(({ pages }) => pages),
      all: found.flatMap(({ all }) => all),
      rivals: found.find(({ rivals }) => rivals)?.rivals,
    };
  }

  #byRule(unit: Unit, rule: ScanRule): ScanClaim[] {
    const box = boxAt(unit, rule.first);
    const isSingle =
      rule.last === undefined && (rule.count === undefined || rule.countedWhen !== undefined) && !box?.part;
    const pages = scanRuns(rule, unit.values).flatMap((run) =>
      box
        ? scanNumbers({ ...run, count: Math.min(run.count, MOST_PAGES) }).map((name): ScanClaim => ({
            name,
            ...box,
            run,
            ...this.#page(name, rule, isSingle && run.count === 1),
          }))
        : [],
    );
    const further = (rule.also ?? []).flatMap((path) => {
      const other = boxAt(unit, path);
      return scanRuns({ first: path }, unit.values).flatMap(({ first: name, about }): ScanClaim[] => {
        const caption = about && other?.field.parts[0] && firstText(about, other.field.parts[0].key);
        return other ? [{ name, ...other, caption, ...this.#find(name) }] : [];
      });
    });
    return [...pages, ...further];
  }

  #byLinks({ level, values }: Unit): ScanClaim[] {
    return level.fields
      .filter(({ role, key }) => role === 'link' && values.has(key))
      .flatMap((field) =>
        (values.get(field.key) ?? []).flatMap((value): ScanClaim[] => {
          const [name, caption] = isGroup(value)
            ? ['href', 'title'].map((key) => firstText(value.parts, key))
            : [showValue(value)];
          const part = field.parts.find(({ key }) => key === 'href');
          return name === undefined ? [] : [{ name, field, part, caption, ...this.#find(name) }];
        }),
      );
  }

  claim(unit: Unit, collection: string, lineOf: (key: string) => number, report: ProblemSink): void {
    const stated = [...(unit.level.scans ? this.#byRule(unit, unit.level.scans) : []), ...this.#byLinks(unit)];
    const tied = stated
      .map((claim) => this.#withGuesses(claim))
      .filter(({ all, guesses }) => (guesses ?? all).length > 0);
    if (tied.length > 0) this.byUnit.set(unit, tied);
    const claims = stated.filter(({ name }) => !isUrl(name));
    const found = claims.filter(({ all }) => all.length > 0);
    if (found.length === 0 && this.#offline.includes(collection)) return;
    const say = ({ field }: ScanClaim, fault: Fault): void => report(fault, lineOf(field.key), field);
    for (const claim of claims) {
      const { name, rivals } = claim;
      if (leadsOut(tidied(name))) say(claim, warning('scan-outside-folder', { name }));
      if (rivals) say(claim, warning('ambiguous-scan', { name, rivals: anyOf(rivals) }));
    }
    const missing = claims.filter(({ all, name }) => all.length === 0 && !leadsOut(tidied(name)));
    if (!missing[0]) return;
    say(
      missing[0],
      warning('missing-scans', {
        count: missing.length,
        total: claims.length,
        missing: someOf(missing.map(({ name }) => name)),
        hasSome: found.length > 0,
      }),
    );
  }

  unclaimed(): string[] {
    const claimed = new Set([...this.byUnit.values()].flat().flatMap(({ all }) => all));
    return this.#paths.filter((path) => !claimed.has(path));
  }
}
