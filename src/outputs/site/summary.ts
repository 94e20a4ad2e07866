import { showValue } from '../../core/catalogue/value.ts';
import { shown } from '../../view/display.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { readProse } from '../../core/text/prose.ts';
import { shorten } from '../../core/text/shorten.ts';

/** The opening of the note that the scheme maps to a summary. */
export function summaryOf(unit: PublishedUnit, limit: number): string | undefined {
  const entry = unit.level.detail
    .map((reference) => shown(unit, reference))
    .find((one) => one?.owner === unit && one.field.marc?.startsWith('520'));
  const opening = readProse(showValue(entry?.values[0] ?? '')).find((block) => block.kind === 'paragraph');
  if (opening?.kind !== 'paragraph') return undefined;
  return shorten(opening.lines.map((line) => line.map(({ text }) => text).join('')).join('\n'), limit);
}
