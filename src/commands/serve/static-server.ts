// Serves a built site on loopback, as a static host would.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { buffer } from 'node:stream/consumers';
import { mediaTypeOf } from '../../core/catalogue/scans/formats.ts';
import type { FileContent } from '../../view/output-folder.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.pdf': 'application/pdf',
  '.htm': 'text/html; charset=utf-8',
  '.mjs': 'text/javascript',
  '.csv': 'text/csv; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
};

/** A file on disk, or one that is being made; undefined if the site has none at that path. */
export type ResponseBody = string | AsyncIterable<FileContent> | undefined;
export type Finder = (path: string) => Promise<ResponseBody>;

const filesIn =
  (folder: string): Finder =>
  async (path) =>
    (await stat(join(folder, path)).catch(() => undefined))?.isFile() ? join(folder, path) : undefined;

export interface Hooks {
  /** Returns true if it has answered the request itself. */
  readonly intercept?: (path: string, response: ServerResponse) => boolean | Promise<boolean>;
  readonly decorate?: (html: string) => string;
  /** Told why a file could not be made or read. */
  readonly onFailure?: (cause: unknown) => void;
}

/** A player seeks by asking for ranges. */
async function stream(
  file: string,
  size: number,
  type: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [range, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  const start = Number(from ?? 0);
  const end = Math.min(to ? Number(to) : size, size - 1);
  if (start > end) return void response.writeHead(416).end();
  response.writeHead(range ? 206 : 200, {
    ...{ 'content-type': type, 'content-length': end - start + 1, 'accept-ranges': 'bytes' },
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  // A player also closes the connection early, which is no failure.
  await pipeline(createReadStream(file, { start, end }), response).catch(() => {});
}

async function respond(
  find: Finder,
  request: IncomingMessage,
  response: ServerResponse,
  { intercept, decorate }: Hooks,
): Promise<void> {
  // Another site's script must not reach a staff build by pointing a name of its own at this machine.
  if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(request.headers.host ?? ''))
    return void response.writeHead(403).end();
  const url = new URL(`http://localhost${request.url ?? '/'}`);
  const path = decodeURIComponent(url.pathname);
  if (await intercept?.(path, response)) return;
  const isSafe = !/(^|[\\/])\.|\0/.test(path);
  const wanted = path.slice(1) + (path.endsWith('/') ? 'index.html' : '');
  const found = isSafe ? await find(wanted) : undefined;
  if (isSafe && !found && (await find(`${wanted}/index.html`))) {
    return void response.writeHead(301, { location: `./${url.pathname.split('/').at(-1)}/${url.search}` }).end();
  }
  const mediaType = mediaTypeOf(wanted);
  if (typeof found === 'string' && mediaType !== undefined)
    return stream(found, (await stat(found)).size, mediaType, request, response);
  const [file, source] = found ? [wanted, found] : ['404.html', await find('404.html')];
  const content = typeof source === 'string' ? createReadStream(source) : source;
  const page = content && decorate && file.endsWith('.html') ? decorate(String(await buffer(content))) : undefined;
  response.writeHead(found ? 200 : 404, {
    'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
    'cache-control': 'no-cache',
  });
  if (!content || page !== undefined) response.end(page ?? 'Not found');
  else
    await pipeline(content, response).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw cause;
    });
}

/** `site` is a folder, or a way to find each file. */
export function staticServer(site: string | Finder, hooks: Hooks = {}): Server {
  const find = typeof site === 'string' ? filesIn(site) : site;
  return createServer((request, response) => {
    respond(find, request, response, hooks).catch((cause: unknown) => {
      const isBadAddress = cause instanceof URIError || (cause as NodeJS.ErrnoException).code === 'ERR_INVALID_URL';
      if (!isBadAddress) hooks.onFailure?.(cause);
      if (!response.headersSent) response.writeHead(isBadAddress ? 400 : 500);
      response.end();
    });
  });
}

/** Gives the port. With `orNext`, a port that is taken is passed over. */
export async function listen(server: Server, port: number, orNext: boolean): Promise<number> {
  try {
    await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  } catch (cause) {
    if (orNext && (cause as NodeJS.ErrnoException).code === 'EADDRINUSE') return listen(server, port + 1, true);
    const isTaken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw isTaken ? new Refusal('call', message('refusal.portInUse', { port }), { cause }) : cause;
  }
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}
