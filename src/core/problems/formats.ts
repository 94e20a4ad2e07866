import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { figure } from '../text/figure.ts';
import type { Problem } from './problem.ts';

export const PROBLEM_FORMATS = ['text', 'json', 'github', 'gitlab'] as const;
export type ProblemFormat = (typeof PROBLEM_FORMATS)[number];

/** A record's text is quoted in messages, and must not move the cursor or start a line of its own. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

export const plural = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

const countOf = (problems: readonly Problem[], severity: Problem['severity']): number =>
  problems.filter((problem) => problem.severity === severity).length;

export function tally(problems: readonly Problem[]): string {
  return `${plural(countOf(problems, 'error'), 'error')}, ${plural(countOf(problems, 'warning'), 'warning')}`;
}

/** With each file as a path from the working folder, which editors and terminals can open. */
export function under(root: string, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, file: join(root, problem.file).replaceAll('\\', '/') }));
}

function asText({ file, line, severity, field, cause, fix }: Problem): string {
  return `${printable(`${file}:${line}: ${severity}: ${field === undefined ? '' : `${field}: `}${cause}`)}\n    ${printable(fix)}\n`;
}

function asAnnotation({ file, line, severity, field = 'Fondsite', cause, fix }: Problem): string {
  const property = (text: string): string => printable(text).replace(/[%:,]/g, encodeURIComponent);
  return `::${severity} file=${property(file)},line=${line},title=${property(field)}::${printable(`${cause} ${fix}`).replaceAll('%', '%25')}\n`;
}

/** An entry of GitLab's code quality report. */
function asFinding({ file, line, severity, field, cause, fix }: Problem): object {
  const description = `${field === undefined ? '' : `${field}: `}${cause} ${fix}`;
  return {
    description,
    check_name: 'fondsite',
    fingerprint: createHash('sha256').update([file, line, description].join('\n')).digest('hex'),
    severity: severity === 'error' ? 'blocker' : 'minor',
    location: { path: file, lines: { begin: line } },
  };
}

export function formatProblems(problems: readonly Problem[], format: ProblemFormat): string {
  if (format === 'gitlab') return `${JSON.stringify(problems.map(asFinding), undefined, 2)}\n`;
  if (format !== 'json') return problems.map(format === 'text' ? asText : asAnnotation).join('');
  return `${JSON.stringify({ errors: countOf(problems, 'error'), warnings: countOf(problems, 'warning'), problems }, undefined, 2)}\n`;
}
