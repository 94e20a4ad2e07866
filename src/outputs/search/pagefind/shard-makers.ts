// Threads that drive Pagefind, so that it never waits for the main one.
import { Worker } from 'node:worker_threads';
import type { MadeShard, ShardText } from './make-shard.ts';

interface Maker {
  readonly worker: Worker;
  readonly waiting: { resolve: (shard: MadeShard) => void; reject: (cause: unknown) => void }[];
}

function start(): Maker {
  const waiting: Maker['waiting'] = [];
  const worker = new Worker(new URL('./shard-worker.js', import.meta.url), { execArgv: [] })
    .on('message', (shard: MadeShard) => waiting.shift()?.resolve(shard))
    .on('error', (cause) => waiting.splice(0).forEach(({ reject }) => reject(cause)))
    .on('exit', () => waiting.splice(0).forEach(({ reject }) => reject(new Error('Indexing was stopped.'))));
  return { worker, waiting };
}

export class ShardMakers {
  readonly #makers: Maker[] = [];
  readonly #most: number;
  #next = 0;

  constructor(most: number) {
    this.#most = most;
  }

  make(text: ShardText): Promise<MadeShard> {
    const turn = this.#next % this.#most;
    this.#next++;
    this.#makers[turn] ??= start();
    const { worker, waiting } = this.#makers[turn];
    worker.postMessage(text);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  close(): void {
    for (const { worker } of this.#makers.splice(0)) void worker.terminate();
  }
}
