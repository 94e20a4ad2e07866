// A site's size against the limits of the usual hosts.
import { say } from './language.ts';
import { listOf, message, type Phrase } from '../i18n/message.ts';
import type { Extent } from '../commands/build-site/extent.ts';
import { breaches, HOSTS, sizeInWords, type Host, type SiteSize } from '../commands/build-site/hosts/hosts.ts';

const FREE_HOSTS = ['github-pages', 'gitlab-pages', 'cloudflare-pages'] as const;
const COMPARED: readonly Host[] = [
  ...FREE_HOSTS.map((name) => HOSTS[name]),
  { ...HOSTS['cloudflare-pages'], name: message('cli.host.paid', { host: 'Cloudflare Pages' }), files: 100_000 },
];

/** The site's size under each set of flags that would shrink it, the least drastic first. */
function remedies(extent: Extent): [switches: Phrase, size: SiteSize][] {
  const without = (records: number, images: number): SiteSize => ({
    files: extent.files - records * extent.recordFiles - images * extent.imageFiles,
    bytes: extent.bytes - records * extent.recordBytes - images * extent.imageBytes,
    folders: extent.folders,
    largest: images ? extent.largestOther : extent.largest,
  });
  return [
    ['--no-record-files', without(1, 0)],
    ['--images-out', without(0, 1)],
    [listOf(['--no-record-files', '--images-out'], message('list.and')), without(1, 1)],
  ];
}

export const fitsFreeHosts = (extent: Extent): boolean =>
  FREE_HOSTS.every((name) => breaches(HOSTS[name], extent).length === 0);

export function hostReport(extent: Extent): string {
  const size = sizeInWords(extent);
  const fitting = COMPARED.filter((host) => breaches(host, extent).length === 0);
  if (fitting.length === COMPARED.length) return `${say('cli.host.fitsAll', { size })}\n`;
  const lines = COMPARED.filter((host) => !fitting.includes(host)).map((host) => {
    const [switches, smaller] = remedies(extent).find(([, other]) => breaches(host, other).length === 0) ?? [];
    const remedy = smaller ? ` ${say('cli.host.remedy', { switches, size: sizeInWords(smaller) })}` : '';
    const limits = listOf(breaches(host, extent), message('list.and'));
    return `  ${say('cli.host.allows', { host: host.name, limits })}${remedy}\n`;
  });
  const hosts = listOf([...fitting.map(({ name }) => name), 'S3']);
  return `${say('cli.host.fitsSome', { size, hosts })}\n${lines.join('')}`;
}
