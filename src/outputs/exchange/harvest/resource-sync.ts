// ResourceSync 1.1: every download with its hash, so that a harvester fetches only what has changed.
import { urlPath } from '../../../view/addresses.ts';
import { formatAt, FORMATS, HARVEST_FILES, isRecordFile } from '../../../view/downloads.ts';
import type { OutputFolder } from '../../../view/output-folder.ts';
import { element, textElement, type Attributes } from '../xml.ts';
import { listXml, SplitList } from './url-set.ts';

const DESCRIPTION = '.well-known/resourcesync';
const RESOURCES = 'resourcesync/resourcelist.xml';

export interface Resource {
  readonly path: string;
  readonly length: number;
  readonly sha256: string;
}

const metadata = (attributes: Attributes): string => element('rs:md', attributes, '');

class ResourceList {
  readonly #folder: OutputFolder;
  readonly #home: string;
  readonly #time: string;
  readonly #list: SplitList;

  constructor(folder: OutputFolder, home: string, time: string) {
    this.#folder = folder;
    this.#home = home;
    this.#time = time;
    this.#list = new SplitList(
      folder,
      RESOURCES,
      (path) => this.#locate(path),
      (isPart) =>
        this.#link('up', HARVEST_FILES.resourceSync) +
        (isPart ? this.#link('index', RESOURCES) : '') +
        metadata({ capability: 'resourcelist', at: time }),
    );
  }

  #locate(path: string): string {
    return textElement('loc', this.#home + urlPath(path));
  }

  #link(rel: string, path: string): string {
    return element('rs:ln', { rel, href: this.#home + path }, '');
  }

  add({ path, length, sha256 }: Resource, mediaType: string): void {
    // The schema refuses a media type with a dot in it.
    const type = mediaType.includes('.') ? undefined : mediaType;
    this.#list.add(
      path,
      textElement('lastmod', this.#time) + metadata({ hash: `sha-256:${sha256}`, length: String(length), type }),
    );
  }

  finish(): void {
    this.#list.finish();
    const pointing = (path: string, capability: string): string[] => [this.#locate(path) + metadata({ capability })];
    this.#folder.write(
      HARVEST_FILES.resourceSync,
      listXml(
        'urlset',
        pointing(RESOURCES, 'resourcelist'),
        this.#link('up', DESCRIPTION) + metadata({ capability: 'capabilitylist' }),
      ),
    );
    this.#folder.write(
      DESCRIPTION,
      listXml(
        'urlset',
        pointing(HARVEST_FILES.resourceSync, 'capabilitylist'),
        metadata({ capability: 'description' }),
      ),
    );
  }
}

const mediaTypeAt = (path: string): string | undefined =>
  isRecordFile(path) || /^eac\/.*\.xml$/s.test(path) ? FORMATS.ead.mediaType : formatAt(path)?.mediaType;

/** Lists the downloads among a site's `files`. It needs no view, so that a merge can do it. */
export function writeResourceLists(files: Iterable<Resource>, home: string, time: string, folder: OutputFolder): void {
  const downloads = [...files].filter(({ path }) => mediaTypeAt(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const list = new ResourceList(folder, home, time);
  for (const file of downloads) list.add(file, mediaTypeAt(file.path) ?? '');
  list.finish();
}
