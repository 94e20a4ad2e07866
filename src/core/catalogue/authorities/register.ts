// The authority records, and which of them a name means.
import { earliest, latest, showYear, yearOf, type Day, type Span } from '../../dates/archival-date.ts';
import { spanOfAll } from '../../dates/write-date.ts';
import type { Unit } from '../unit.ts';
import { isDate, isGroup, showValue, type Values } from '../value.ts';
import type { Kind } from './kinds.ts';

export interface Authority {
  readonly kind: Kind;
  /** Its record. The identifier is unique within its kind, and is in its address. */
  readonly unit: Unit;
  readonly name: string;
}

/** Either end may be unknown. */
export interface Life {
  readonly start?: number;
  readonly end?: number;
}

/** In `yyyymmdd`: a person with one known date is taken to have lived at most this long. */
const LONGEST_LIFE = 110_0000;

/** Equal for one name in any case, width or spacing. Variant characters stay apart, since 余 and 餘 are two surnames. */
export const headingKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|[.,]$/g, '');

const spanAt = (values: Values, key: string): Span | undefined => spanOfAll((values.get(key) ?? []).filter(isDate));

export function lifeOf(values: Values): Life {
  // An open range keeps its open end.
  const whole = values.get('date')?.find(isDate);
  return {
    start: spanAt(values, 'born')?.start ?? (whole?.start || undefined),
    end: spanAt(values, 'died')?.end ?? (whole?.end || undefined),
  };
}

const yearText = (day: Day): string => (day < 0 ? showYear(yearOf(day)) : String(yearOf(day)));

/** `1617–1684`, `?–1813`, or nothing. */
export function lifeYears({ start, end }: Life): string {
  return start || end ? `${start ? yearText(start) : '?'}–${end ? yearText(end) : ''}` : '';
}

export function otherNamesOf(values: Values): string[] {
  return (values.get('other_names') ?? [])
    .flatMap((value) => (isGroup(value) ? (value.parts.get('name') ?? []) : value))
    .map(showValue);
}

/** A unit's own dates, or else those of the nearest unit above that has any. */
export function datingOf(lineage: readonly { level: { date: string }; values: Values }[]): Span | undefined {
  for (const { level, values } of lineage) {
    const span = spanAt(values, level.date);
    if (span) return span;
  }
  return undefined;
}

function livedDuring({ kind, unit }: Authority, span: Span): boolean {
  const { start, end } = lifeOf(unit.values);
  const reach = kind === 'people' ? LONGEST_LIFE : Infinity;
  const first = start ? earliest(start) : (end ?? -Infinity) - reach;
  const last = end ? latest(end) : (start ?? Infinity) + reach;
  return first <= latest(span.end) && last >= earliest(span.start);
}

export class Register {
  readonly all: readonly Authority[];
  /** Those that some record mentions, whether or not it is public. */
  readonly used = new Set<Authority>();
  readonly #byName = new Map<string, Authority[]>();

  constructor(all: readonly Authority[]) {
    this.all = all;
    for (const authority of all) {
      for (const key of new Set([authority.name, ...otherNamesOf(authority.unit.values)].map(headingKey)))
        this.#byName.set(key, [...(this.#byName.get(key) ?? []), authority]);
    }
  }

  #bearing(name: string, kinds: readonly Kind[]): Authority[] {
    const bearers = this.#byName.get(headingKey(name)) ?? [];
    const kind = kinds.find((wanted) => bearers.some((bearer) => bearer.kind === wanted));
    return bearers.filter((bearer) => bearer.kind === kind);
  }

  /**
   * One authority if the name is settled, and else none or several. `chosen` are the ids that the record names, and
   * `dating` its dates. A work's short name may be followed by a page.
   */
  candidates(
    name: string,
    kinds: readonly Kind[],
    chosen: readonly string[],
    dating: () => Span | undefined,
  ): Authority[] {
    if (this.all.length === 0) return [];
    let bearers = this.#bearing(name, kinds);
    if (bearers.length === 0 && kinds.includes('works')) bearers = this.#bearing(splitLocator(name)[0], kinds);
    if (bearers.length < 2) return bearers;
    const named = bearers.filter(({ unit }) => chosen.includes(unit.identifier));
    const span = dating();
    const living = (named.length > 0 ? named : bearers).filter(
      (bearer) => span === undefined || livedDuring(bearer, span),
    );
    return living.length > 0 ? living : named.length > 0 ? named : bearers;
  }
}

/** `劉1998，頁140` is a short name and a place in the work. */
function splitLocator(text: string): readonly [name: string, locator: string] {
  const [, name = text, locator = ''] = /^(.+?)\s*[,，:：]\s*((?:頁|卷|冊|第|pp?\.|vol\.|\d).*)$/i.exec(text) ?? [];
  return [name, locator];
}

/** What a reference says beyond its work's short name. */
export const locatorIn = (text: string, name: string): string =>
  headingKey(text) === headingKey(name) ? '' : splitLocator(text)[1];
