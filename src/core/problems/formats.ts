import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { wordProblem, type WordedProblem } from './worded.ts';
import { ENGLISH } from '../../i18n/english.ts';
import type { Translator } from '../../i18n/translator.ts';
import { message, type Message } from '../../i18n/message.ts';
import { causeOf, fixOf, type Problem } from './problem.ts';

export const PROBLEM_FORMATS = ['text', 'json', 'github', 'gitlab'] as const;
export type ProblemFormat = (typeof PROBLEM_FORMATS)[number];

/** A record's text is quoted in messages, and must not move the cursor or start a line of its own. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

const countOf = (problems: readonly Pick<Problem, 'severity'>[], severity: Problem['severity']): number =>
  problems.filter((problem) => problem.severity === severity).length;

export const tally = (problems: readonly Problem[]): Message =>
  message('cli.tally', { errors: countOf(problems, 'error'), warnings: countOf(problems, 'warning') });

/** With each file as a path from the working folder, which editors and terminals can open. */
export function under(root: string, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, file: join(root, problem.file).replaceAll('\\', '/') }));
}

/** For a refusal whose reason is a problem. */
export const quoteProblem = (problem: Problem): Message =>
  message('refusal.problem', { file: problem.file, line: problem.line, cause: causeOf(problem), fix: fixOf(problem) });

function asText({ file, line, severity, field, cause, fix }: WordedProblem, words: Translator): string {
  const kind = words.say(severity === 'error' ? 'cli.error' : 'cli.warning');
  return `${printable(`${file}:${line}: ${kind}: ${field === undefined ? '' : `${field}: `}${cause}`)}\n    ${printable(fix)}\n`;
}

function asAnnotation({ file, line, severity, field = 'Fondsite', cause, fix }: WordedProblem): string {
  const property = (text: string): string => printable(text).replace(/[%:,]/g, encodeURIComponent);
  return `::${severity} file=${property(file)},line=${line},title=${property(field)}::${printable(`${cause} ${fix}`).replaceAll('%', '%25')}\n`;
}

/** An entry of GitLab's code quality report. */
function asFinding({ file, line, severity, field, cause, fix }: WordedProblem): object {
  const description = `${field === undefined ? '' : `${field}: `}${cause} ${fix}`;
  return {
    description,
    check_name: 'fondsite',
    fingerprint: createHash('sha256').update([file, line, description].join('\n')).digest('hex'),
    severity: severity === 'error' ? 'blocker' : 'minor',
    location: { path: file, lines: { begin: line } },
  };
}

export function formatProblems(problems: readonly Problem[], format: ProblemFormat, words = ENGLISH): string {
  const worded = problems.map((problem) => wordProblem(problem, words));
  return formatWorded(worded, format, words);
}

export function formatWorded(problems: readonly WordedProblem[], format: ProblemFormat, words = ENGLISH): string {
  if (format === 'gitlab') return `${JSON.stringify(problems.map(asFinding), undefined, 2)}\n`;
  if (format === 'github') return problems.map(asAnnotation).join('');
  if (format === 'text') return problems.map((problem) => asText(problem, words)).join('');
  return `${JSON.stringify({ errors: countOf(problems, 'error'), warnings: countOf(problems, 'warning'), problems }, undefined, 2)}\n`;
}
