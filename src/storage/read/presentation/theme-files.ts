// Reads the files that a theme names, and never one from outside the catalogue's folders for its site.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { STATIC_FOLDER, THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { ThemeFile } from '../../../core/catalogue/presentation/theme.ts';
import { error, type Fault } from '../../../core/problems/problem.ts';
import { isLfsPointer, lfsPointerFault } from '../lfs-pointer.ts';

/** Their files may be restricted, and only the gate can tell. */
const GATED = /^(?:\.\.|\/|(?:scans|records|authorities|pages)\/)/i;

/* eslint-disable no-control-regex -- These are the first bytes of files. */
const SIGNATURES = {
  picture: /^(?:.PNG|\xff\xd8|GIF8|RIFF....WEBP|....ftypavi[fs]|[^]*?<svg[\s>])/s,
  icon: /^(?:.PNG|\xff\xd8|GIF8|RIFF....WEBP|\0\0\x01\0|[^]*?<svg[\s>])/s,
  font: /^(?:wOF[F2]|OTTO|true|\0\x01\0\0)/,
};
/* eslint-enable no-control-regex */

/** Undefined if it is absent, or reached through a link. */
export function readPlainFile(root: string, file: string): Uint8Array | undefined {
  const path = join(realpathSync(root), file);
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile && realpathSync(path) === path ? readFileSync(path) : undefined;
}

/** `logo.png` and `theme/logo.png` name the same file. */
export function readNamedFile(root: string, written: string, kind: keyof typeof SIGNATURES): ThemeFile | Fault {
  const name = posix.normalize(written.replaceAll('\\', '/').replace(/^\/+/, ''));
  const candidates = GATED.test(name) ? [] : [`${THEME_FOLDER}/${name}`, name, `${STATIC_FOLDER}/${name}`];
  for (const file of candidates) {
    const content = readPlainFile(root, file);
    if (!content) continue;
    if (isLfsPointer(content)) return lfsPointerFault();
    const start = Buffer.from(content.subarray(0, 4096)).toString('latin1');
    return SIGNATURES[kind].test(start) ? { file, content } : error('wrong-theme-file', { file, kind });
  }
  return error('missing-theme-file', { file: written });
}
