// Whether a movement is complete, and whether the records' restrictions allow it.
import type { StoreroomRecord } from '../../core/catalogue/storeroom.ts';
import { showValue } from '../../core/catalogue/value.ts';
import { latest } from '../../core/dates/archival-date.ts';
import { error, warning, type Fault } from '../../core/problems/problem.ts';
import type { Purpose } from '../../core/schemes/field-kinds.ts';
import { fieldOf, type Scheme } from '../../core/schemes/scheme.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import type { Movement } from '../../view/storeroom.ts';
import { ancestorsOf, unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { spanIn } from './link-storeroom.ts';

export type Say = (key: string, fault: Fault) => void;

/** A series that lies in several boxes does not all leave with one of them. */
export const unitsMovedBy = ({ records, containers }: Movement): PublishedUnit[] => [
  ...new Set([
    ...unitsInOrder([...records, ...containers.flatMap((container) => container.records)]),
    ...containers.flatMap(({ contents }) => contents),
  ]),
];

function obstacleIn(unit: PublishedUnit, { circulation }: Scheme, purpose: Purpose): Phrase | undefined {
  if (unit.internal && purpose !== 'conservation') return message('site.internal');
  for (const { field, allows, of } of circulation) {
    const value = of.includes(purpose)
      ? unit.values
          .get(field)
          ?.map(showValue)
          .find((one) => !allows.includes(one))
      : undefined;
    if (value !== undefined)
      return message('site.labelled', { label: fieldOf(unit.level, field)?.label ?? field, value });
  }
  return undefined;
}

export function checkRestrictions(movement: Movement, schemeOf: (unit: PublishedUnit) => Scheme, say: Say): void {
  const { purpose, values, isReturned } = movement;
  // Today's restrictions say nothing of a loan that is over.
  if (!purpose || isReturned || (values.has('approver') && values.has('reason'))) return;
  const moved = unitsMovedBy(movement);
  for (const unit of new Set([...moved, ...moved.flatMap(ancestorsOf)])) {
    const obstacle = obstacleIn(unit, schemeOf(unit), purpose);
    if (obstacle)
      return say(
        values.has('approver') ? 'reason' : 'approver',
        error('movement-forbidden', { record: unit.reference ?? unit.title, obstacle }),
      );
  }
}

export function checkParticulars({ purpose, values, out }: Movement, record: StoreroomRecord, say: Say): void {
  if (!values.has('records') && !values.has('containers')) say('records', error('empty-movement'));
  if (purpose === 'reader' && !values.has('reader')) say('reader', error('movement-without-ticket'));
  for (const key of ['out', 'due', 'returned'].filter((one) => values.has(one))) {
    const span = spanIn(record, key);
    if (!span || (out !== undefined && latest(span.end) < out)) say(key, error('bad-movement-date'));
  }
}

/** Gives a check that remembers what is out. */
export function doubleLoanChecker(): (movement: Movement, say: Say) => void {
  const out = new Map<object, Movement>();
  return (movement, say) => {
    const things = movement.isReturned
      ? []
      : [...movement.containers, ...unitsMovedBy(movement).filter(({ children }) => children.length === 0)];
    const other = things.map((thing) => out.get(thing)).find(Boolean);
    if (other)
      say(movement.containers.length > 0 ? 'containers' : 'records', warning('already-out', { file: other.file }));
    for (const thing of things) out.set(thing, movement);
  };
}
