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
import { isTextFile, markupKindOf, matchTexts, type ScanTexts } from '../../core/catalogue/scans/texts.ts';
import { firstBytes } from '../../outputs/images/first-bytes.ts';

const SCANS_FOLDER = 'scans';

export interface ScansFolder {
  readonly path: string;
  /** From the catalogue, for messages. */
  readonly shown: string;
  readonly files: readonly string[];
  readonly texts: ScanTexts;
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

const SNIFFED_BYTES = 4096;

/** A scan's metadata often lies beside it as XML, and is no concern of the site. */
function isOtherMarkup(file: string): boolean {
  if (!/\.(xml|html?)$/i.test(file)) return false;
  try {
    const start = firstBytes(file, SNIFFED_BYTES).toString('latin1').replaceAll('\0', '');
    return /<[A-Za-z][^>]*>/.test(start) && markupKindOf(start) === undefined;
  } catch {
    // The build says why it cannot be read.
    return false;
  }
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
      return entry.isDirectory() ? filesIn(inner) : inner;
    });
  const all = filesIn('');
  const files = all.filter((file) => rankOf(file) >= 0);
  const written = all.filter(
    (file) => settings.images?.text !== false && isTextFile(file) && !isOtherMarkup(join(path, file)),
  );
  const texts = matchTexts(files, written, (file, fault) => reporter(faults, file)(fault, 1));
  // A bad scan does not hold up the rest of the site.
  for (const fault of faults) problems.push({ ...fault, severity: 'warning', file: join(shown, fault.file) });
  return { path, shown, files, texts };
}

/** One error for them all, since a clone without Git LFS has nothing but pointers. */
export function reportLfsPointers(
  scans: Pick<ScansFolder, 'path' | 'shown'> | undefined,
  files: readonly string[],
  problems: Problem[],
): void {
  const [first, ...others] = scans ? [...new Set(files)].filter((file) => holdsLfsPointer(join(scans.path, file))) : [];
  if (first === undefined) return;
  reporter(problems, `${scans?.shown}/${first}`)(lfsPointerFault(others.length), 1);
}
