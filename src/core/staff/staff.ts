// The staff file: who each login is, and what each role may do.
import { z } from 'zod';
import { suggest } from '../problems/suggest.ts';
import { inAnyLanguage, namesIn, type Label } from '../../i18n/label.ts';
import { error, type Fault, type ProblemSink } from '../problems/problem.ts';
import { lineAt, type MapNode } from '../yaml/node.ts';
import { flag, mapping, readShape, shapeCode, text, texts, translated } from '../yaml/shape.ts';

export const STAFF_FILE = 'staff.yaml';
export const RIGHTS = [
  'view',
  'add',
  'change',
  'delete',
  'authorities',
  'vocabularies',
  'storeroom',
  'approve',
  'settings',
  'staff',
] as const;
export type Right = (typeof RIGHTS)[number];

const orEmpty = <Shape extends z.ZodType>(shape: Shape): z.ZodType<z.output<Shape>> =>
  z.preprocess((value) => value || {}, shape);

export const rolesFormat = z.record(
  z.string(),
  mapping({
    label: translated.optional(),
    may: z.array(z.enum(RIGHTS)),
    own_only: flag.default(false),
    locked_fields: texts.default([]),
    hidden_fields: texts.default([]),
    reports: texts.default([]),
  }),
);

export const staffFormat = mapping({
  staff: orEmpty(
    z.record(
      z.string(),
      mapping({
        name: text.refine((name) => !/\S[@＠]\S/.test(name), shapeCode('shape.staffName')),
        code: text.optional(),
        group: text.optional(),
        group_code: text.optional(),
        role: text,
        email: texts.default([]),
      }),
    ),
  ),
  roles: orEmpty(rolesFormat),
}).partial();

export type RoleSources = z.output<typeof rolesFormat>;
export type StaffRole = Omit<RoleSources[string], 'label'> & { readonly name: string; readonly label: Label };

export interface Member {
  readonly login: string;
  readonly name: string;
  /** Their code in an earlier system, where it is not their login. */
  readonly code?: string;
  readonly group?: string;
  readonly groupCode?: string;
  readonly role: StaffRole;
  readonly emails: readonly string[];
}

/** As a commit names its author. */
export interface Author {
  readonly name: string;
  readonly email: string;
}

const folded = (written: string): string => written.normalize('NFKC').trim().toLowerCase();
/** The address that GitHub and GitLab give to commits made on their sites. */
const HOST_ADDRESS = /^(?:\d+\+(.+)|(.+))@users\.noreply\.github\.com$|^\d+-(.+)@users\.noreply\./;

export class Staff {
  readonly members: readonly Member[];

  constructor(members: readonly Member[]) {
    this.members = members;
  }

  withLogin(login: string): Member | undefined {
    return this.members.find((member) => folded(member.login) === folded(login));
  }

  /** Nobody, if two share the name. */
  named(name: string): Member | undefined {
    const [first, second] = this.members.filter((member) => folded(member.name) === folded(name));
    return this.withLogin(name) ?? (second ? undefined : first);
  }

  author({ name, email }: Author): Member | undefined {
    const login = HOST_ADDRESS.exec(folded(email))?.slice(1).find(Boolean);
    return (
      this.members.find(({ emails }) => emails.includes(folded(email))) ??
      (login === undefined ? undefined : this.withLogin(login)) ??
      this.named(name)
    );
  }
}

function roleNamed(written: string, sources: RoleSources): StaffRole | undefined {
  const roles = Object.entries(sources).map(([name, role]) => ({
    ...role,
    // What a role may not see, it may not change.
    locked_fields: [...new Set([...role.locked_fields, ...role.hidden_fields])],
    name,
    label: role.label ?? inAnyLanguage(name),
  }));
  return (
    roles.find(({ name }) => name === written) ??
    roles.find(({ name, label }) => [name, ...namesIn(label)].map(folded).includes(folded(written)))
  );
}

/** Undefined if the file has a fault. */
export function readStaffNode(node: MapNode, builtIn: RoleSources, report: ProblemSink): Staff | undefined {
  const source = readShape(staffFormat, node, report);
  if (!source) return undefined;
  const roles = { ...builtIn, ...source.roles };
  const members: Member[] = [];
  const listed = Object.entries(source.staff ?? {});
  for (const [login, { name, code, group, group_code: groupCode, role: written, email }] of listed) {
    const refuse = (key: string, fault: Fault): void =>
      report(fault, lineAt(node, ['staff', login, key]), `${login}.${key}`);
    const role = roleNamed(written, roles);
    const emails = email.map(folded);
    const twin = members.find(
      (other) => folded(other.login) === folded(login) || other.emails.some((one) => emails.includes(one)),
    );
    if (twin) refuse('email', error('duplicate-member', { login: twin.login }));
    else if (role) members.push({ login, name, code, group, groupCode, role, emails });
    else {
      refuse('role', error('unknown-role', { written, suggestion: suggest(written, Object.keys(roles)) }));
    }
  }
  return members.length === listed.length ? new Staff(members) : undefined;
}
