import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reporter, type Problem, type ProblemSink } from '../../core/problems/problem.ts';
import { readStaffNode, rolesFormat, Staff, STAFF_FILE, type RoleSources } from '../../core/staff/staff.ts';
import { toPlain, EMPTY_MAP, type MapNode } from '../../core/yaml/node.ts';
import { readTopYaml, readYaml } from './files.ts';

const ROLES_FILE = fileURLToPath(new URL('../../core/staff/roles.yaml', import.meta.url));

const builtInRoles = (): RoleSources => rolesFormat.parse(toPlain(readYaml(ROLES_FILE, () => {}) ?? EMPTY_MAP));

/** Undefined if the file has a fault. */
export const staffFrom = (node: MapNode | undefined, report: ProblemSink): Staff | undefined =>
  node && readStaffNode(node, builtInRoles(), report);

/** A catalogue with no staff file lists nobody. Undefined if the file has a fault. */
export function readStaff(root: string, problems: Problem[]): Staff | undefined {
  const path = join(root, STAFF_FILE);
  const report = reporter(problems, STAFF_FILE);
  return lstatSync(path, { throwIfNoEntry: false }) ? staffFrom(readTopYaml(path, report), report) : new Staff([]);
}
