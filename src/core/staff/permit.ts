// Whether a role allows a change. The check of a pull request and the editor both ask here.
import { error, type Fault } from '../problems/problem.ts';
import { bothLanguages } from '../text/label.ts';
import { STAFF_FILE, type Member, type Right, type StaffRole } from './staff.ts';

export type Deed = 'add' | 'change' | 'delete';

export interface Attempt {
  readonly deed: Deed;
  /** In the catalogue; undefined for any other file of the repository. */
  readonly file: string | undefined;
  /** Asked only of a role that is held to its own records. */
  readonly isOwn: () => boolean;
  /** Which of these fields the change touches. */
  readonly touches: (fields: readonly string[]) => readonly string[];
}

const WHAT: Readonly<Record<Right, string>> = {
  view: 'open the catalogue',
  add: 'add records',
  change: 'change records',
  delete: 'delete or move records',
  authorities: 'change authority records',
  vocabularies: 'change vocabularies',
  settings: 'change settings, schemes, pages or workflows',
  staff: 'change the staff file',
};
const ASK = 'Leave this change to someone whose role allows it.';

function rightsFor({ deed, file = '' }: Attempt): Right[] {
  // Some file systems take `Staff.yaml` for `staff.yaml`.
  if (file.toLowerCase() === STAFF_FILE) return ['staff'];
  // Git's own files there, such as .gitattributes, can change how others are read.
  if (/(^|\/)\.git/i.test(file)) return ['settings'];
  if (/^(records|scans)\//.test(file)) return [deed];
  // The column choices are written by whoever imports.
  if (file === 'imports.yaml') return ['add'];
  if (file.startsWith('authorities/')) return ['authorities', deed];
  return [file.startsWith('vocabularies/') ? 'vocabularies' : 'settings'];
}

export const unlisted = (login: string): Fault =>
  error(`"${login}" is not in the staff file.`, 'Ask an administrator to add the login, with a role.');

export function lacking({ login, role }: Member, right: Right): Fault | undefined {
  return role.may.includes(right)
    ? undefined
    : error(`${login} has the role ${bothLanguages(role.label)}, which may not ${WHAT[right]}.`, ASK);
}

/** Undefined if the member may. */
export function refusalOf(member: Member, attempt: Attempt): Fault | undefined {
  const rights = rightsFor(attempt);
  const fault = rights.map((right) => lacking(member, right)).find(Boolean);
  if (fault || !rights.includes(attempt.deed)) return fault;
  const { role, login } = member;
  const who = `${login} has the role ${bothLanguages(role.label)}, which may not`;
  if (role.own_only && !attempt.isOwn()) return error(`${who} change or delete what someone else catalogued.`, ASK);
  const [locked] = role.locked_fields.length > 0 ? attempt.touches(role.locked_fields) : [];
  return locked === undefined ? undefined : error(`${who} change the field "${locked}".`, ASK);
}

export function mayPrint({ reports }: StaffRole, report: string): boolean {
  return reports.includes(report) || (reports.includes('all') && !reports.includes(`-${report}`));
}
