// Who added a record and who last updated it, from its cataloguing record.
import { message } from '../../../i18n/message.ts';
import { isDate, showValues } from '../../../core/catalogue/value.ts';
import type { ArchivalDate } from '../../../core/dates/archival-date.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { ReportChoices } from '../request.ts';
import { daysWithin } from './days.ts';

export interface Work {
  readonly unit: PublishedUnit;
  readonly kind: 'new' | 'updated';
  readonly who: string;
  readonly when?: ArchivalDate;
}

const FIELDS = [
  ['new', 'cataloguer', 'catalogued'],
  ['updated', 'modifier', 'modified'],
] as const;

function workOn(unit: PublishedUnit): Work[] {
  const all = FIELDS.map(([kind, name, date]): Work => {
    const when = unit.values.get(date)?.find(isDate);
    return { unit, kind, when, who: showValues(unit.values.get(name) ?? []) };
  }).filter(({ who, when }) => who !== '' || when);
  const [first, second] = all;
  // A record that was never updated may repeat its first entry.
  return first && second && first.who === second.who && first.when?.start === second.when?.start ? [first] : all;
}

export const limitsWork = ({ since, until, cataloguer, work = 'both' }: ReportChoices): boolean =>
  (since ?? until ?? cataloguer) !== undefined || work !== 'both';

/** The date, the person and the kind must all be true of one piece of work. */
export function workWithin(choices: ReportChoices): (unit: PublishedUnit) => Work[] {
  const { since, until, cataloguer, work = 'both' } = choices;
  const isInTime = daysWithin(message('refusal.noun.cataloguingDates'), { from: since, to: until });
  const isWanted = ({ kind, who, when }: Work): boolean =>
    (work === 'both' || work === kind) &&
    (cataloguer === undefined || cataloguer.toLowerCase() === who.toLowerCase()) &&
    (!isInTime || (when !== undefined && isInTime(when)));
  return (unit) => workOn(unit).filter(isWanted);
}
