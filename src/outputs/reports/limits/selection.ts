// The units that all of a request's limits let through.
import { message } from '../../../i18n/message.ts';
import { isDate } from '../../../core/catalogue/value.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { isLevelCalled } from '../names.ts';
import { isAboutOpening, type Part } from '../parts.ts';
import type { ReportChoices } from '../request.ts';
import { limitsWork, workWithin } from './cataloguing.ts';
import { daysWithin, refuseReversed } from './days.ts';
import { numbersWithin } from './numbers.ts';
import { referencesWithin } from './references.ts';

export interface Selection {
  /** The unit itself meets every limit. */
  has(unit: PublishedUnit): boolean;
  /** It does, or something beneath it does: a file is in a range of dates by its items. */
  holds(unit: PublishedUnit): boolean;
}

type Test = (unit: PublishedUnit) => boolean;

function sharedTests(choices: ReportChoices): Test[] {
  const tests: Test[] = [];
  const { level, record } = choices;
  const isInTime = daysWithin(message('refusal.noun.dates'), { from: choices.dateFrom, to: choices.dateTo });
  if (isInTime) tests.push((unit) => unit.values.get(unit.level.date)?.filter(isDate).some(isInTime) ?? false);
  const workOn = workWithin(choices);
  if (limitsWork(choices)) tests.push((unit) => workOn(unit).length > 0);
  if (level !== undefined) tests.push((unit) => isLevelCalled(unit.level, level));
  const path = record?.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  if (path !== undefined) tests.push((unit) => `${unit.record}/`.startsWith(`${path}/`));
  return tests;
}

export function select(parts: readonly Part[], choices: ReportChoices): Selection {
  const shared = sharedTests(isAboutOpening(parts) ? { ...choices, since: undefined, until: undefined } : choices);
  const isBounded = (choices.from ?? choices.to) !== undefined;
  const bounded = parts.map((part) => ({ part, range: isBounded ? referencesWithin(part, choices) : undefined }));
  if (bounded.every(({ range }) => range?.isReversed)) refuseReversed(message('refusal.noun.identifiers'), choices);
  const chosen = new Set<PublishedUnit>();
  const holders = new Set<PublishedUnit>();
  for (const { part, range } of bounded) {
    const tests = [...numbersWithin(part.scheme, choices), ...(range ? [range.has] : []), ...shared];
    for (const unit of part.units) {
      if (!tests.every((test) => test(unit))) continue;
      chosen.add(unit);
      for (let up: PublishedUnit | undefined = unit; up && !holders.has(up); up = up.parent) holders.add(up);
    }
  }
  return { has: (unit) => chosen.has(unit), holds: (unit) => holders.has(unit) };
}
