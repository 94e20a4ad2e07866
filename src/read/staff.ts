import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reporter, type Problem, type Report } from '../problems/problem.ts';
import { readStaffNode, rolesFormat, Staff, STAFF_FILE, type RoleSources } from '../staff/staff.ts';
import { toPlain, EMPTY_MAP, type MapNode } from '../yaml/node.ts';
import { readTopYaml, readYaml } from './files.ts';

const ROLES_FILE = fileURLToPath(new URL('../staff/roles.yaml', import.meta.url));

const builtInRoles = (): RoleSources => rolesFormat.parse(toPlain(readYaml(ROLES_FILE, () => {}) ?? EMPTY_MAP));

/** Undefined if the file has a fault. */
export const staffFrom = (node: MapNode | undefined, report: Report): Staff | undefined =>
  node && readStaffNode(node, builtInRoles(), report);

/** A catalogue with no staff file lists nobody. Undefined if the file has a fault. */
export function readStaff(root: string, problems: Problem[]): Staff | undefined {
  const [path, report] = [join(root, STAFF_FILE), reporter(problems, STAFF_FILE)];
  return lstatSync(path, { throwIfNoEntry: false }) ? staffFrom(readTopYaml(path, report), report) : new Staff([]);
}
