// A site's size against the limits of the usual hosts, which docs/deploy.md lists too.
import { say } from './language.ts';
import { listOf, message, type Message, type Phrase } from '../i18n/message.ts';
import type { Extent } from '../commands/build-site/extent.ts';
import { figure } from '../core/text/figure.ts';

type Size = Pick<Extent, 'files' | 'folders' | 'bytes' | 'largest'>;

interface Host {
  readonly name: Phrase;
  readonly files?: number;
  /** Files and folders together. */
  readonly entries?: number;
  readonly bytes?: number;
  readonly largest?: number;
}

const MEBIBYTE = 2 ** 20;
const HOSTS: readonly Host[] = [
  { name: 'GitHub Pages', bytes: 1e9 },
  { name: 'GitLab Pages', bytes: 1e9, entries: 200_000 },
  { name: 'Cloudflare Pages', files: 20_000, largest: 25 * MEBIBYTE },
  { name: message('cli.host.paid', { host: 'Cloudflare Pages' }), files: 100_000, largest: 25 * MEBIBYTE },
];

const inUnits = (bytes: number): string =>
  bytes >= 1e9 ? `${Number((bytes / 1e9).toFixed(2))} GB` : `${figure(Math.ceil(bytes / 1e6))} MB`;

/** The limits that a site of this size is over. */
function breaches(
  { files = Infinity, entries = Infinity, bytes = Infinity, largest = Infinity }: Host,
  size: Size,
): Phrase[] {
  return [
    size.files > files && message('cli.host.files', { files }),
    size.files + size.folders > entries && message('cli.host.entries', { entries }),
    size.bytes > bytes && inUnits(bytes),
    size.largest[1] > largest &&
      message('cli.host.largest', { limit: largest / MEBIBYTE, file: size.largest[0], size: inUnits(size.largest[1]) }),
  ].filter((limit) => limit !== false);
}

/** The site's size under each set of flags that would shrink it, the least drastic first. */
function remedies(extent: Extent): [switches: Phrase, size: Size][] {
  const without = (records: number, images: number): Size => ({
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

const sizeOf = ({ files, bytes }: Size): Message => message('cli.host.size', { files, bytes: inUnits(bytes) });

export function hostReport(extent: Extent): string {
  const size = sizeOf(extent);
  const fitting = HOSTS.filter((host) => breaches(host, extent).length === 0);
  if (fitting.length === HOSTS.length) return `${say('cli.host.fitsAll', { size })}\n`;
  const lines = HOSTS.filter((host) => !fitting.includes(host)).map((host) => {
    const [switches, smaller] = remedies(extent).find(([, other]) => breaches(host, other).length === 0) ?? [];
    const remedy = smaller ? ` ${say('cli.host.remedy', { switches, size: sizeOf(smaller) })}` : '';
    const limits = listOf(breaches(host, extent), message('list.and'));
    return `  ${say('cli.host.allows', { host: host.name, limits })}${remedy}\n`;
  });
  const hosts = listOf([...fitting.map(({ name }) => name), 'S3']);
  return `${say('cli.host.fitsSome', { size, hosts })}\n${lines.join('')}`;
}
