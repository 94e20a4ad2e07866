// A process for each core. Threads would not do: Node gives sharp only four, whatever the machine has.
import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { message, type Phrase } from '../../i18n/message.ts';
import { extensionOf } from '../../core/catalogue/scans/formats.ts';
import { keyFor, type CacheEntry } from './cache.ts';
import { TEXT_VERSION, type ImageJob } from './recipe.ts';

export type ImageReply =
  | { readonly stamp: string; readonly checksum: string; readonly entry: CacheEntry }
  | { readonly fault: Phrase }
  | { readonly failure: Pick<NodeJS.ErrnoException, 'message' | 'code' | 'path'> };

export const keyOfJob = ({ recipe, master, part }: ImageJob, checksum: string): string =>
  keyFor(checksum, recipe ?? extensionOf(master), ...(part === 'master' ? [] : [part, TEXT_VERSION]));

function start(cache: string): ChildProcess {
  return fork(new URL('./worker.js', import.meta.url), [cache], {
    // A small heap is collected often, which is what frees the pixels.
    execArgv: ['--max-semi-space-size=2'],
    env: { ...process.env, MALLOC_ARENA_MAX: '2' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
}

function ask(worker: ChildProcess, job: ImageJob): Promise<ImageReply> {
  return new Promise((resolve, reject) => {
    const settle = (reply: ImageReply): void => {
      for (const event of ['message', 'exit', 'error']) worker.removeAllListeners(event);
      resolve(reply);
    };
    worker.on('message', settle).on('error', reject);
    worker.on('exit', (status, signal) =>
      signal
        ? settle({ fault: message('scan.decoderStopped', { signal }) })
        : reject(new Error(`The image process could not run (status ${status}). Is sharp installed for this machine?`)),
    );
    worker.send(job);
  });
}

/** Throws at the first fault of the machine, such as a full disk. */
export async function runJobs<Task extends ImageJob>(
  tasks: readonly Task[],
  cache: string,
  onDone: (task: Task, reply: Exclude<ImageReply, { failure: unknown }>) => void,
): Promise<void> {
  const workers: ChildProcess[] = [];
  let next = 0;
  const work = async (_: unknown, place: number): Promise<void> => {
    for (let task = tasks[next++]; task; task = tasks[next++]) {
      const worker = workers[place]?.connected ? workers[place] : start(cache);
      workers[place] = worker;
      const reply = await ask(worker, task);
      if ('failure' in reply) throw Object.assign(new Error(), reply.failure);
      onDone(task, reply);
    }
  };
  try {
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  } finally {
    next = tasks.length;
    for (const worker of workers) worker.removeAllListeners('exit').kill();
  }
}
