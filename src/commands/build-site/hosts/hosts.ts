// The hosts that a site can be built for, and their limits. docs/deploy.md lists them too.
import { figure } from '../../../core/text/figure.ts';
import { message, type Phrase } from '../../../i18n/message.ts';

export interface Host {
  readonly name: Phrase;
  readonly files?: number;
  /** Files and folders together. */
  readonly entries?: number;
  /** The same, in any one folder. */
  readonly inFolder?: number;
  readonly bytes?: number;
  readonly largest?: number;
}

export interface SiteSize {
  readonly files: number;
  readonly folders: number;
  readonly fullestFolder?: number;
  readonly bytes: number;
  readonly largest: readonly [path: string, bytes: number];
}

const MEBIBYTE = 2 ** 20;

export const HOSTS = {
  'github-pages': { name: 'GitHub Pages', bytes: 1e9 },
  'gitlab-pages': { name: 'GitLab Pages', bytes: 1e9, entries: 200_000 },
  'cloudflare-pages': { name: 'Cloudflare Pages', files: 20_000, largest: 25 * MEBIBYTE },
  netlify: { name: 'Netlify', inFolder: 54_000 },
  s3: { name: 'S3' },
  nginx: { name: 'nginx' },
} as const satisfies Record<string, Host>;

export type HostName = keyof typeof HOSTS;

export const inUnits = (bytes: number): string =>
  bytes >= 1e9 ? `${Number((bytes / 1e9).toFixed(2))} GB` : `${figure(Math.ceil(bytes / 1e6))} MB`;

export const sizeInWords = ({ files, bytes }: SiteSize): Phrase =>
  message('cli.host.size', { files, bytes: inUnits(bytes) });

/** The limits that a site of this size is over. */
export function breaches(host: Host, size: SiteSize): Phrase[] {
  const { files = Infinity, entries = Infinity, inFolder = Infinity, bytes = Infinity, largest = Infinity } = host;
  return [
    size.files > files && message('cli.host.files', { files }),
    size.files + size.folders > entries && message('cli.host.entries', { entries }),
    (size.fullestFolder ?? 0) > inFolder && message('cli.host.inFolder', { inFolder }),
    size.bytes > bytes && inUnits(bytes),
    size.largest[1] > largest &&
      message('cli.host.largest', { limit: largest / MEBIBYTE, file: size.largest[0], size: inUnits(size.largest[1]) }),
  ].filter((limit) => limit !== false);
}
