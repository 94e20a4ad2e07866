// The whole catalogue's problems, with the errors first.
import type { EditorSession } from './session/editor-session.ts';
import type { FormProblem } from '../protocol.ts';
import { remarkOf } from './rows.ts';

const MOST_PROBLEMS = 500;

export function listProblems(session: EditorSession): { total: number; remarks: FormProblem[] } {
  session.wholeReading();
  const { places, problems } = session.store;
  const ids = new Map(places.map(({ file, id }) => [file, id]));
  const all = [...problems.values()]
    .flat()
    .filter(({ field }) => typeof field !== 'object' || !session.user.hidden.includes(field.key))
    .sort((a, b) => a.severity.localeCompare(b.severity));
  return {
    total: all.length,
    remarks: all.slice(0, MOST_PROBLEMS).map((problem) => ({ ...remarkOf(problem), id: ids.get(problem.file) })),
  };
}
