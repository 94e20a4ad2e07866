import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { STATIC_FOLDER } from '../../../core/catalogue/folders.ts';
import type { StaticFile } from '../../../core/catalogue/presentation/presentation.ts';
import { error, reporter, type Problem } from '../../../core/problems/problem.ts';
import { SITE_MARKER } from '../../output-places.ts';
import { listFolder } from '../files.ts';

/** Any other hidden file is some program's own. */
const HIDDEN_FOR_HOSTS = ['.well-known', '.htaccess'];

export function listStaticFiles(root: string, problems: Problem[]): StaticFile[] {
  const visit = (file: string): StaticFile[] => {
    const source = join(root, file);
    const stats = lstatSync(source, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) reporter(problems, file)(error('symbolic-link'), 1);
    if (stats?.isFile() && file !== STATIC_FOLDER)
      return [
        {
          path: file.slice(STATIC_FOLDER.length + 1),
          source,
          stamp: `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`,
        },
      ];
    // A site that was built into this folder is not part of the next one.
    if (!stats?.isDirectory() || existsSync(join(source, SITE_MARKER))) return [];
    const names = listFolder(root, file, problems).map(({ name }) => name);
    return [...HIDDEN_FOR_HOSTS, ...names].flatMap((name) => visit(`${file}/${name}`));
  };
  return visit(STATIC_FOLDER);
}
