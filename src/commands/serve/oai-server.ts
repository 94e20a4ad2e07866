// OAI-PMH over HTTP, in `serve` and in the `oai` command.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { Refusal } from '../../core/problems/refusal.ts';
import type { ReadSiteFile } from '../../core/text/gzipped-json.ts';
import { message } from '../../i18n/message.ts';
import { OAI_INDEX } from '../../outputs/exchange/oai-pmh/format.ts';
import { OAI_HEADERS, respondToOai } from '../../outputs/exchange/oai-pmh/respond.ts';
import { filesOfSite } from '../build-site/previous/site-files.ts';
import { listen } from './static-server.ts';
import type { PreviewServer } from './serve-catalogue.ts';

const LONGEST_BODY = 16_384;

async function formOf(request: IncomingMessage): Promise<string> {
  let body = '';
  for await (const piece of request) if (body.length < LONGEST_BODY) body += String(piece);
  return body;
}

export async function answerOai(request: IncomingMessage, response: ServerResponse, read: ReadSiteFile): Promise<void> {
  const [path = '', ...query] = (request.url ?? '').split('?');
  const protocol = request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const given = new URLSearchParams(request.method === 'POST' ? await formOf(request) : query.join('?'));
  const xml = await respondToOai(given, `${protocol}://${request.headers.host ?? 'localhost'}${path}`, read);
  if (xml === undefined) response.writeHead(404).end();
  else response.writeHead(200, OAI_HEADERS).end(xml);
}

/** Answers at any path, on loopback. It reads the site afresh for each request, so a deployment needs no restart. */
export async function serveOai(
  site: string,
  port: number,
  onFailure: (cause: unknown) => void,
): Promise<PreviewServer> {
  const read = filesOfSite(site);
  if (!(await read(OAI_INDEX))) throw new Refusal('input', message('refusal.noOaiFiles', { site, file: OAI_INDEX }));
  const server = createServer((request, response) => {
    answerOai(request, response, read).catch((cause: unknown) => {
      onFailure(cause);
      // The site may have been replaced between two of its files.
      response.writeHead(503, { 'retry-after': '10' }).end();
    });
  });
  return {
    url: `http://127.0.0.1:${await listen(server, port, false)}/oai`,
    close: async () => server.close().closeAllConnections(),
  };
}
