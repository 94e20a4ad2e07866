// All searching runs here, off the page's thread, so that typing never waits for it.
import { FILES } from '../format.ts';
import { SearchFailure, type SearchReply, type Request } from '../messages.ts';
import { confirmPresent } from './download.ts';
import { Engine } from './engine.ts';
import { Memo } from './memo.ts';
import { Tables } from './tables.ts';

// The page passes the index's address as the worker's name.
const base = new URL(self.name);
const engines = new Memo<Engine>();

async function perform({ call, parameters }: Request): Promise<unknown> {
  const engine = await engines.get('', async () => new Engine(await Tables.open(base)));
  return (engine[call] as (...given: readonly unknown[]) => Promise<unknown>)(...parameters);
}

async function answer(request: Request): Promise<SearchReply> {
  const stamp = new URL(FILES.stamp, base);
  try {
    // What is in memory may answer a search alone, and must not outlive a rebuild that withdrew a record.
    const [value] = await Promise.all([perform(request), request.call === 'search' && confirmPresent(stamp)]);
    return { id: request.id, value };
  } catch (first) {
    const cause = await confirmPresent(stamp).then(
      () => first,
      (gone: unknown) => gone,
    );
    if (!(cause instanceof SearchFailure)) console.error(cause);
    return { id: request.id, failure: cause instanceof SearchFailure ? cause.failure : 'load' };
  }
}

self.addEventListener(
  'message',
  ({ data }: MessageEvent<Request>) => void answer(data).then((reply) => self.postMessage(reply)),
);
