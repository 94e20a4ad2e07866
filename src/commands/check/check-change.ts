import { join, posix } from 'node:path';
import { baseAt, changedFiles, type ChangedFile } from '../../storage/history/changed-files.ts';
import { Repository } from '../../storage/history/repository.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { readYaml } from '../../storage/read/files.ts';
import { readSchemes } from '../../storage/read/schemes.ts';
import { unlisted } from '../../core/staff/permit.ts';
import { STAFF_FILE } from '../../core/staff/staff.ts';
import { parseBytes, Rules, staffAt, type ChangeToJudge } from './rules.ts';

export interface ChangeOptions {
  /** The branch or commit that the change is to join. */
  readonly base: string;
  /** The login of whoever proposes it. */
  readonly actor: string;
}

const NO_STAFF = warning('no-staff-on-base', { staffFile: STAFF_FILE });

export function fileChange(
  repository: Repository,
  commit: string,
  { changeType, path, formerly }: ChangedFile,
): ChangeToJudge {
  const file = repository.inCatalogue(formerly ?? path);
  const isYaml = file !== undefined && /\.ya?ml$/i.test(file);
  return {
    changeType,
    file,
    before: () => (isYaml ? parseBytes(repository.fileAt(commit, file)) : undefined),
    after: () => (isYaml && changeType !== 'delete' ? readYaml(join(repository.top, path), () => {}) : undefined),
  };
}

/** What the actor's role does not allow, among the differences between the base and the files in `root`. */
export function checkChange(root: string, { base, actor }: ChangeOptions): Problem[] {
  const { repository, tip, fork } = baseAt(Repository.aroundIfAllowed(root), base);
  const problems: Problem[] = [];
  const changed = changedFiles(repository, fork);
  let staff = staffAt(repository, tip);
  // Otherwise a change that moves the whole catalogue would escape its staff file.
  for (const { path } of staff ? [] : changed.filter(({ changeType }) => changeType === 'delete')) {
    if (posix.basename(path) === STAFF_FILE)
      staff ??= staffAt(new Repository(repository.top, path.slice(0, -STAFF_FILE.length), false), tip);
  }
  if (!staff?.members.length) {
    reporter(problems, STAFF_FILE)(NO_STAFF, 1);
    return problems;
  }
  const rules = new Rules(staff, readSchemes(root, []), { repository, commit: tip });
  const member = staff.withLogin(actor);
  for (const one of changed) {
    const fault = member ? rules.refusal(member, fileChange(repository, fork, one)) : unlisted(actor);
    if (fault) reporter(problems, posix.relative(`/${repository.prefix}`, `/${one.path}`))(fault, 1);
  }
  return problems;
}
