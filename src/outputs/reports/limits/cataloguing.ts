// Who added a record and who last updated it, from its cataloguing record.
import { message } from '../../../i18n/message.ts';
import { isDate, showValues } from '../../../core/catalogue/value.ts';
import type { ArchivalDate } from '../../../core/dates/archival-date.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { ReportChoices } from '../request.ts';
import { daysWithin } from './days.ts';
import type { ReportRequest } from '../request.ts';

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
  const stated =
    first && second && first.who === second.who && first.when?.start === second.when?.start ? [first] : all;
  const updates = (unit.updates ?? []).map(({ who, day }): Work => ({
    unit,
    who,
    kind: 'updated',
    when: { kind: 'date', start: day, end: day },
  }));
  // The record shows the latest of git's updates, or else one that an earlier system stated.
  const isInGit = ({ kind, who, when }: Work): boolean =>
    kind === 'updated' && updates.some((update) => update.who === who && update.when?.start === when?.start);
  return [...stated.filter((work) => !isInGit(work)), ...updates];
}

export const limitsWork = ({ since, until, cataloguer, work = 'both' }: ReportChoices): boolean =>
  (since ?? until ?? cataloguer) !== undefined || work !== 'both';

/** A member of staff goes by a name or a code, and a record may state either. A group's code means all its members. */
function namesFor(written: string, staff: ReportRequest['staff'] = []): Set<string> {
  const wanted = written.toLowerCase();
  const members = staff.filter(({ login, name, code, groupCode }) =>
    [login, name, code, groupCode].some((one) => one?.toLowerCase() === wanted),
  );
  return new Set([
    wanted,
    ...members.flatMap(({ login, name, code = login }) => [login, name, code].map((one) => one.toLowerCase())),
  ]);
}

/** The date, the person and the kind must all be true of one piece of work. */
export function workWithin(choices: ReportChoices & Pick<ReportRequest, 'staff'>): (unit: PublishedUnit) => Work[] {
  const { since, until, cataloguer, work = 'both' } = choices;
  const isInTime = daysWithin(message('refusal.noun.cataloguingDates'), { from: since, to: until });
  const names = cataloguer === undefined ? undefined : namesFor(cataloguer, choices.staff);
  const isWanted = ({ kind, who, when }: Work): boolean =>
    (work === 'both' || work === kind) &&
    (names?.has(who.toLowerCase()) ?? true) &&
    (!isInTime || (when !== undefined && isInTime(when)));
  return (unit) => workOn(unit).filter(isWanted);
}
