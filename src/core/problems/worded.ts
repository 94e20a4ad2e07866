// A problem in words, for whoever edits the files.
import { listOf } from '../../i18n/message.ts';
import { bothLanguages, nameInFiles } from '../../i18n/label.ts';
import type { Translator } from '../../i18n/translator.ts';
import { causeOf, fixOf, type FileLocation, type Problem, type ProblemField, type Severity } from './problem.ts';

export interface WordedProblem extends FileLocation {
  /** The field's label, or the key as it was written. */
  readonly field?: string;
  /** The key of that field, if it is one of the scheme's. */
  readonly key?: string;
  readonly severity: Severity;
  /** The same in every language and every release, such as `missing-value`. */
  readonly code: string;
  readonly cause: string;
  readonly fix: string;
}

function wordField(field: ProblemField | undefined, words: Translator): Pick<WordedProblem, 'field' | 'key'> {
  if (typeof field !== 'object') return field === undefined ? {} : { field };
  const name = words.text(bothLanguages(field.label));
  return { field: field.group ? `${nameInFiles(field.group)} › ${name}` : name, key: field.key };
}

export function wordProblem(problem: Problem, words: Translator): WordedProblem {
  const { file, line, field, severity, code } = problem;
  const cause = words.text(problem.repeats ? listOf([causeOf(problem), problem.repeats], ' ') : causeOf(problem));
  return { file, line, ...wordField(field, words), severity, code, cause, fix: words.text(fixOf(problem)) };
}
