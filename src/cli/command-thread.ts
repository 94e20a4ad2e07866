// The thread in which a command runs. A thread's own streams wait for its event loop, which long work blocks, and it gets
// no signals. So both go through the main thread.
import module from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import type { ThreadData, ThreadMessage } from './start.ts';

const { args, terminals } = workerData as ThreadData;
const send = (sent: ThreadMessage): void => parentPort?.postMessage(sent);
const isSignal = (event: string | symbol): event is NodeJS.Signals => event === 'SIGINT' || event === 'SIGTERM';

for (const stream of ['stdout', 'stderr'] as const) {
  const write = (text: string | Uint8Array): boolean => {
    send({ stream, text: String(text) });
    return true;
  };
  Object.assign(process[stream], terminals[stream], { write });
}

process.on('newListener', (event) => isSignal(event) && send({ signal: event, isHandled: true }));
process.on(
  'removeListener',
  (event) => isSignal(event) && send({ signal: event, isHandled: process.listenerCount(event) > 0 }),
);
parentPort?.on('message', (signal: NodeJS.Signals) => process.emit(signal, signal)).unref();

// From Node 22, this saves compiling some hundred modules at every start.
module.enableCompileCache?.();
process.exitCode = await (await import('./program.ts')).run(args);
