// The git repository that a catalogue lies in, through the user's own git.
import { spawnSync } from 'node:child_process';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';

/** A file's name is never a pattern, and git never waits for a password that nobody can type. */
export const gitEnvironment = (): NodeJS.ProcessEnv => ({
  ...process.env,
  GIT_LITERAL_PATHSPECS: '1',
  GIT_TERMINAL_PROMPT: '0',
  GIT_OPTIONAL_LOCKS: '0',
});

interface GitOptions {
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

function runGit(cwd: string, args: readonly string[], { input, env }: GitOptions = {}): Buffer | Error {
  const ran = spawnSync('git', args, { cwd, input, env: { ...gitEnvironment(), ...env }, maxBuffer: Infinity });
  return (
    ran.error ?? (ran.status === 0 ? ran.stdout : new Error(String(ran.stderr).trim() || String(ran.stdout).trim()))
  );
}

export class Repository {
  readonly top: string;
  /** The catalogue's folder from the top, with a slash at its end; or empty. */
  readonly prefix: string;
  readonly isShallow: boolean;

  constructor(top: string, prefix: string, isShallow: boolean) {
    this.top = top;
    this.prefix = prefix.normalize('NFC');
    this.isShallow = isShallow;
  }

  /** Undefined if the folder is in none, git is not installed, or git refuses it as another user's. */
  static around(root: string, onForeign?: (top: string) => void): Repository | undefined {
    const said = runGit(root, ['rev-parse', '--show-toplevel', '--show-prefix', '--is-shallow-repository']);
    // The setting's name is the same in every language that git speaks.
    const [, unsafe] = said instanceof Error ? (/--add safe\.directory (.+)/.exec(said.message) ?? []) : [];
    if (unsafe !== undefined) onForeign?.(unsafe);
    if (said instanceof Error) return undefined;
    const [top = '', prefix = '', shallow] = String(said).split('\n');
    return new Repository(top, prefix, shallow === 'true');
  }

  /** For work that cannot go on without git, or that would take a refusal for the lack of a repository. */
  static aroundIfAllowed(root: string): Repository | undefined {
    return Repository.around(root, (top) => {
      throw new Refusal('input', message('refusal.foreignRepository', { top }));
    });
  }

  bytes(args: readonly string[], options?: GitOptions): Buffer {
    const said = runGit(this.top, args, options);
    if (said instanceof Error) throw new Refusal('input', `git ${args[0]} failed: ${said.message}`, { cause: said });
    return said;
  }

  /** The output of a command that was given `-z`. */
  list(args: readonly string[]): string[] {
    return String(this.bytes(args)).split('\0').slice(0, -1);
  }

  /** One line of output; undefined if the command fails. */
  ask(...args: string[]): string | undefined {
    const said = runGit(this.top, args);
    return said instanceof Error ? undefined : String(said).trim();
  }

  commitAt(ref: string): string | undefined {
    return this.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  }

  isAncestor(commit: string, of: string): boolean {
    return this.ask('merge-base', '--is-ancestor', commit, of) !== undefined;
  }

  /** Undefined while no branch is checked out. */
  get branch(): string | undefined {
    return this.ask('symbolic-ref', '--short', '--quiet', 'HEAD');
  }

  /** The branch that requests join: the one named, or the remote's default, or the usual one. */
  mainBranch(named?: string, remote = 'origin'): string {
    const exists = (name: string): boolean =>
      [`refs/heads/${name}`, `refs/remotes/${remote}/${name}`].some((ref) => this.commitAt(ref));
    const theirs = this.ask('symbolic-ref', '--short', '--quiet', `refs/remotes/${remote}/HEAD`)?.slice(
      remote.length + 1,
    );
    return (
      [named, theirs, 'main', 'master'].find((name) => name !== undefined && exists(name)) ?? this.branch ?? 'main'
    );
  }

  /** A file of the catalogue as a commit has it. */
  fileAt(commit: string, file: string): Buffer | undefined {
    const said = runGit(this.top, ['cat-file', 'blob', `${commit}:${this.prefix}${file}`]);
    return said instanceof Error ? undefined : said;
  }

  /** A path from the top as a path in the catalogue; undefined if it lies outside. */
  inCatalogue(path: string): string | undefined {
    return path.startsWith(this.prefix) ? path.slice(this.prefix.length) : undefined;
  }
}
