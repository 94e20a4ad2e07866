// Where nothing may be written: over a catalogue's own files, or, for what is restricted, inside a public site.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { CATALOGUE_FILE, isCatalogue } from './catalogue-files.ts';
import { Refusal } from '../core/problems/refusal.ts';
import { message, type Message } from '../i18n/message.ts';
import type { Settings } from '../core/catalogue/settings.ts';
import { holds, realPath, selfAndFoldersAround } from './paths.ts';
import { STATIC_FOLDER } from '../core/catalogue/folders.ts';

/** Marks a folder as a site that Fondsite made, and may replace. It holds the audience. */
export const SITE_MARKER = '.fondsite';

/** What Fondsite, git and their hosts keep at the top of a catalogue. */
const KEPT_BESIDE =
  /^(\.(git|github|gitignore|gitattributes|gitlab-ci\.yml|schemas|trash|vscode)|package(-lock)?\.json)(\/|$)/;

export const isPublicSite = (folder: string): boolean =>
  existsSync(join(folder, SITE_MARKER)) && readFileSync(join(folder, SITE_MARKER), 'utf8').trim() !== 'staff';

/** All that lies in it is published with the next build. */
const isStaticFolder = (folder: string): boolean =>
  basename(folder).toLowerCase() === STATIC_FOLDER && isCatalogue(dirname(folder));

export const publicSiteAround = (path: string): string | undefined =>
  selfAndFoldersAround(path).find((folder) => isPublicSite(folder) || isStaticFolder(folder));

export function refuseInPublicSite(path: string, what: Message, fix: Message): void {
  const site = publicSiteAround(path);
  if (site !== undefined) throw new Refusal('call', message('refusal.inPublicSite', { site, what, fix }));
}

/** Of the catalogue in `root`, or of any other that the path lies in. */
export function isAmongSources(root: string, path: string): boolean {
  const real = realPath(path);
  return [realPath(root), ...selfAndFoldersAround(real).filter(isCatalogue)].some((catalogue) => {
    // Some file systems take `Records` for `records`.
    const file = relative(catalogue, real).replaceAll(sep, '/').toLowerCase();
    // A site or a public export may be written into `static/`, for another generator to publish.
    if (`${file}/`.startsWith(`${STATIC_FOLDER}/`)) return false;
    return CATALOGUE_FILE.test(file) || CATALOGUE_FILE.test(`${file}/`) || KEPT_BESIDE.test(file);
  });
}

/** The catalogue's files that only its settings or the call can name. */
export function namedSources(root: string, { images }: Settings, scans: string | undefined): string[] {
  const logo = images?.watermark?.logo;
  return [...(scans === undefined ? [] : [scans]), ...(logo === undefined ? [] : [join(root, logo)])];
}

export function refuseAmongSources(root: string, path: string, named: readonly string[] = []): void {
  // The scans folder may be the catalogue's own, or one around it.
  const isNamed = named.some((source) => holds(source, path) && !holds(source, root));
  if (isNamed || isAmongSources(root, path)) throw new Refusal('call', message('refusal.inCatalogue', { path }));
}
