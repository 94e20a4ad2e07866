// Counts and date spans for ancestors, worked out from what is published and nothing else.
import { isDate, type Values } from '../core/catalogue/value.ts';
import { spanOf, widen, type Span } from '../core/dates/archival-date.ts';
import type { PublishedLevel, PublishedUnit } from '../view/view.ts';
import { isDateOfKeeping } from '../core/dates/qualifiers.ts';

const NO_HOLDINGS: PublishedUnit['holdings'] = [];

export function rollUpSpan(
  level: PublishedLevel,
  values: Values,
  children: readonly PublishedUnit[],
): Span | undefined {
  let span: Span | undefined;
  for (const value of values.get(level.date) ?? [])
    if (isDate(value) && !isDateOfKeeping(value.wording)) span = widen(span, spanOf(value));
  for (const child of children) span = widen(span, child.span);
  return span;
}

export function rollUpHoldings(children: readonly PublishedUnit[]): PublishedUnit['holdings'] {
  if (children.length === 0) return NO_HOLDINGS;
  // By key, so that two schemes in one tree count their files together.
  const counts = new Map<string, [PublishedLevel, number]>();
  const add = (level: PublishedLevel, count: number): void => {
    const entry = counts.get(level.key);
    if (entry) entry[1] += count;
    else counts.set(level.key, [level, count]);
  };
  for (const child of children) {
    add(child.level, 1);
    for (const [level, count] of child.holdings) add(level, count);
  }
  return [...counts.values()].sort(([a], [b]) => b.height - a.height);
}
