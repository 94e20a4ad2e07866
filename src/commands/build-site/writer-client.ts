// The main thread's line to the writer thread. Orders go in bundles, and the sender waits when the disk falls behind.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../core/problems/refusal.ts';
import type { FileContent } from '../../view/output-folder.ts';
import type { RequestBatch, WriterFailure, WriterRequest, WriterMethods, WriterReply } from './writer-worker.ts';
import type { Staging } from '../../storage/site/staging.ts';

const SLAB = 1 << 20;
const MOST_ORDERS = 500;
const MOST_BUNDLES = 64;

const errorOf = ({ refusal, ...failure }: WriterFailure): Error =>
  refusal ? new Refusal(refusal.blame, refusal.reason) : Object.assign(new Error(), failure);

export class WriterClient {
  readonly #worker: Worker;
  readonly #waiting: { reply: Promise<WriterReply>; settle: (reply: WriterReply) => void }[] = [];
  #orders: WriterRequest[] = [];
  /** Contents are encoded straight into slabs that go to and fro, since fresh memory costs more than the encoding. */
  readonly #spare: ArrayBuffer[] = [];
  #slab = Buffer.from(new ArrayBuffer(SLAB));
  #used = 0;
  /** The file that the end of the slab is being filled for, and from where. */
  #appending: readonly [path: string, from: number] | undefined;
  #hasSent = false;
  #failure: WriterFailure | undefined;

  constructor(staging: Staging, manifest?: string) {
    this.#worker = new Worker(new URL('./writer-worker.js', import.meta.url), {
      workerData: { staging, manifest },
      execArgv: [],
    })
      .on('message', ([reply, slab]: [WriterReply, ArrayBuffer]) => {
        if (slab.byteLength === SLAB) this.#spare.push(slab);
        if ('failure' in reply) this.#failure ??= reply.failure;
        this.#waiting.shift()?.settle(reply);
      })
      .on('error', ({ message, stack }: Error) => {
        this.#failure ??= { message, stack };
        const failure = this.#failure;
        for (const { settle } of this.#waiting.splice(0)) settle({ failure });
      });
  }

  #endAppending(): void {
    if (this.#appending)
      this.#orders.push(['append', this.#appending[0], this.#slab.subarray(this.#appending[1], this.#used)]);
    this.#appending = undefined;
  }

  #send(room = 0): Promise<WriterReply> {
    this.#endAppending();
    if (this.#failure) throw errorOf(this.#failure);
    let settle: (reply: WriterReply) => void = () => {};
    const reply = new Promise<WriterReply>((resolve) => {
      settle = resolve;
    });
    this.#waiting.push({ reply, settle });
    const slab = this.#slab.buffer;
    this.#worker.postMessage({ orders: this.#orders, slab } satisfies RequestBatch, [slab]);
    this.#slab = Buffer.from((room <= SLAB && this.#spare.pop()) || new ArrayBuffer(Math.max(room, SLAB)));
    this.#orders = [];
    this.#used = 0;
    this.#hasSent = true;
    return reply;
  }

  /** Gives where in the slab it starts. */
  #put(content: FileContent): number {
    const most = typeof content === 'string' ? content.length * 3 : content.length;
    if (this.#used + most > this.#slab.length) void this.#send(most);
    const from = this.#used;
    if (typeof content !== 'string') this.#slab.set(content, from);
    this.#used += typeof content === 'string' ? this.#slab.write(content, from) : content.length;
    return from;
  }

  order(order: WriterRequest): void {
    this.#endAppending();
    if (this.#orders.push(order) >= MOST_ORDERS || order[0] === 'keep' || order[0] === 'close') void this.#send();
  }

  write(path: string, content: FileContent, key?: string): void {
    this.#endAppending();
    const from = this.#put(content);
    this.order(['write', path, this.#slab.subarray(from, this.#used), key]);
  }

  append(path: string, content: FileContent): void {
    if (this.#appending?.[0] !== path) this.#endAppending();
    const from = this.#put(content);
    this.#appending ??= [path, from];
  }

  /** To be awaited between orders. It mostly gives nothing to wait for. */
  pace(): Promise<void> | undefined {
    if (!this.#hasSent) return undefined;
    this.#hasSent = false;
    return (this.#waiting.at(-MOST_BUNDLES)?.reply ?? setImmediate()).then(() => {});
  }

  /** Once all earlier orders are carried out. */
  async ask<Name extends keyof WriterMethods>(
    name: Name,
    ...given: Parameters<WriterMethods[Name]>
  ): Promise<ReturnType<WriterMethods[Name]>> {
    this.#endAppending();
    this.#orders.push([name, ...given] as unknown as WriterRequest);
    const reply = await this.#send();
    if ('failure' in reply) throw errorOf(reply.failure);
    return reply.result as ReturnType<WriterMethods[Name]>;
  }

  async close(): Promise<void> {
    this.#failure ??= { message: 'The build has ended.' };
    await this.#worker.terminate();
  }
}
