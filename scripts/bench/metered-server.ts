// Serves a folder as a static host does, with text compressed, and notes every byte of content that it sends.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { listen } from '../../src/commands/serve/static-server.ts';

const TEXT: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export interface MeteredServer {
  readonly url: string;
  readonly sent: { readonly at: number; readonly bytes: number; readonly path: string }[];
  close(): void;
}

export async function meteredServer(folder: string): Promise<MeteredServer> {
  const sent: MeteredServer['sent'] = [];
  const server = createServer((request, response) => {
    const at = Date.now();
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const type = TEXT[extname(path)];
    try {
      const content = type ? gzipSync(readFileSync(join(folder, path))) : readFileSync(join(folder, path));
      sent.push({ at, path, bytes: content.length });
      response
        .writeHead(200, {
          'cache-control': 'max-age=600',
          ...(type ? { 'content-type': type, 'content-encoding': 'gzip' } : {}),
        })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  const port = await listen(server, 0, false);
  return { url: `http://localhost:${port}/`, sent, close: () => server.close().closeAllConnections() };
}
