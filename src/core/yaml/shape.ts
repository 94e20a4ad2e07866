// Checks settings, schemes and vocabularies against a Zod shape, in an archivist's words rather than Zod's.
import { z } from 'zod';
import { suggest } from '../problems/suggest.ts';
import { message, type MessageCode, type Phrase } from '../../i18n/message.ts';
import { inAnyLanguage, type Label } from '../../i18n/label.ts';
import { LANGUAGE_TAG, languageKey, localeOf } from '../../i18n/languages.ts';
import { error, type Fault, type ProblemSink } from '../problems/problem.ts';
import { lineAt, toPlain, type YamlNode } from './node.ts';

/** Zod carries a message as text, so it is given the code. */
export const shapeCode = (code: Extract<MessageCode, `shape.${string}`>): string => code;

/** Zod's own words stand where a shape has none of ours. */
const reasonOf = (issued: string): Phrase => (issued.startsWith('shape.') ? message(issued as MessageCode) : issued);

export const text = z.string().trim().min(1, shapeCode('shape.empty'));
export const flag = z.stringbool({ error: shapeCode('shape.flag') });
export const count = z
  .string()
  .regex(/^[1-9]\d*$/, shapeCode('shape.count'))
  .transform(Number);

/** One text or a list of them. */
export const texts = z.union([text.transform((one) => [one]), z.array(text)]);

export const languageTag = text.refine(
  (tag) => LANGUAGE_TAG.test(tag) && localeOf(tag) !== undefined,
  shapeCode('shape.languageTag'),
);

/** One text for every language, or a text under each language's tag. */
export const translated = z.union([
  text.transform(inAnyLanguage),
  z
    .record(languageTag, text)
    .refine((texts) => Object.keys(texts).length > 0, shapeCode('shape.noLanguage'))
    .refine((texts) => {
      const tags = Object.keys(texts);
      return new Set(tags.map(languageKey)).size === tags.length;
    }, shapeCode('shape.languageTwice'))
    .transform((texts): Label =>
      Object.fromEntries(Object.entries(texts).map(([tag, one]) => [languageKey(tag), one])),
    ),
]);

/** A mapping whose unknown keys are refused with the nearest known one. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
  });
}

function reportIssue(
  issue: z.core.$ZodIssue,
  within: readonly PropertyKey[],
  root: YamlNode,
  report: ProblemSink,
): void {
  const path = [...within, ...issue.path];
  const say = (fault: Fault, at = path): void => report(fault, lineAt(root, at), at.map(String).join('.'));
  if (issue.code === 'invalid_union') {
    const isWrongKind = (inner: z.core.$ZodIssue): boolean => inner.code === 'invalid_type' && inner.path.length === 0;
    const meant = issue.errors.find((issues) => !issues.some(isWrongKind)) ?? issue.errors[0] ?? [];
    for (const inner of meant) reportIssue(inner, path, root, report);
  } else if (issue.code === 'unrecognized_keys') {
    const known = issue.message.startsWith('Unrecognized') ? [] : issue.message.split(' ');
    for (const key of issue.keys) say(error('unknown-key', { suggestion: suggest(key, known) }), [...path, key]);
  } else if (issue.code === 'invalid_value') {
    say(
      error('not-a-choice', {
        input: String(issue.input),
        suggestion: suggest(String(issue.input), issue.values.map(String)),
      }),
    );
  } else if (issue.code === 'invalid_type') {
    if (issue.input === undefined) say(error('missing-key'));
    else say(error('wrong-shape', { expected: issue.expected }));
  } else if (issue.code === 'invalid_key')
    say(error('bad-key', { reason: reasonOf(issue.issues[0]?.message ?? issue.message) }));
  else say(error('bad-value', { reason: reasonOf(issue.message) }));
}

export function readShape<Output>(shape: z.ZodType<Output>, node: YamlNode, report: ProblemSink): Output | undefined {
  const result = shape.safeParse(toPlain(node), { reportInput: true });
  for (const issue of result.error?.issues ?? []) reportIssue(issue, [], node, report);
  return result.data;
}
