import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratch, write } from './files.ts';

export const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Invented logins, one for each built-in role, and a second cataloguer. */
export const LOGINS = {
  ...{ admin: 'administrator', rev: 'reviewer', cat: 'cataloguer', other: 'cataloguer', view: 'viewer' },
  ...{ off: 'disabled', s: 'S', m: 'M', n: 'N', pt: 'PT' },
};
export const STAFF = `staff:\n${Object.entries(LOGINS)
  .map(([login, role]) => `  ${login}: { name: 館員${login}, role: ${role}, email: ${login}@example.org }\n`)
  .join('')}`;

export function commit(top, login, files = {}, day = '2020-01-02') {
  git(write(top, files), 'add', '-A');
  git(
    top,
    'commit',
    '-q',
    '--allow-empty',
    '-m',
    'Edit',
    `--author=Someone <${login}@example.org>`,
    `--date=${day}T23:30:00+08:00`,
  );
  return top;
}

export function signIn(top, login) {
  for (const [key, value] of Object.entries({
    'user.name': 'Someone',
    'user.email': `${login}@example.org`,
    'commit.gpgsign': 'false',
  }))
    git(top, 'config', key, value);
  return top;
}

/** Makes a folder a repository, with all that it holds committed by the administrator. */
export function repository(top) {
  git(top, 'init', '-q', '-b', 'main');
  return commit(signIn(top, 'admin'), 'admin');
}

/** Gives a repository a bare one as its origin, and gives that. */
export function withOrigin(top) {
  const bare = join(scratch(), 'origin.git');
  git(top, 'clone', '-q', '--bare', '.', bare);
  git(top, 'remote', 'add', 'origin', bare);
  git(top, 'fetch', '-q', 'origin');
  return bare;
}

/** A bare repository, a clone for each login, and one more in which requests are merged. */
export function clones(root, ...logins) {
  const origin = withOrigin(repository(root));
  const [host, ...copies] = ['admin', ...logins].map((login) => {
    const folder = join(scratch(), login);
    git('.', 'clone', '-q', origin, folder);
    return signIn(folder, login);
  });
  /** As a git host does it. Gives false, and changes nothing, where the host would say that the request has conflicts. */
  const merge = (branch, method = 'squash', deletesBranch = true) => {
    git(host, 'fetch', '-q', '--prune');
    git(host, 'switch', '-q', '--detach', method === 'rebase' ? `origin/${branch}` : 'origin/main');
    try {
      if (method === 'rebase') git(host, 'rebase', '-q', '--force-rebase', 'origin/main');
      else git(host, 'merge', '-q', method === 'squash' ? '--squash' : '--no-ff', '--no-edit', `origin/${branch}`);
    } catch {
      if (method === 'rebase') git(host, 'rebase', '--abort');
      git(host, 'reset', '-q', '--hard');
      return false;
    }
    if (method === 'squash') git(host, 'commit', '-q', '--allow-empty', '-m', 'A request');
    git(host, 'push', '-q', 'origin', 'HEAD:refs/heads/main', ...(deletesBranch ? [`:${branch}`] : []));
    return true;
  };
  return { origin, host, copies, merge };
}
