// The `position` that each child needs, so that the catalogue lists them as the source does.
import { naturalOrder } from '../../../core/text/natural-order.ts';
import type { PlannedUnit } from '../planned-unit.ts';

/** Leaves room, so that a sibling added later changes no other record. */
const STEP = 10;

function firstRealIdentifier(plannedUnit: PlannedUnit): string | undefined {
  if (!plannedUnit.isProvisional) return plannedUnit.identifier;
  return plannedUnit.children
    .flatMap((child) => firstRealIdentifier(child) ?? [])
    .reduce<string | undefined>((a, b) => (a !== undefined && naturalOrder(a, b) < 0 ? a : b), undefined);
}

/** Units whose identifiers were made up are ordered by the first real one beneath them, or else as the table has them. */
function provisionalPositions(parent: PlannedUnit): Map<PlannedUnit, number> {
  const unordered = parent.children
    .filter((child) => child.isProvisional && !child.existing)
    .map((plannedUnit) => ({ plannedUnit, first: firstRealIdentifier(plannedUnit) }));
  unordered.sort((a, b) =>
    a.first === undefined || b.first === undefined
      ? Number(a.first === undefined) - Number(b.first === undefined)
      : naturalOrder(a.first, b.first),
  );
  const last = parent.existing?.children.reduce((most, { position = 0 }) => Math.max(most, position), 0) ?? 0;
  return new Map(unordered.map(({ plannedUnit }, at) => [plannedUnit, last + at + 1]));
}

/** Numbers for the children that have none, between those that do. Undefined if there is no room. */
function inGaps(order: readonly PlannedUnit[]): Map<PlannedUnit, number> | undefined {
  const positions = new Map<PlannedUnit, number>();
  let last = 0;
  let waiting: PlannedUnit[] = [];
  for (const plannedUnit of [...order, undefined]) {
    const position = plannedUnit ? plannedUnit.existing?.position : last + STEP * (waiting.length + 1);
    if (position === undefined) {
      if (plannedUnit) waiting.push(plannedUnit);
      continue;
    }
    const step = Math.floor((position - last) / (waiting.length + 1));
    if (step < 1) return undefined;
    waiting.forEach((one, at) => positions.set(one, last + step * (at + 1)));
    last = position;
    waiting = [];
  }
  return positions;
}

/** `nameOf` gives what a child is sorted by when it has no position. */
export function positionsUnder(parent: PlannedUnit, nameOf: (child: PlannedUnit) => string): Map<PlannedUnit, number> {
  const { order } = parent;
  if (!order) return provisionalPositions(parent);
  const placeOf = ({ existing }: PlannedUnit): number => existing?.position ?? Number.MAX_SAFE_INTEGER;
  const isInOrder = order.every((plannedUnit, at) => {
    const before = order[at - 1];
    return !before || (placeOf(before) - placeOf(plannedUnit) || naturalOrder(nameOf(before), nameOf(plannedUnit))) < 0;
  });
  if (isInOrder) return new Map();
  return inGaps(order) ?? new Map(order.map((plannedUnit, at) => [plannedUnit, STEP * (at + 1)]));
}
