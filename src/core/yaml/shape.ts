// Checks settings, schemes and vocabularies against a Zod shape, in an archivist's words rather than Zod's.
import { z } from 'zod';
import { error, type ProblemSink } from '../problems/problem.ts';
import { sameInBoth, type Label } from '../text/label.ts';
import { suggest } from '../text/nearest.ts';
import { lineAt, toPlain, type YamlNode } from './node.ts';

export const text = z.string().trim().min(1, 'It is empty.');
export const flag = z.stringbool({ error: 'It must be true or false.' });
export const count = z
  .string()
  .regex(/^[1-9]\d*$/, 'It must be a whole number above zero.')
  .transform(Number);

/** One text or a list of them. */
export const texts = z.union([text.transform((one) => [one]), z.array(text)]);

/** One text for both languages, or `zh` and `en`. */
export const translated = z.union([
  text.transform(sameInBoth),
  z
    .strictObject({ zh: text.optional(), en: text.optional() })
    .refine(({ zh, en }) => zh ?? en, 'It needs zh or en.')
    .transform(({ zh, en }): Label => ({ zh: zh ?? en ?? '', en: en ?? zh ?? '' })),
]);

/** A mapping whose unknown keys are refused with the nearest known one. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
  });
}

const KINDS: Readonly<Record<string, string>> = { string: 'one value', array: 'a list' };

function reportIssue(
  issue: z.core.$ZodIssue,
  within: readonly PropertyKey[],
  root: YamlNode,
  report: ProblemSink,
): void {
  const path = [...within, ...issue.path];
  const say = (cause: string, fix: string, at = path): void =>
    report(error(cause, fix), lineAt(root, at), at.map(String).join('.'));
  if (issue.code === 'invalid_union') {
    const isWrongKind = (inner: z.core.$ZodIssue): boolean => inner.code === 'invalid_type' && inner.path.length === 0;
    const meant = issue.errors.find((issues) => !issues.some(isWrongKind)) ?? issue.errors[0] ?? [];
    for (const inner of meant) reportIssue(inner, path, root, report);
  } else if (issue.code === 'unrecognized_keys') {
    const known = issue.message.startsWith('Unrecognized') ? [] : issue.message.split(' ');
    for (const key of issue.keys)
      say('This key is not known.', `${suggest(key, known)}Correct or remove it.`, [...path, key]);
  } else if (issue.code === 'invalid_value') {
    say(
      `"${String(issue.input)}" is not a choice here.`,
      `${suggest(String(issue.input), issue.values.map(String))}Correct it.`,
    );
  } else if (issue.code === 'invalid_type') {
    if (issue.input === undefined) say('It is missing.', 'Add it.');
    else say('It has the wrong form.', `Write ${KINDS[issue.expected] ?? 'indented "key: value" lines'} here.`);
  } else if (issue.code === 'invalid_key') say(issue.issues[0]?.message ?? issue.message, 'Rename it.');
  else say(issue.message, 'Correct it.');
}

export function readShape<Output>(shape: z.ZodType<Output>, node: YamlNode, report: ProblemSink): Output | undefined {
  const result = shape.safeParse(toPlain(node), { reportInput: true });
  for (const issue of result.error?.issues ?? []) reportIssue(issue, [], node, report);
  return result.data;
}
