// The staff site and the caches hold what is restricted, so git must never offer to commit them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileChange } from '../../storage/apply-changes.ts';
import { LOCK_PREFIX } from '../../storage/catalogue-lock.ts';
import { projectAround } from './project.ts';

const GIT_IGNORE = '.gitignore';
const RESTRICTED = ['dist-staff/', '.dist*', '.cache/', `${LOCK_PREFIX}*`];
/** Only for a new file: an archive may have chosen to commit its public site. */
const USUAL = ['dist/', 'node_modules/'];

const withoutSlash = (line: string): string => line.trim().replace(/\/$/, '');

function additionsTo(root: string, file: string): FileChange[] {
  const path = join(root, file);
  if (!existsSync(path)) return [{ file, text: `${[...USUAL, ...RESTRICTED].join('\n')}\n` }];
  // Its own bytes stay, whatever their encoding.
  const present = readFileSync(path);
  const text = present.toString('latin1');
  const lines = text.split('\n').map(withoutSlash);
  const missing = RESTRICTED.filter((pattern) => !lines.includes(withoutSlash(pattern)));
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const added = (/[^\n]$/.test(text) ? newline : '') + missing.map((line) => line + newline).join('');
  return missing.length > 0 ? [{ file, text: Buffer.concat([present, Buffer.from(added)]) }] : [];
}

/** What the top of the repository lacks, by its path from the catalogue, whose folder must exist. */
export function gitIgnoreChanges(root: string): FileChange[] {
  return additionsTo(root, projectAround(root).fromRoot(GIT_IGNORE));
}

/** Also the catalogue's own, in case it later becomes a repository by itself. */
export function ownGitIgnoreChanges(root: string): FileChange[] {
  const atTop = gitIgnoreChanges(root);
  return atTop.some(({ file }) => file === GIT_IGNORE) ? atTop : [...additionsTo(root, GIT_IGNORE), ...atTop];
}
