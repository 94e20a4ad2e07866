// Each host's own configuration.
import { readFileSync } from 'node:fs';
import type { OutputFolder } from '../../../view/output-folder.ts';
import type { View } from '../../../view/view.ts';
import { rulesFor, type HostRules } from './host-rules.ts';
import type { HostName } from './hosts.ts';
import { HOST_FOLDER, nginxConfiguration } from './nginx.ts';

type HostFiles = Readonly<Record<string, string>>;

/** With room left for the archive's own rules. The old addresses beyond these still have their pages. */
const MOST_REDIRECTS = { cloudflare: 1800, netlify: 5000 };
const FUNCTION = new URL('./compiled/worker.js', import.meta.url);

const json = (content: unknown): string => `${JSON.stringify(content, undefined, 2)}\n`;

function headersFile({ base, headers, shared }: HostRules): string {
  const rule = (folder: string, own: HostRules['headers']): string =>
    `${folder}*\n${Object.entries(own)
      .map(([name, value]) => `  ${name}: ${value}\n`)
      .join('')}`;
  return rule(base, headers) + shared.map((folder) => rule(folder, { 'Access-Control-Allow-Origin': '*' })).join('');
}

const redirectLines = ({ redirects }: HostRules, most: number, status: string): string =>
  redirects
    .slice(0, most)
    .map(([from, to]) => `${from} ${to} ${status}\n`)
    .join('');

/** GitLab and Netlify apply it only where there is no file. */
const fallbackLines = ({ base, packed }: HostRules): string =>
  packed.map((folder) => `${folder}* ${base}404.html 200\n`).join('');

/** Cloudflare's own rewrites would hide the plain pages too, so its function looks in the packs. */
function cloudflareFiles(rules: HostRules): HostFiles {
  const { base, packed, answersOai } = rules;
  const files = { _headers: headersFile(rules), _redirects: redirectLines(rules, MOST_REDIRECTS.cloudflare, '301') };
  const include = [...(answersOai ? [`${base}oai`, `${base}oai/`] : []), ...packed.map((folder) => `${folder}*`)];
  if (include.length === 0) return files;
  return {
    ...files,
    '_routes.json': json({ version: 1, include, exclude: [] }),
    '_worker.js': `const SITE_BASE = ${JSON.stringify(base)};\n${readFileSync(FUNCTION, 'utf8')}`,
  };
}

const s3Files = ({ base, shared }: HostRules): HostFiles => ({
  [`${HOST_FOLDER}s3-website.json`]: json({
    IndexDocument: { Suffix: 'index.html' },
    ErrorDocument: { Key: `${decodeURIComponent(base).slice(1)}404.html` },
  }),
  [`${HOST_FOLDER}s3-cors.json`]:
    shared.length === 0 ? '' : json({ CORSRules: [{ AllowedOrigins: ['*'], AllowedMethods: ['GET', 'HEAD'] }] }),
});

const FILES: Readonly<Record<HostName, (rules: HostRules) => HostFiles>> = {
  // It takes no configuration, sends the header for other sites itself, and falls back to 404.html.
  'github-pages': () => ({}),
  'gitlab-pages': (rules) => ({ _redirects: fallbackLines(rules) }),
  'cloudflare-pages': cloudflareFiles,
  netlify: (rules) => ({
    _headers: headersFile(rules),
    _redirects: redirectLines(rules, MOST_REDIRECTS.netlify, '301!') + fallbackLines(rules),
  }),
  s3: s3Files,
  nginx: (rules) => ({ [`${HOST_FOLDER}nginx.conf`]: nginxConfiguration(rules) }),
};

/** After the archive's `static/` is copied. Its own rules come first in a list, and any other file of its own stands. */
export function writeHostFiles(view: View, host: HostName, imagesUrl: string | undefined, folder: OutputFolder): void {
  const ownFile = (path: string): string | undefined => view.staticFiles.find((file) => file.path === path)?.source;
  for (const [path, text] of Object.entries(FILES[host](rulesFor(view, imagesUrl)))) {
    const own = ownFile(path);
    if (text === '' || (path === '_routes.json' && ownFile('_worker.js') !== undefined)) continue;
    if (own === undefined) folder.write(path, text);
    else if (path === '_headers' || path === '_redirects')
      folder.write(path, `${readFileSync(own, 'utf8').trimEnd()}\n${text}`);
  }
}
