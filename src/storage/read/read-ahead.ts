// Another thread reads a large catalogue's files while this one checks them. Nothing ever waits for it: a file that it
// has not yet handed over, or that has a fault to report, is read here.
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { parseYaml } from '../../core/yaml/parse.ts';
import { readYaml, type ReadYaml } from './files.ts';

/** Fewer files are read sooner than a thread starts. */
const FEWEST = 5000;

/** The texts of the next files in the list. */
export type TextBatch = readonly (string | undefined)[];

export class ReadAhead {
  #paths: readonly string[] = [];
  #channel: MessageChannel | undefined;
  #worker: Worker | undefined;
  /** How many files have been asked for, and how many came before the latest batch. */
  #asked = 0;
  #before = 0;
  #delivery: TextBatch = [];
  /** How many files came from the other thread. */
  delivered = 0;

  /** In the order in which they will be asked for. */
  start(paths: readonly string[]): void {
    if (paths.length < FEWEST || availableParallelism() < 2) return;
    this.#channel = new MessageChannel();
    const { port2: port } = this.#channel;
    this.#paths = paths;
    this.#worker = new Worker(new URL('./read-ahead-worker.js', import.meta.url), {
      ...{ workerData: { paths, port }, transferList: [port], execArgv: [] },
    }).on('error', () => {});
  }

  #textOf(path: string): string | undefined {
    const at = this.#paths.indexOf(path, this.#asked);
    if (at < 0 || !this.#channel) return undefined;
    this.#asked = at + 1;
    while (at >= this.#before + this.#delivery.length) {
      const next = receiveMessageOnPort(this.#channel.port1)?.message as TextBatch | undefined;
      if (!next) return undefined;
      this.#before += this.#delivery.length;
      this.#delivery = next;
    }
    return this.#delivery[at - this.#before];
  }

  readonly read: ReadYaml = (path, report) => {
    const text = this.#textOf(path);
    if (text === undefined) return readYaml(path, report);
    this.delivered++;
    return parseYaml(text, report);
  };

  stop(): void {
    this.#channel?.port1.close();
    void this.#worker?.terminate();
  }
}
