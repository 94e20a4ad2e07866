// A user names a level or a field by its key or by its label.
import { Refusal } from '../../core/problems/problem.ts';
import type { PublishedField, PublishedLevel } from '../../view/view.ts';
import type { Label } from '../../core/text/label.ts';
import { suggest } from '../../core/text/nearest.ts';

interface Named {
  readonly key: string;
  readonly label: Label;
}

export function isCalled({ key, label }: Named, written: string): boolean {
  const wanted = written.trim().toLowerCase();
  return [key, label.zh, label.en].some((name) => name.toLowerCase() === wanted);
}

/** `系列號` names the level as well as `系列` does. */
export const isLevelCalled = (level: PublishedLevel, written: string): boolean =>
  isCalled(level, written) || level.fields.some((field) => field.key === 'number' && isCalled(field, written));

export function refuseUnknown(noun: string, written: string, known: readonly string[]): never {
  const names = [...new Set(known)];
  const choices = names.length === 0 ? '' : `Choose from: ${names.join(', ')}.`;
  throw new Refusal('call', `There is no ${noun} "${written}" here. ${suggest(written, names)}${choices}`.trim());
}

/** The level's fields that were named, in the order in which they were. */
export const fieldsCalled = ({ fields }: PublishedLevel, names: readonly string[]): PublishedField[] => [
  ...new Set(names.flatMap((name) => fields.filter((field) => isCalled(field, name)))),
];
