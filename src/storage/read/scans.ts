// The names of the files in the scans folder. Their contents are for `images/`.
import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { rankOf } from '../../core/catalogue/scans/formats.ts';
import { SETTINGS_FILE, type Settings } from '../../core/catalogue/settings.ts';
import { plural } from '../../core/problems/formats.ts';
import { error, Refusal, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { listFolder } from './files.ts';
import { holdsLfsPointer, LFS_POINTER } from './lfs-pointer.ts';

const SCANS_FOLDER = 'scans';

export interface ScansFolder {
  readonly path: string;
  /** From the catalogue, for messages. */
  readonly shown: string;
  readonly files: readonly string[];
}

function checkLogo(root: string, logo: string, problems: Problem[]): void {
  const steps = logo.split(/[\\/]/);
  const stats = steps.map((_, at) => lstatSync(join(root, ...steps.slice(0, at + 1)), { throwIfNoEntry: false }));
  const isFile = !steps.includes('..') && stats.at(-1)?.isFile() && !stats.some((step) => step?.isSymbolicLink());
  if (isFile && holdsLfsPointer(join(root, ...steps))) reporter(problems, steps.join('/'))(LFS_POINTER, 1);
  if (isFile) return;
  const fault = error(
    `The catalogue has no file "${logo}".`,
    'Put the logo itself in the catalogue, and give its path from there.',
  );
  reporter(problems, SETTINGS_FILE)(fault, 1, 'images.watermark.logo');
}

function folderFor(
  root: string,
  { scans }: Settings,
  named: string | undefined,
  problems: Problem[],
): string | undefined {
  const path = named === undefined ? resolve(root, scans ?? SCANS_FOLDER) : resolve(named);
  const report = reporter(problems, SETTINGS_FILE);
  if (named === undefined && scans === undefined && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    report(
      warning('scans is a symbolic link, and links are not followed.', 'Name its folder with "scans:" or --scans.'),
      1,
    );
    return undefined;
  }
  if (existsSync(path) && statSync(path).isDirectory()) return realpathSync(path);
  if (named !== undefined)
    throw new Refusal('call', `There is no folder ${named}. Name the scans folder with --scans.`);
  if (scans !== undefined)
    report(
      warning(`There is no folder ${scans}, so the site has no images.`, 'Connect it, or name it with --scans.'),
      1,
      'scans',
    );
  return undefined;
}

/** Undefined if there is none. `named` overrules the settings. */
export function readScansFolder(
  root: string,
  settings: Settings,
  named: string | undefined,
  problems: Problem[],
): ScansFolder | undefined {
  const logo = settings.images?.watermark?.logo;
  if (logo !== undefined) checkLogo(root, logo, problems);
  const path = folderFor(root, settings, named, problems);
  if (path === undefined) return undefined;
  const shown = relative(realpathSync(root), path).replaceAll('\\', '/') || '.';
  const faults: Problem[] = [];
  const filesIn = (folder: string): string[] =>
    listFolder(path, folder, faults).flatMap((entry) => {
      const inner = folder === '' ? entry.name : `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(inner) : rankOf(inner) < 0 ? [] : inner;
    });
  const files = filesIn('');
  // A bad scan does not hold up the rest of the site.
  for (const fault of faults) problems.push({ ...fault, severity: 'warning', file: join(shown, fault.file) });
  return { path, shown, files };
}

/** One error for them all, since a clone without Git LFS has nothing but pointers. */
export function reportLfsPointers(
  scans: Omit<ScansFolder, 'files'> | undefined,
  files: readonly string[],
  problems: Problem[],
): void {
  const [first, ...others] = scans ? [...new Set(files)].filter((file) => holdsLfsPointer(join(scans.path, file))) : [];
  if (first === undefined) return;
  const more = others.length > 0 ? ` The same goes for ${plural(others.length, 'more scan')}.` : '';
  reporter(problems, `${scans?.shown}/${first}`)({ ...LFS_POINTER, cause: LFS_POINTER.cause + more }, 1);
}
