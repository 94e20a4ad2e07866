import { showValue, showValues } from '../../core/catalogue/value.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { rememberedWeakly } from '../../core/text/remembered.ts';
import type { PublishedLevel, PublishedUnit } from '../../view/view.ts';
import { readProse } from '../../core/text/prose.ts';
import { shorten } from '../../core/text/shorten.ts';
import { showSpan } from '../../core/dates/archival-date.ts';

/** In the order of the detailed display. */
const summaryKeys = rememberedWeakly((level: PublishedLevel): string[] =>
  level.detail
    .filter((reference) => (reference.level ?? level.key) === level.key)
    .map(({ key }) => key)
    .filter((key) => fieldOf(level, key)?.marc?.startsWith('520')),
);

/** The opening of the note that the scheme maps to a summary. */
export function summaryOf({ level, values }: PublishedUnit, limit: number): string | undefined {
  const key = summaryKeys(level).find((one) => values.has(one));
  if (key === undefined) return undefined;
  const opening = readProse(showValue(values.get(key)?.[0] ?? '')).find((block) => block.kind === 'paragraph');
  if (opening?.kind !== 'paragraph') return undefined;
  const whole = opening.lines.map((line) => line.map(({ text }) => text).join('')).join('\n');
  const short = shorten(whole, limit);
  // It does not end in the middle of a word.
  return short === whole ? whole : short.replace(/[,;:]? \p{sc=Latin}*…$/u, '…');
}

/** As its record words them, or else those of what lies beneath. */
export const datesOf = ({ values, level, span }: PublishedUnit): string =>
  showValues(values.get(level.date) ?? []) || (span ? showSpan(span) : '');
