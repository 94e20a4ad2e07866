import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Repository } from '../../storage/history/repository.ts';

/** The folder that is, or will be, the top of a catalogue's repository. Hosts and text editors look for their files there. */
export interface Project {
  readonly top: string;
  /** The catalogue from the top, or `.`. */
  readonly folder: string;
  readonly branch: string;
  readonly hasFondsite: boolean;
  /** A path from the top as one from the catalogue. */
  readonly fromRoot: (path: string) => string;
}

function dependsOnFondsite(folder: string): boolean {
  const path = join(folder, 'package.json');
  return existsSync(path) && /"fondsite"\s*:\s*"(?!bin\/)/.test(readFileSync(path, 'utf8'));
}

export function projectAround(root: string): Project {
  const real = realpathSync(root);
  const repository = Repository.aroundIfAllowed(root);
  const top = repository?.top ?? [real, dirname(real)].find(dependsOnFondsite) ?? real;
  const slashed = (path: string): string => path.replaceAll('\\', '/');
  return {
    top,
    folder: slashed(relative(top, real)) || '.',
    branch: repository?.mainBranch() ?? 'main',
    hasFondsite: dependsOnFondsite(top),
    fromRoot: (path) => slashed(relative(real, join(top, path))),
  };
}
