// An embargo ends by itself, so `check` gives notice of it in time for someone to look.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Restriction } from '../../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { dayAfter, isoDay } from '../../core/dates/archival-date.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { accessOf, type Access } from '../../gate/access.ts';

const DAYS_OF_NOTICE = 90;

/** Images open no earlier than their record. */
const dayOf = ({ record, images }: Access, { closes }: Restriction): number =>
  closes === 'record' ? record : Math.max(record, images);

/** How many units beneath this one become public when the restriction ends. */
function countOpening(unit: Unit, access: Access, restriction: Restriction): number {
  return unit.children.reduce((count, child) => {
    const own = accessOf(child, access);
    return dayOf(own, restriction) === restriction.opens ? count + 1 + countOpening(child, own, restriction) : count;
  }, 0);
}

export function reportComingOpenings({ collections, authorities, today }: Catalogue, problems: Problem[]): void {
  const horizon = dayAfter(today, DAYS_OF_NOTICE);
  const visit = (unit: Unit, above: Access | undefined): void => {
    if (unit.children.length + unit.restrictions.length === 0) return;
    const access = accessOf(unit, above);
    for (const restriction of unit.restrictions) {
      const { closes, opens, line } = restriction;
      const isDecisive = dayOf(access, restriction) === opens && (!above || dayOf(above, restriction) !== opens);
      if (opens <= today || opens > horizon || !isDecisive) continue;
      const count = countOpening(unit, access, restriction);
      const fault = warning('opens-soon', { closes, identifier: unit.identifier, count, opens: isoDay(opens) });
      reporter(problems, unit.file)(fault, line, closes === 'record' ? 'closed_until' : 'images_closed_until');
    }
    for (const child of unit.children) visit(child, access);
  };
  for (const { top } of collections) visit(top, undefined);
  for (const { unit } of authorities.all) visit(unit, undefined);
}
