// What a unit takes from its published children where it states nothing itself: a 案's count, numbers and signatories.
import { isGroup, showValue, type Value } from '../core/catalogue/value.ts';
import { COUNT, fieldOf } from '../core/schemes/scheme.ts';
import type { DraftUnit, PublishedUnit } from '../view/view.ts';

export function gatherFromChildren(unit: DraftUnit): void {
  // The staff edition counts what the public does, unless the unit is itself withheld, so that the two agree.
  const children = unit.children.filter(({ internal }) => unit.internal || !internal);
  const fields =
    children.length === 0
      ? []
      : unit.level.fields.filter((field) => field.gather !== undefined && !unit.values.has(field.key));
  if (fields.length === 0) return;
  const gathered = new Map<string, readonly Value[]>();
  const targets = new Map<string, PublishedUnit>(unit.targets);
  for (const { key, gather: source = '', role, internal } of fields) {
    const givers = children.filter(({ level }) => internal || !fieldOf(level, source)?.internal);
    const values =
      source === COUNT ? [String(children.length)] : givers.flatMap((child) => child.values.get(source) ?? []);
    const distinct = [
      ...new Map(
        values.map((value) => [showValue(value), isGroup(value) ? { ...value, filled: undefined } : value]),
      ).values(),
    ];
    if (distinct.length > 0) gathered.set(key, distinct);
    if (role === 'unit') for (const child of givers) targets.set(child.reference ?? '', child);
    const names = givers.flatMap((child) => child.names.filter((link) => link.key === source));
    unit.names = [...unit.names, ...new Map(names.map((link) => [link.entry, { ...link, key }])).values()];
  }
  unit.values = new Map(
    unit.level.fields.flatMap(({ key }) => {
      const values = unit.values.get(key) ?? gathered.get(key);
      return values ? [[key, values] as const] : [];
    }),
  );
  unit.gathered = [...gathered.keys()];
  unit.targets = targets;
}
