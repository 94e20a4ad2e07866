import type { MessageCode, Params } from '../i18n/message.ts';
import { explain } from '../core/problems/explain.ts';
import { say, worded, wordsFor } from './language.ts';
import { formatProblems, under, type ProblemFormat } from '../core/problems/formats.ts';
import type { Problem } from '../core/problems/problem.ts';
import { standardStreamAt } from '../storage/write-outputs.ts';

const WARNINGS_SHOWN = 20;

export const result = (text: string): void => void process.stdout.write(text);
export const notify = (text: string): void => void process.stderr.write(text);
export const tell = (code: MessageCode, params?: Params): void => notify(`${say(code, params)}\n`);

/** Says why a command failed, and gives its exit status. */
export function tellFailure(cause: unknown): number {
  const { reason, status } = explain(cause);
  notify(`${say('cli.error')}: ${worded(reason).trim()}\n`);
  return status;
}

/** `root` is the catalogue, whose own wording of a problem comes first. */
export const problemsText = (root: string, problems: readonly Problem[], format: ProblemFormat = 'text'): string =>
  formatProblems(problems, format, problems.length > 0 ? wordsFor(root) : undefined);

/** A command to suggest, as this user would type it: whoever ran `npx fondsite` has no `fondsite` on their path. */
export function commandLine(...words: readonly string[]): string {
  const { npm_lifecycle_event: event, npm_lifecycle_script: script = '' } = process.env;
  const program = event === 'npx' && /^\W?fondsite\b/.test(script) ? 'npx fondsite' : 'fondsite';
  return [program, ...words.map((word) => (/[\s&;()']/.test(word) ? `"${word}"` : word))].join(' ');
}

export function showProblems(root: string, problems: readonly Problem[]): void {
  // Thousands of warnings would bury the one error.
  const passedOver = new Set(problems.filter(({ severity }) => severity === 'warning').slice(WARNINGS_SHOWN));
  const shown = problems.filter((problem) => !passedOver.has(problem));
  notify(problemsText(root, under(root, shown)));
  if (passedOver.size > 0) tell('cli.moreWarnings', { count: problems.length, command: commandLine('check', root) });
}

export const sayWaiting = (file: string): void => tell('cli.waitingForCatalogue', { file });

/** Where the output itself went to standard output, its name would spoil it. */
export const listOutputs = (files: readonly string[]): void =>
  result(files.map((file) => (standardStreamAt(file) === 1 ? '' : `${file}\n`)).join(''));
