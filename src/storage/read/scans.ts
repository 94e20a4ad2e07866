// The names of the files in the scans folder. Their contents are for `images/`.
import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { rankOf } from '../../core/catalogue/scans/formats.ts';
import type { Settings } from '../../core/catalogue/settings.ts';
import { error, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { listFolder } from './files.ts';
import { holdsLfsPointer, lfsPointerFault } from './lfs-pointer.ts';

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
  if (isFile && holdsLfsPointer(join(root, ...steps))) reporter(problems, steps.join('/'))(lfsPointerFault(), 1);
  if (isFile) return;
  const fault = error('missing-logo', { logo });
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
    report(warning('scans-is-link'), 1);
    return undefined;
  }
  if (existsSync(path) && statSync(path).isDirectory()) return realpathSync(path);
  if (named !== undefined) throw new Refusal('call', message('refusal.noScansFolder', { named }));
  if (scans !== undefined) report(warning('no-scans-folder', { scans }), 1, 'scans');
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
  reporter(problems, `${scans?.shown}/${first}`)(lfsPointerFault(others.length), 1);
}
