// One fault in a thousand rows is one warning, with a count.
import { message } from '../../i18n/message.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { rowsInWords } from './plan.ts';

const MOST_LISTED = 5;

/** Errors stay apart, since each must be mended before anything is imported. */
export function withoutRepeats(problems: readonly Problem[]): Problem[] {
  const groups = groupBy(problems.entries(), ([at, { severity, code, file, field }]) =>
    severity === 'error' ? String(at) : JSON.stringify([code, file, typeof field === 'object' ? field.key : field]),
  );
  return [...groups.values()].flatMap((group) => {
    const [first, ...others] = group.map(([, problem]) => problem);
    if (!first || group.length <= MOST_LISTED) return group.map(([, problem]) => problem);
    const rows = rowsInWords(
      others.map(({ file, line }) => ({ file, number: line, cells: [] })),
      first.file,
    );
    return [{ ...first, repeats: message('import.repeats', { count: others.length, rows }) }];
  });
}
