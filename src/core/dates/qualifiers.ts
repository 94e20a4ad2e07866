// What follows a date in brackets and says what sort it is: `1974 (broadcast)`, `1700 (approximate, Julian)`.
import { saysAbout } from './written-date.ts';

export interface Qualifiers {
  /** What happened then, if it is not the records' making. */
  readonly kind?: string;
  readonly certainty?: string;
  readonly calendar?: string;
}

/** These are dates in the keeping of the records, and no part of their span. */
const KEEPING = ['custody', 'digitized', 'deaccession', 'modified', 'record keeping', 'reproduction'];
const KINDS = new Set([
  ...KEEPING,
  ...'accumulation broadcast bulk collection contribution copyright distribution event existence'.split(' '),
  ...'issued manufacturing publication usage'.split(' '),
]);
const CERTAINTIES = new Set(['approximate', 'inferred', 'questionable']);
const ENDING = /^(.*\S) \(([^()]+)\)$/s;

function qualifierIn(item: string): Qualifiers | undefined {
  const word = item.toLowerCase();
  if (KINDS.has(word)) return { kind: word };
  if (CERTAINTIES.has(word)) return { certainty: word };
  if (word === 'julian') return { calendar: word };
  const [, kind, certainty, calendar] = /^(?:type: (.+)|certainty: (.+)|(.+) calendar)$/.exec(word) ?? [];
  if (kind) return { kind };
  if (certainty) return { certainty };
  return calendar ? { calendar } : undefined;
}

/** The wording without its qualifiers, and what those say. */
export function splitQualifiers(wording: string): readonly [bare: string, stated: Qualifiers] {
  const [, bare, items] = (wording.endsWith(')') && ENDING.exec(wording)) || [];
  const found = items?.split(/, ?/).map(qualifierIn) ?? [];
  return bare === undefined || found.includes(undefined) ? [wording, {}] : [bare, Object.assign({}, ...found)];
}

function certaintyIn(bare: string): string | undefined {
  if (saysAbout(bare.normalize('NFKC'))) return 'approximate';
  if (/\d{4}\?/.test(bare)) return 'questionable';
  return undefined;
}

/** Those in brackets, and those that the wording has in words of its own, such as `circa`. */
export function qualifiersOf(wording: string): Qualifiers {
  const [bare, stated] = splitQualifiers(wording);
  const kind = /\b(bulk|predominant)/i.test(bare) ? 'bulk' : undefined;
  return { kind: stated.kind ?? kind, certainty: stated.certainty ?? certaintyIn(bare), calendar: stated.calendar };
}

/** Adds those that the wording does not say already. */
export function withQualifiers(wording: string, wanted: Qualifiers): string {
  const [bare, stated] = splitQualifiers(wording);
  const evident = qualifiersOf(bare);
  const [kind, certainty, calendar] = (['kind', 'certainty', 'calendar'] as const).map((key) => {
    const word =
      stated[key] ??
      wanted[key]
        ?.toLowerCase()
        .replace(/[_(),=\s]+/g, ' ')
        .trim();
    return word === evident[key] ? undefined : word;
  });
  const items = [
    kind && (KINDS.has(kind) ? kind : `type: ${kind}`),
    certainty && (CERTAINTIES.has(certainty) ? certainty : `certainty: ${certainty}`),
    calendar && (calendar === 'julian' ? 'Julian' : `${calendar} calendar`),
  ].filter(Boolean);
  return items.length === 0 ? wording : `${bare} (${items.join(', ')})`;
}

export const isDateOfKeeping = (wording = ''): boolean => KEEPING.includes(splitQualifiers(wording)[1].kind ?? '');
