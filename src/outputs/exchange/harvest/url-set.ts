// The sitemap protocol's lists, which ResourceSync uses too.
import type { OutputFolder } from '../../../view/output-folder.ts';
import { element, XML_DECLARATION } from '../xml.ts';

export const LONGEST_LIST = 50_000;

export function listXml(name: 'urlset' | 'sitemapindex', entries: readonly string[], heading = ''): string {
  const namespaces = {
    xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9',
    'xmlns:rs': heading === '' ? undefined : 'http://www.openarchives.org/rs/terms/',
  };
  const lines = entries.map((entry) => element(name === 'urlset' ? 'url' : 'sitemap', {}, entry));
  return `${XML_DECLARATION}${element(name, namespaces, `\n${[heading, ...lines].filter(Boolean).join('\n')}\n`)}\n`;
}

/** One list at `path`; or, past the protocol's limit, an index there and lists beside it, each written when it is full. */
export class SplitList {
  readonly #folder: OutputFolder;
  readonly #path: string;
  readonly #locate: (path: string) => string;
  readonly #heading: (isPart: boolean) => string;
  readonly #parts: string[] = [];
  #entries: string[] = [];

  /** `locate` gives a path's `loc` element. */
  constructor(
    folder: OutputFolder,
    path: string,
    locate: (path: string) => string,
    heading: (isPart: boolean) => string = () => '',
  ) {
    this.#folder = folder;
    this.#path = path;
    this.#locate = locate;
    this.#heading = heading;
  }

  add(path: string, about = ''): void {
    if (this.#entries.length === LONGEST_LIST) this.#writePart();
    this.#entries.push(this.#locate(path) + about);
  }

  #writePart(): void {
    const path = this.#path.replace(/\.xml$/, `-${this.#parts.length + 1}.xml`);
    this.#folder.write(path, listXml('urlset', this.#entries, this.#heading(true)));
    this.#parts.push(this.#locate(path));
    this.#entries = [];
  }

  finish(): void {
    if (this.#parts.length === 0)
      return this.#folder.write(this.#path, listXml('urlset', this.#entries, this.#heading(false)));
    this.#writePart();
    this.#folder.write(this.#path, listXml('sitemapindex', this.#parts, this.#heading(false)));
  }
}
