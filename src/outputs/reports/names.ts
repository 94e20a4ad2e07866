// A user names a level or a field by its key or by its label.
import { listOf, message, type Phrase } from '../../i18n/message.ts';
import { suggest } from '../../core/problems/suggest.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { namesIn, type Label } from '../../i18n/label.ts';
import type { PublishedField, PublishedLevel } from '../../view/view.ts';

interface Named {
  readonly key: string;
  readonly label: Label;
  readonly sourceLabel?: string;
}

export function isCalled({ key, label, sourceLabel = key }: Named, written: string): boolean {
  const wanted = written.trim().toLowerCase();
  return [key, sourceLabel, ...namesIn(label)].some((name) => name.toLowerCase() === wanted);
}

/** `系列號` names the level as well as `系列` does. */
export const isLevelCalled = (level: PublishedLevel, written: string): boolean =>
  isCalled(level, written) || level.fields.some((field) => field.key === 'number' && isCalled(field, written));

export function refuseUnknown(noun: Phrase, written: string, known: readonly string[]): never {
  const names = [...new Set(known)];
  const choices = { suggestion: suggest(written, names), count: names.length, names: listOf(names) };
  throw new Refusal('call', message('refusal.unknownChoice', { noun, written, ...choices }));
}

/** The level's fields that were named, in the order in which they were. */
export const fieldsCalled = ({ fields }: PublishedLevel, names: readonly string[]): PublishedField[] => [
  ...new Set(names.flatMap((name) => fields.filter((field) => isCalled(field, name)))),
];
