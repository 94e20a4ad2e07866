// What the parts of the search page share.
import { RECORDS, urlPath } from '../../../view/addresses.ts';
import { SearchFailure, type Calls, type SearchReply } from '../messages.ts';
import { writeQuery, type Query } from '../query/query.ts';
import { h, type Child } from './elements.ts';

export interface SearchSession {
  readonly query: Query;
  readonly engine: Calls;
  /** Makes a new entry in the history, on the first page unless the change says otherwise. */
  go(change: Partial<Query>): void;
}

export const recordsUrl = (): string =>
  new URL((document.documentElement.dataset['root'] ?? '') + RECORDS, location.href).href;

export const unitUrl = (key: string): string => `${recordsUrl()}${urlPath(key)}/`;

/** A real link, so that it can be opened in another tab, which a plain click follows without loading the page. */
export function queryLink(
  session: SearchSession,
  change: Partial<Query>,
  attributes: Readonly<Record<string, string | false>>,
  ...children: readonly Child[]
): HTMLElement {
  const click = (event: Event): void => {
    if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    session.go(change);
  };
  return h('a', { ...attributes, href: writeQuery({ ...session.query, page: 1, ...change }), click }, ...children);
}

/** The engine in its worker, which is started again if it could not be loaded. */
export function connect(index: string): Calls {
  const waiting = new Map<number, (reply: SearchReply) => void>();
  let worker: Worker | undefined;
  let calls = 0;
  const start = (): Worker => {
    const started = new Worker(new URL('./search-worker.js', import.meta.url), {
      type: 'module',
      name: new URL(index, location.href).href,
    });
    started.addEventListener('message', ({ data }: MessageEvent<SearchReply>) => waiting.get(data.id)?.(data));
    started.addEventListener('error', () => {
      started.terminate();
      worker = undefined;
      for (const [id, settle] of waiting) settle({ id, failure: 'load' });
    });
    return started;
  };
  const ask =
    (call: keyof Calls) =>
    (...parameters: readonly unknown[]): Promise<never> =>
      new Promise((resolve, reject) => {
        const id = calls++;
        waiting.set(id, (reply) => {
          waiting.delete(id);
          if ('failure' in reply) reject(new SearchFailure(reply.failure));
          else resolve(reply.value as never);
        });
        worker ??= start();
        worker.postMessage({ id, call, parameters });
      });
  return new Proxy({}, { get: (_, call) => ask(call as keyof Calls) }) as Calls;
}
