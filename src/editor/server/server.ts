// Answers the editor's own page and nothing else.
import { timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { text as readBody } from 'node:stream/consumers';
import { ZodError } from 'zod';
import { explain } from '../../core/problems/explain.ts';
import { withCatalogueLockAsync } from '../../storage/catalogue-lock.ts';
import { ACTIONS, WRITING_ACTIONS, type Actions, type ActionContext, UPLOADING_ACTIONS } from './actions.ts';
import { EditorError } from '../editor-error.ts';

const LARGEST_REQUEST = 16 * 1024 * 1024;
const LARGEST_UPLOAD = 400 * 1024 * 1024;
const TYPES: Readonly<Record<string, string>> = {
  '': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};
const HEADERS = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

export interface EditorServerOptions extends ActionContext {
  readonly token: string;
  /** The page and its styles and scripts, by address. They hold nothing of the catalogue. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body);
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const given = Buffer.from(headers.authorization ?? '');
  const wanted = Buffer.from(`Bearer ${token}`);
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Runs under the catalogue's lock. The previous holder may have changed any record. */
function underLock({ session }: ActionContext, work: () => unknown): Promise<unknown> {
  let hasWaited = false;
  const refreshed = (): unknown => {
    if (hasWaited) session.refresh();
    return work();
  };
  return withCatalogueLockAsync(session.store.root, refreshed, () => {
    hasWaited = true;
  });
}

async function answer(name: keyof Actions, request: IncomingMessage, around: ActionContext): Promise<[number, object]> {
  try {
    const run = ACTIONS[name] as (request: unknown, around: ActionContext) => unknown;
    const body: unknown = JSON.parse(await readBody(request));
    const work = (): unknown => run(body, around);
    return [200, { answer: await (WRITING_ACTIONS.includes(name) ? underLock(around, work) : work()) }];
  } catch (cause) {
    if (cause instanceof EditorError) return [cause.isConflict ? 409 : 422, { error: cause.reason }];
    if (cause instanceof ZodError || cause instanceof SyntaxError) return [400, { error: cause.message }];
    return [500, { error: explain(cause).reason }];
  }
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  options: EditorServerOptions,
): Promise<void> {
  const { headers, method, socket, url = '' } = request;
  const refuse = (status: number): void =>
    send(response, status, 'text/plain', 'Open the address that "fondsite edit" printed.\n');
  // Another site could point a name of its own at this machine, or post to it from its own page.
  const isOwnHost = ['127.0.0.1', 'localhost'].some((name) => headers.host === `${name}:${socket.localPort}`);
  if (!isOwnHost || (headers.origin ?? `http://${headers.host}`) !== `http://${headers.host}`) return refuse(403);
  const path = url.replace(/\?.*/, '');
  const file = options.files.get(path);
  if (method === 'GET' && file !== undefined) return send(response, 200, TYPES[extname(path)] ?? 'text/plain', file);
  const name = /^\/api\/(\w+)$/.exec(path)?.[1] ?? '';
  if (!Object.hasOwn(ACTIONS, name)) return refuse(404);
  if (method !== 'POST' || headers.origin === undefined || !hasToken(request, options.token)) return refuse(403);
  const largest = UPLOADING_ACTIONS.includes(name as keyof Actions) ? LARGEST_UPLOAD : LARGEST_REQUEST;
  if (!(Number(headers['content-length']) <= largest)) return refuse(413);
  const [status, body] = await answer(name as keyof Actions, request, options);
  send(response, status, 'application/json', JSON.stringify(body));
}

export function editorServer(options: EditorServerOptions): Server {
  return createServer((request, response) => void respond(request, response, options).catch(() => response.destroy()));
}
