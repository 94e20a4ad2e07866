// Programs get problems and stages in English words, with each problem's code beside them.
import type { Problem } from '../core/problems/problem.ts';
import type { Progress } from '../core/problems/progress.ts';
import { wordProblem, type WordedProblem } from '../core/problems/worded.ts';
import { ENGLISH } from '../i18n/english.ts';

export type EnglishProgress = (stage: string, done: number, total: number) => void;

export type ProgramOptions<Options> = Omit<Options, 'progress'> & { readonly progress?: EnglishProgress };
export type ProgramResult<Result> = Omit<Result, 'problems'> & { readonly problems: readonly WordedProblem[] };

export const inEnglish = (problems: readonly Problem[]): WordedProblem[] =>
  problems.map((problem) => wordProblem(problem, ENGLISH));

export function commandOptions<Options extends { readonly progress?: EnglishProgress }>(
  options: Options,
): Omit<Options, 'progress'> & { readonly progress?: Progress } {
  const { progress } = options;
  return { ...options, progress: progress && ((stage, done, total) => progress(ENGLISH.text(stage), done, total)) };
}

export const programResult = <Result extends { readonly problems: readonly Problem[] }>(
  result: Result,
): ProgramResult<Result> => ({ ...result, problems: inEnglish(result.problems) });
