import { formatProblems, under } from '../core/problems/formats.ts';
import type { Problem } from '../core/problems/problem.ts';
import { standardStreamAt } from '../storage/write-outputs.ts';
import { figure } from '../core/text/figure.ts';

const WARNINGS_SHOWN = 20;

export const result = (text: string): void => void process.stdout.write(text);
export const message = (text: string): void => void process.stderr.write(text);

/** A command to suggest, as this user would type it: whoever ran `npx fondsite` has no `fondsite` on their path. */
export function commandLine(...words: readonly string[]): string {
  const { npm_lifecycle_event: event, npm_lifecycle_script: script = '' } = process.env;
  const program = event === 'npx' && /^\W?fondsite\b/.test(script) ? 'npx fondsite' : 'fondsite';
  return [program, ...words.map((word) => (/[\s&;()']/.test(word) ? `"${word}"` : word))].join(' ');
}

export function showProblems(root: string, problems: readonly Problem[]): void {
  // Thousands of warnings would bury the one error.
  const passedOver = new Set(problems.filter(({ severity }) => severity === 'warning').slice(WARNINGS_SHOWN));
  message(
    formatProblems(
      under(
        root,
        problems.filter((problem) => !passedOver.has(problem)),
      ),
      'text',
    ),
  );
  if (passedOver.size > 0)
    message(
      `There are more warnings. List all ${figure(problems.length)} problems with: ${commandLine('check', root)}\n`,
    );
}

export const sayWaiting = (file: string): void =>
  message(`Waiting for another command that is writing this catalogue. If none is running, delete ${file}\n`);

/** Where the output itself went to standard output, its name would spoil it. */
export const listOutputs = (files: readonly string[]): void =>
  result(files.map((file) => (standardStreamAt(file) === 1 ? '' : `${file}\n`)).join(''));
