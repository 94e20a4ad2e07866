// ResourceSync 1.1: every download with its hash, so that a harvester fetches only what has changed.
import { urlPath } from '../../../view/addresses.ts';
import { HARVEST_FILES, mediaTypeAt } from '../../../view/downloads.ts';
import type { OutputFolder } from '../../../view/output-folder.ts';
import { element, textElement, type Attributes } from '../xml.ts';
import { changesSince, type PreviousResources } from './resource-changes.ts';
import { listXml, SplitList } from './url-set.ts';

const DESCRIPTION = '.well-known/resourcesync';
export const RESOURCE_LIST = 'resourcesync/resourcelist.xml';
export const CHANGE_LIST = 'resourcesync/changelist.xml';

export interface Resource {
  readonly path: string;
  readonly length: number;
  readonly sha256: string;
}

const metadata = (attributes: Attributes): string => element('rs:md', attributes, '');

function about({ path, length, sha256 }: Resource): Attributes {
  const mediaType = mediaTypeAt(path);
  // The schema refuses a media type with a dot in it.
  return { hash: `sha-256:${sha256}`, length: String(length), type: mediaType?.includes('.') ? undefined : mediaType };
}

/** Lists the downloads among a site's `files`. It needs no view, so that a merge can do it. */
export function writeResourceLists(
  files: Iterable<Resource>,
  home: string,
  time: string,
  folder: OutputFolder,
  previous?: PreviousResources,
): void {
  const downloads: Resource[] = [];
  for (const { path, length, sha256 } of files) if (mediaTypeAt(path)) downloads.push({ path, length, sha256 });
  downloads.sort((a, b) => (a.path < b.path ? -1 : 1));
  const locate = (path: string): string => textElement('loc', home + urlPath(path));
  const link = (rel: string, path: string): string => element('rs:ln', { rel, href: home + path }, '');
  const up = link('up', HARVEST_FILES.resourceSync);
  const heading = (isPart: boolean): string =>
    up + (isPart ? link('index', RESOURCE_LIST) : '') + metadata({ capability: 'resourcelist', at: time });
  const list = new SplitList(folder, RESOURCE_LIST, locate, heading);
  for (const file of downloads) {
    const last = previous?.resources.get(file.path);
    list.add(
      file.path,
      textElement('lastmod', last?.sha256 === file.sha256 ? last.time : time) + metadata(about(file)),
    );
  }
  list.finish();
  const { from, changes = [] } = previous ? changesSince(previous, downloads, time) : {};
  // The schema allows no empty list.
  if (changes.length > 0) {
    const entries = changes.map(({ path, change, time: datetime }) => locate(path) + metadata({ change, datetime }));
    folder.write(CHANGE_LIST, listXml('urlset', entries, up + metadata({ capability: 'changelist', from })));
  }
  const pointing = (path: string, capability: string): string => locate(path) + metadata({ capability });
  const capabilities = [
    pointing(RESOURCE_LIST, 'resourcelist'),
    ...(changes.length > 0 ? [pointing(CHANGE_LIST, 'changelist')] : []),
  ];
  folder.write(
    HARVEST_FILES.resourceSync,
    listXml('urlset', capabilities, link('up', DESCRIPTION) + metadata({ capability: 'capabilitylist' })),
  );
  folder.write(
    DESCRIPTION,
    listXml(
      'urlset',
      [pointing(HARVEST_FILES.resourceSync, 'capabilitylist')],
      metadata({ capability: 'description' }),
    ),
  );
}
