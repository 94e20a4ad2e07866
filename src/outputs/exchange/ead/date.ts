// A date's attributes, and the text that stands with them.
import { isoSpan, spanOf, yearOf, type ArchivalDate, type Span } from '../../../core/dates/archival-date.ts';
import { qualifiersOf, splitQualifiers, withQualifiers } from '../../../core/dates/qualifiers.ts';
import { wordingOf } from '../../../core/dates/write-date.ts';
import type { Attributes } from '../xml.ts';
import type { EadVersion } from './version.ts';

export const LUNAR_CALENDAR = 'chinese-lunar';
/** The schema of EAD 2002 takes no earlier year in `normal`. */
const FIRST_NORMAL_YEAR = -3000;

export const normalOf = (span: Span | undefined): string | undefined =>
  span && yearOf(span.start) >= FIRST_NORMAL_YEAR ? isoSpan(span) : undefined;

/** EAD3 takes one word, and the schema's idea of a letter is narrow. */
const asToken = (text: string | undefined): string | undefined => text?.replace(/[^\w.À-ÖØ-öø-ÿ-]+/g, '_');

export function dateAttributes(date: ArchivalDate, name: string, version: EadVersion): Attributes {
  const span = spanOf(date);
  const { kind, certainty, calendar } = date.wording === undefined ? {} : qualifiersOf(date.wording);
  const isRange = span !== undefined && (span.start !== span.end || span.openAt !== undefined);
  const type = kind === 'bulk' ? kind : isRange ? 'inclusive' : undefined;
  return {
    normal: normalOf(span),
    certainty: date.isApproximate ? 'approximate' : asToken(certainty),
    calendar: date.calendar ? LUNAR_CALENDAR : asToken(calendar),
    // EAD3's Schematron refuses `bce` by a slip, and `normal` has the sign.
    era: version === 2002 && span && span.end < 0 ? 'bce' : undefined,
    ...(name === 'unitdate'
      ? { datechar: kind === 'bulk' ? undefined : asToken(kind), [version === 3 ? 'unitdatetype' : 'type']: type }
      : {}),
  };
}

/** Without the qualifiers that an import would put back from the attributes, just as they are. */
export function dateText(date: ArchivalDate, name: string): string {
  const wording = wordingOf(date);
  const [bare, stated] = splitQualifiers(wording);
  if (bare === wording) return wording;
  const isSaid = name === 'unitdate' && stated.kind !== 'bulk' && !/[^ -~]/.test(wording.slice(bare.length));
  return isSaid && withQualifiers(bare, stated) === wording ? bare : wording;
}
