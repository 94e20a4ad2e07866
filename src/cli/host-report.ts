// A site's size against the limits of the usual hosts, which docs/deploy.md lists too.
import type { Extent } from '../commands/build-site/extent.ts';
import { plural } from '../core/problems/formats.ts';
import { figure } from '../core/text/figure.ts';

type Size = Pick<Extent, 'files' | 'folders' | 'bytes' | 'largest'>;

interface Host {
  readonly name: string;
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
  { name: 'Cloudflare Pages (paid)', files: 100_000, largest: 25 * MEBIBYTE },
];

const inUnits = (bytes: number): string =>
  bytes >= 1e9 ? `${Number((bytes / 1e9).toFixed(2))} GB` : `${figure(Math.ceil(bytes / 1e6))} MB`;

/** The limits that a site of this size is over. */
function breaches(
  { files = Infinity, entries = Infinity, bytes = Infinity, largest = Infinity }: Host,
  size: Size,
): string[] {
  return [
    size.files > files && plural(files, 'file'),
    size.files + size.folders > entries && `${figure(entries)} files and folders`,
    size.bytes > bytes && inUnits(bytes),
    size.largest[1] > largest &&
      `${largest / MEBIBYTE} MiB a file (${size.largest[0]} has ${inUnits(size.largest[1])})`,
  ].filter((limit) => limit !== false);
}

/** What the site would come to with each choice of switches, the least drastic first. */
function remedies(extent: Extent): [switches: string, size: Size][] {
  const without = (records: number, images: number): Size => ({
    files: extent.files - records * extent.recordFiles - images * extent.imageFiles,
    bytes: extent.bytes - records * extent.recordBytes - images * extent.imageBytes,
    folders: extent.folders,
    largest: images ? extent.largestOther : extent.largest,
  });
  return [
    ['--no-record-files', without(1, 0)],
    ['--images-out', without(0, 1)],
    ['--no-record-files and --images-out', without(1, 1)],
  ];
}

export function hostReport(extent: Extent): string {
  const size = `The site has ${plural(extent.files, 'file')}, ${inUnits(extent.bytes)}.`;
  const fitting = HOSTS.filter((host) => breaches(host, extent).length === 0);
  if (fitting.length === HOSTS.length) return `${size} It fits GitHub, GitLab and Cloudflare Pages, S3 and nginx.\n`;
  const lines = HOSTS.filter((host) => !fitting.includes(host)).map((host) => {
    const [switches, smaller] = remedies(extent).find(([, other]) => breaches(host, other).length === 0) ?? [];
    const remedy = smaller
      ? ` It fits with ${switches}: ${plural(smaller.files, 'file')}, ${inUnits(smaller.bytes)}.`
      : '';
    return `  ${host.name} allows ${breaches(host, extent).join(' and ')}.${remedy}\n`;
  });
  return `${size} It fits ${[...fitting.map(({ name }) => name), 'S3'].join(', ')} and nginx.\n${lines.join('')}`;
}
