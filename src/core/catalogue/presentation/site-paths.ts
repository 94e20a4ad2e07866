// Which paths of a site are taken. A static file, a redirect or a page of the theme may have any other.
import { caseless } from '../address.ts';

/** Folders that the site fills itself. */
export const BUILT_FOLDERS: readonly string[] =
  'records search downloads authorities browse-data ead ead3 marcxml marc dc dcterms csv xlsx jsonl eac iiif oai oai-pmh resourcesync cards'.split(
    ' ',
  );
/** Those that have the site's own files under names that none can guess, and room for others. */
const SHARED_FOLDERS = ['assets', 'images', '.well-known'];
/** Pages that give way to a Markdown page, but to nothing else. */
export const BUILT_PAGES: readonly string[] = ['holdings', 'request', 'calendar', 'map', 'timeline'];
const BUILT_FILE =
  /^(?:index\.html|404\.html|sitemap(?:-\d+)?\.xml|\.fondsite|\.nojekyll|\.well-known\/resourcesync|map\/page-\d+\.html)(?:\/|$)/;

export const pageFileAt = (address: string): string => (address === '' ? 'index.html' : `${address}/index.html`);

/** The owner of a path that the site itself writes. */
export const THE_SITE = '';

/** Remembers who has each file. A file also clashes with a folder of its name. */
export class SitePaths {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>(SHARED_FOLDERS.map((folder) => [folder, THE_SITE]));

  constructor(pages: readonly { readonly address: string; readonly file: string }[]) {
    for (const address of BUILT_PAGES) this.#add(pageFileAt(address), THE_SITE);
    for (const { address, file } of pages) this.#add(caseless(pageFileAt(address)), file);
  }

  #foldersOf(path: string): string[] {
    const steps = path.split('/');
    return steps.slice(1).map((_, at) => steps.slice(0, at + 1).join('/'));
  }

  #add(path: string, owner: string): void {
    this.#files.set(path, owner);
    for (const folder of this.#foldersOf(path)) this.#folders.set(folder, owner);
  }

  /** Takes the path for `owner`, or gives the owner that it already has. */
  claim(written: string, owner: string): string | undefined {
    const path = caseless(written);
    if (BUILT_FOLDERS.includes(path.split('/')[0] ?? '') || BUILT_FILE.test(path)) return THE_SITE;
    const above = this.#foldersOf(path).find((folder) => this.#files.has(folder));
    const earlier = this.#files.get(above ?? path) ?? this.#folders.get(path);
    if (earlier === undefined) this.#add(path, owner);
    return earlier;
  }
}
