// Whether a role allows a change. The check of a pull request and the editor both ask here.
import { message, type Message, type Phrase } from '../../i18n/message.ts';
import { bothLanguages } from '../../i18n/label.ts';
import { error, type Fault } from '../problems/problem.ts';
import { STAFF_FILE, type Member, type Right, type StaffRole } from './staff.ts';

export type ChangeType = 'add' | 'change' | 'delete';

export interface Attempt {
  readonly changeType: ChangeType;
  /** In the catalogue; undefined for any other file of the repository. */
  readonly file: string | undefined;
  /** Asked only of a role that is held to its own records. */
  readonly isOwn: () => boolean;
  /** Which of these fields the change touches. */
  readonly touches: (fields: readonly string[]) => readonly string[];
  /** Whether the file has any of these fields after the change. */
  readonly states: (fields: readonly string[]) => boolean;
}

/** Named here too, since `catalogue/folders.ts` comes later in the flow. */
const STOREROOM_FOLDER = 'storeroom';

const WHAT: Readonly<Record<Right, Message>> = {
  view: message('right.view'),
  add: message('right.add'),
  change: message('right.change'),
  delete: message('right.delete'),
  authorities: message('right.authorities'),
  vocabularies: message('right.vocabularies'),
  storeroom: message('right.storeroom'),
  approve: message('right.approve'),
  settings: message('right.settings'),
  staff: message('right.staff'),
};

export const APPROVAL_FIELDS = ['approver', 'reason'];

function rightsFor({ changeType, file = '', touches, states }: Attempt): Right[] {
  // Some file systems take `Staff.yaml` for `staff.yaml`.
  if (file.toLowerCase() === STAFF_FILE) return ['staff'];
  // Git's own files there, such as .gitattributes, can change how others are read.
  if (/(^|\/)\.git/i.test(file)) return ['settings'];
  if (/^(records|scans)\//.test(file)) return [changeType];
  if (file.startsWith(`${STOREROOM_FOLDER}/`)) {
    // An approval is of one purpose and of certain records, so those cannot change beneath it.
    const approved =
      file.startsWith(`${STOREROOM_FOLDER}/movements/`) && changeType !== 'delete' && states(APPROVAL_FIELDS);
    return approved && touches([...APPROVAL_FIELDS, 'purpose', 'records', 'containers']).length > 0
      ? ['storeroom', 'approve']
      : ['storeroom'];
  }
  // The column choices are written by whoever imports.
  if (file === 'imports.yaml') return ['add'];
  if (file.startsWith('authorities/')) return ['authorities', changeType];
  return [file.startsWith('vocabularies/') ? 'vocabularies' : 'settings'];
}

export const unlisted = (login: Phrase): Fault => error('unlisted-login', { login });

export function lacking({ login, role }: Member, right: Right): Fault | undefined {
  return role.may.includes(right)
    ? undefined
    : error('right-lacking', { login, role: bothLanguages(role.label), what: WHAT[right] });
}

/** Undefined if the member may. */
export function refusalOf(member: Member, attempt: Attempt): Fault | undefined {
  const rights = rightsFor(attempt);
  const fault = rights.map((right) => lacking(member, right)).find(Boolean);
  if (fault || !rights.includes(attempt.changeType)) return fault;
  const { role, login } = member;
  if (role.own_only && !attempt.isOwn()) return error('not-own-record', { login, role: bothLanguages(role.label) });
  const [locked] = role.locked_fields.length > 0 ? attempt.touches(role.locked_fields) : [];
  return locked === undefined ? undefined : error('locked-field', { login, role: bothLanguages(role.label), locked });
}

export function mayPrint({ reports }: StaffRole, report: string): boolean {
  return reports.includes(report) || (reports.includes('all') && !reports.includes(`-${report}`));
}
