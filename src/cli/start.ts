// Starts the command line. V8 ends a process whose heap is full with a stack dump, but only stops a thread. So commands
// run in a thread, and this one prints for it and passes signals on.
import module from 'node:module';
import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';

export type StreamName = 'stdout' | 'stderr';
export type ThreadMessage =
  | { readonly stream: StreamName; readonly text: string }
  | { readonly signal: NodeJS.Signals; readonly isHandled: boolean };

export interface ThreadData {
  readonly args: readonly string[];
  readonly terminals: Readonly<Record<StreamName, { readonly isTTY: boolean; readonly columns: number }>>;
}

/** The rest is for the other threads and for Pagefind. */
const SHARE_OF_MEMORY = 0.7;

function heapMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor((memory * SHARE_OF_MEMORY) / 2 ** 20);
}

async function reportFailure(args: readonly string[], cause: unknown): Promise<void> {
  (await import('./language.ts')).chooseLanguage(args);
  process.exitCode = (await import('./print.ts')).tellFailure(cause);
}

function runInThread(args: readonly string[]): void {
  const terminalOf = ({ isTTY, columns }: NodeJS.WriteStream): ThreadData['terminals'][StreamName] => ({
    isTTY,
    columns,
  });
  const terminals = { stdout: terminalOf(process.stdout), stderr: terminalOf(process.stderr) };
  const worker = new Worker(new URL('./command-thread.js', import.meta.url), {
    workerData: { args, terminals } satisfies ThreadData,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes(), maxYoungGenerationSizeMb: 96 },
  });
  const passOn = (signal: NodeJS.Signals): void => worker.postMessage(signal);
  worker.on('message', (sent: ThreadMessage) => {
    if ('stream' in sent) return void process[sent.stream].write(sent.text);
    process.off(sent.signal, passOn);
    if (sent.isHandled) process.on(sent.signal, passOn);
  });
  worker.on('error', (cause) => void reportFailure(args, cause));
  worker.on('exit', (status) => {
    process.exitCode = status;
  });
}

export async function start(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  // Only `date` reads standard input, which belongs to this thread.
  if (args.find((arg, at) => !arg.startsWith('-') && args[at - 1] !== '--lang') !== 'date') return runInThread(args);
  module.enableCompileCache?.();
  process.exitCode = await (await import('./program.ts')).run(args);
}
