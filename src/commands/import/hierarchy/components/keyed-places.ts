// In a scheme of any depth: the planned unit for an identifier that is already settled.
import { addressOf } from '../../../../core/catalogue/address.ts';
import { levelNamed } from '../../../../core/catalogue/placement.ts';
import type { Level, Scheme } from '../../../../core/schemes/scheme.ts';
import { withoutMarks } from '../../../../core/text/inline.ts';
import type { PlannedCollection, PlannedUnit } from '../../planned-unit.ts';
import type { Description } from './description.ts';

const LONGEST_NAME = 32;

export function textAt({ values }: Pick<Description, 'values'>, key: string): string | undefined {
  const value = [values.get(key)].flat()[0];
  return typeof value === 'string' && value !== '' ? withoutMarks(value) : undefined;
}

/** The level whose fields a unit has, which is the scheme's last unless it names another. */
export function levelFor(scheme: Scheme, written: string | undefined): Level {
  const level = levelNamed(scheme, written) ?? scheme.levels.at(-1);
  if (!level) throw new Error(`The scheme ${scheme.name} has no levels.`);
  return level;
}

export function keyedChild(
  plannedCollection: PlannedCollection,
  parent: PlannedUnit,
  identifier: string,
  description: Description,
): PlannedUnit {
  const found = plannedCollection.find(identifier);
  if (found) return found;
  const { scheme } = parent;
  const level = levelFor(scheme, textAt(description, 'level'));
  const reference = textAt(description, 'identifier');
  // A hash key is unreadable, so the file is named after the unit. The name is short, since folders nest deep.
  const words =
    reference === identifier ? identifier : [reference, textAt(description, level.title)].filter(Boolean).join(' ');
  const name = addressOf([...(words || identifier)].slice(0, LONGEST_NAME).join(''));
  const plannedUnit = plannedCollection.add({ scheme, level, identifier, name }, parent);
  plannedUnit.isKeyed = reference !== identifier;
  return plannedUnit;
}
