import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { certain } from '../../core/text/certain.ts';
import { reporter, type Problem, type ProblemSink } from '../../core/problems/problem.ts';
import { readStaffNode, rolesFormat, Staff, STAFF_FILE, type RoleSources } from '../../core/staff/staff.ts';
import { toPlain, type MapNode } from '../../core/yaml/node.ts';
import { readTopYaml, readYaml } from './files.ts';

const ROLES_FILE = fileURLToPath(new URL('../../core/staff/roles.yaml', import.meta.url));

function builtInRoles(): RoleSources {
  const roles = readYaml(ROLES_FILE, () => {});
  return rolesFormat.parse(toPlain(certain(roles, 'the built-in roles')));
}

/** Undefined if the file has a fault. */
export const staffFrom = (node: MapNode | undefined, report: ProblemSink): Staff | undefined =>
  node && readStaffNode(node, builtInRoles(), report);

/** A catalogue with no staff file lists nobody. Undefined if the file has a fault. */
export function readStaff(root: string, problems: Problem[]): Staff | undefined {
  const path = join(root, STAFF_FILE);
  const report = reporter(problems, STAFF_FILE);
  return lstatSync(path, { throwIfNoEntry: false }) ? staffFrom(readTopYaml(path, report), report) : new Staff([]);
}
