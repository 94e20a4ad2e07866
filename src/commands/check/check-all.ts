import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { historyAround } from '../../storage/history/cataloguing-record.ts';
import { reporter, type Problem, hasErrors } from '../../core/problems/problem.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import { reportLfsPointers } from '../../storage/read/scans.ts';
import { readStaff } from '../../storage/read/staff.ts';
import { STAFF_FILE } from '../../core/staff/staff.ts';
import { checkChange, type ChangeOptions } from './check-change.ts';
import { reportComingOpenings } from './coming-openings.ts';
import { reportLinks } from '../../gate/publish.ts';

export interface CheckOptions extends Partial<ChangeOptions> {
  readonly scans?: string;
  readonly progress?: Progress;
}

/** The records, the staff file and, given a base and an actor, the change. */
export function checkAll(
  root: string,
  { base, actor, scans, progress }: CheckOptions,
): { problems: Problem[]; units: number } {
  if ((base === undefined) !== (actor === undefined)) throw new Refusal('call', message('refusal.baseWithoutActor'));
  const reading = readCatalogue(root, progress, scans);
  const problems = base === undefined || actor === undefined ? [] : checkChange(root, { base, actor });
  const fault = readStaff(root, problems)?.members.length ? historyAround(root).fault : undefined;
  if (fault) reporter(problems, STAFF_FILE)(fault, 1);
  const notices: Problem[] = [];
  const claims = [...reading.catalogue.claims.values()].flat();
  reportLfsPointers(
    reading.scans,
    claims.flatMap(({ pages }) => pages),
    notices,
  );
  // A record with an error may be missing from the catalogue, and a link to it is not at fault.
  if (!hasErrors(reading.problems)) reportLinks(reading.catalogue, notices);
  reportComingOpenings(reading.catalogue, notices);
  return { problems: [...problems, ...reading.problems, ...notices], units: reading.units };
}
