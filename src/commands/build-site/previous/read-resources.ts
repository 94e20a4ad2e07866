import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { detached } from '../../../core/text/detached.ts';
import type { ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import type { PreviousResources } from '../../../outputs/exchange/harvest/resource-changes.ts';
import { CHANGE_LIST, RESOURCE_LIST } from '../../../outputs/exchange/harvest/resource-sync.ts';
import { HARVEST_FILES } from '../../../view/downloads.ts';

const time = z.iso.datetime({ precision: 0 });
const attributes = z.record(z.string(), z.string());
const entries = z.array(z.object({ loc: z.string(), lastmod: time.optional(), md: attributes.optional() })).default([]);
const urlSetFormat = z.object({ md: attributes, ln: z.array(attributes), url: entries, sitemap: entries });

async function readUrlSet(read: ReadSiteFile, path: string): Promise<z.output<typeof urlSetFormat> | undefined> {
  const bytes = await read(path);
  if (!bytes) return undefined;
  const parser = new XMLParser({
    ...{ ignoreAttributes: false, attributeNamePrefix: '', removeNSPrefix: true, parseTagValue: false },
    isArray: (name) => ['url', 'sitemap', 'ln'].includes(name),
  });
  const { urlset, sitemapindex } = parser.parse(Buffer.from(bytes)) as Record<string, unknown>;
  return urlSetFormat.parse(urlset ?? sitemapindex);
}

export async function readResources(read: ReadSiteFile): Promise<PreviousResources | undefined> {
  const top = await readUrlSet(read, RESOURCE_LIST);
  if (!top) return undefined;
  const home = z.string().parse(top.ln[0]?.['href']).slice(0, -HARVEST_FILES.resourceSync.length);
  const pathOf = (url: string): string => detached(decodeURIComponent(url.slice(home.length)));
  const resources = new Map<string, { sha256: string; time: string }>();
  const take = (list: typeof top | undefined): void => {
    for (const { loc, lastmod, md } of urlSetFormat.parse(list).url)
      resources.set(pathOf(loc), {
        sha256: detached(z.string().parse(md?.['hash']).slice(-64)),
        time: detached(time.parse(lastmod)),
      });
  };
  take(top);
  for (let part = 1; part <= top.sitemap.length; part++)
    take(await readUrlSet(read, RESOURCE_LIST.replace('.xml', `-${part}.xml`)));
  const changed = await readUrlSet(read, CHANGE_LIST);
  const changes = (changed?.url ?? []).map(({ loc, md }) => ({
    path: pathOf(loc),
    change: z.enum(['created', 'updated', 'deleted']).parse(md?.['change']),
    time: time.parse(md?.['datetime']),
  }));
  return { resources, changes, from: time.parse(changed?.md['from'] ?? top.md['at']) };
}
