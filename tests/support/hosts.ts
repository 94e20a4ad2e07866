// Real servers on loopback, in the place of the hosts.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { listen } from '../../src/commands/serve/static-server.ts';
import { start } from './cli.ts';
import { ROOT, scratch } from './files.ts';

const NGINX = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);
const TYPES = ['/etc/nginx', '/opt/homebrew/etc/nginx', '/usr/local/etc/nginx']
  .map((folder) => `${folder}/mime.types`)
  .find(existsSync);
export const HAS_NGINX = Boolean(NGINX && TYPES);
if (!HAS_NGINX) console.warn('Skipped: the tests behind nginx, which is not installed.');

export async function freePort() {
  const server = createServer();
  const port = await listen(server, 0, false);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function running({ child, output, done }, port) {
  const url = `http://127.0.0.1:${port}/`;
  await vi.waitFor(() => fetch(url).catch(() => expect.fail(output.stderr)), { timeout: 120_000, interval: 200 });
  const stop = async () => {
    child.kill();
    await done;
  };
  return { url, stop };
}

/** `configuration` goes into the server block. */
export function startNginx(www, configuration, port) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const folder = scratch({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http { include ${TYPES}; default_type application/octet-stream; access_log off; ${temporary.join(' ')}
        server { listen 127.0.0.1:${port}; root ${www}; ${configuration} } }`,
  });
  return running(start(NGINX, ['-p', folder, '-c', join(folder, 'nginx.conf')]), port);
}

/** Cloudflare's own runtime, with everything switched off that would call Cloudflare. */
export async function startWrangler(site, port) {
  const cwd = scratch();
  const env = {
    ...{ WRANGLER_SEND_METRICS: 'false', WRANGLER_SEND_ERROR_REPORTS: 'false', WRANGLER_HIDE_BANNER: 'true' },
    ...{ CLOUDFLARE_CF_FETCH_ENABLED: 'false', XDG_CONFIG_HOME: cwd, WRANGLER_LOG: 'warn' },
  };
  const options = `--ip 127.0.0.1 --port ${port} --inspector-port ${await freePort()} --compatibility-date 2025-01-01`;
  const wrangler = join(ROOT, 'node_modules/wrangler/bin/wrangler.js');
  return running(start(process.execPath, [wrangler, 'pages', 'dev', site, ...options.split(' ')], { cwd, env }), port);
}
