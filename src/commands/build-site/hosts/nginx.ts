import type { HostRules } from './host-rules.ts';

export const OAI_PORT = 4322;
export const HOST_FOLDER = '_host/';

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** nginx matches the decoded address. */
const location = (kind: string, address: string, lines: readonly string[]): string =>
  `location ${kind}${quoted(decodeURIComponent(address))} {\n${lines.map((line) => `    ${line};\n`).join('')}}\n`;

export function nginxConfiguration({ base, headers, shared, packed, redirects, answersOai }: HostRules): string {
  const fallback = quoted(`${decodeURIComponent(base)}404.html`);
  // A block that adds a header inherits none, so each states them all.
  const usual = [
    `error_page 404 ${fallback}`,
    'absolute_redirect off',
    'charset utf-8',
    'gzip on',
    'gzip_types text/css text/xml application/javascript text/javascript application/json image/svg+xml',
    ...Object.entries(headers).map(([name, value]) => `add_header ${name} ${quoted(value)} always`),
  ];
  const toResponder = [
    `proxy_pass http://127.0.0.1:${OAI_PORT}`,
    'proxy_set_header Host $http_host',
    'proxy_set_header X-Forwarded-Proto $scheme',
  ];
  return [
    `# Include this in a server block, under whose root the site lies at ${base}\n`,
    location('', base, usual),
    ...shared.map((folder) => location('', folder, [...usual, 'add_header Access-Control-Allow-Origin * always'])),
    // A folder without its page is refused, not missing.
    ...packed.map((folder) => location('', folder, [`error_page 403 404 =200 ${fallback}`, ...usual.slice(1)])),
    ...(answersOai
      ? [
          `# Run \`fondsite oai\` on the site's folder to answer harvesters.\n${location('= ', `${base}oai`, toResponder)}`,
        ]
      : []),
    ...redirects.map(([from, to]) => location('= ', from, ['absolute_redirect off', `return 301 ${quoted(to)}`])),
    location('^~ ', base + HOST_FOLDER, ['return 404']),
    `# A build's unfinished files, and a repository in the site's folder.\nlocation ~ /\\.(?!well-known/) {\n    return 404;\n}\n`,
  ].join('\n');
}
