// Sends requests to the writer thread in batches, and waits when the disk falls behind.
import { setImmediate } from 'node:timers/promises';
import { resourceLimits, Worker } from 'node:worker_threads';
import { Refusal } from '../../core/problems/refusal.ts';
import type { FileContent } from '../../view/output-folder.ts';
import type { RequestBatch, WriterFailure, WriterRequest, WriterMethods, WriterReply } from './writer-worker.ts';
import type { Staging } from '../../storage/site/staging.ts';

const BUFFER_SIZE = 1 << 20;
const MOST_REQUESTS = 500;
const MOST_BATCHES = 64;

const errorOf = ({ refusal, ...failure }: WriterFailure): Error =>
  refusal ? new Refusal(refusal.blame, refusal.reason) : Object.assign(new Error(), failure);

export class WriterClient {
  readonly #worker: Worker;
  readonly #waiting: { reply: Promise<WriterReply>; settle: (reply: WriterReply) => void }[] = [];
  #requests: WriterRequest[] = [];
  /** Buffers that the worker has sent back. They are reused, since allocating costs more than encoding into them. */
  readonly #spare: ArrayBuffer[] = [];
  #buffer = Buffer.from(new ArrayBuffer(BUFFER_SIZE));
  #used = 0;
  /** The file that is being appended to, and the offset in the buffer at which its new bytes start. */
  #appending: { readonly method: 'append' | 'appendText'; readonly path: string; readonly from: number } | undefined;
  #hasSent = false;
  #failure: WriterFailure | undefined;

  constructor(staging: Staging, manifest?: string) {
    this.#worker = new Worker(new URL('./writer-worker.js', import.meta.url), {
      workerData: { staging, manifest },
      execArgv: [],
      resourceLimits,
    })
      .on('message', ([reply, buffer]: [WriterReply, ArrayBuffer]) => {
        if (buffer.byteLength === BUFFER_SIZE) this.#spare.push(buffer);
        if ('failure' in reply) this.#failure ??= reply.failure;
        this.#waiting.shift()?.settle(reply);
      })
      .on('error', ({ message, stack, code }: NodeJS.ErrnoException) => {
        this.#failure ??= { message, stack, code };
        const failure = this.#failure;
        for (const { settle } of this.#waiting.splice(0)) settle({ failure });
      });
  }

  #endAppending(): void {
    if (!this.#appending) return;
    const { method, path, from } = this.#appending;
    this.#requests.push([method, path, this.#buffer.subarray(from, this.#used)]);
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
    const buffer = this.#buffer.buffer;
    this.#worker.postMessage({ requests: this.#requests, buffer } satisfies RequestBatch, [buffer]);
    this.#buffer = Buffer.from(
      (room <= BUFFER_SIZE && this.#spare.pop()) || new ArrayBuffer(Math.max(room, BUFFER_SIZE)),
    );
    this.#requests = [];
    this.#used = 0;
    this.#hasSent = true;
    return reply;
  }

  /** Copies the content into the buffer, and returns its offset. */
  #put(content: FileContent): number {
    const length = typeof content === 'string' ? content.length * 2 : content.length;
    if (this.#used + length > this.#buffer.length) void this.#send(length);
    const from = this.#used;
    if (typeof content === 'string') this.#buffer.write(content, from, 'utf16le');
    else this.#buffer.set(content, from);
    this.#used += length;
    return from;
  }

  enqueue(request: WriterRequest): void {
    this.#endAppending();
    if (this.#requests.push(request) >= MOST_REQUESTS || request[0] === 'keep' || request[0] === 'close')
      void this.#send();
  }

  write(path: string, content: FileContent, key?: string): void {
    this.#endAppending();
    const from = this.#put(content);
    const bytes = this.#buffer.subarray(from, this.#used);
    this.enqueue([typeof content === 'string' ? 'writeText' : 'write', path, bytes, key]);
  }

  append(path: string, content: FileContent): void {
    const method = typeof content === 'string' ? 'appendText' : 'append';
    if (this.#appending?.path !== path || this.#appending.method !== method) this.#endAppending();
    const from = this.#put(content);
    this.#appending ??= { method, path, from };
  }

  /** Backpressure: await this between requests. It returns undefined when there is no need to wait. */
  drain(): Promise<void> | undefined {
    if (!this.#hasSent) return undefined;
    this.#hasSent = false;
    return (this.#waiting.at(-MOST_BATCHES)?.reply ?? setImmediate()).then(() => {});
  }

  /** Resolves with the method's result, after all earlier requests have run. */
  async ask<Name extends keyof WriterMethods>(
    name: Name,
    ...given: Parameters<WriterMethods[Name]>
  ): Promise<ReturnType<WriterMethods[Name]>> {
    this.#endAppending();
    this.#requests.push([name, ...given] as unknown as WriterRequest);
    const reply = await this.#send();
    if ('failure' in reply) throw errorOf(reply.failure);
    return reply.result as ReturnType<WriterMethods[Name]>;
  }

  async close(): Promise<void> {
    this.#failure ??= { message: 'The build has ended.' };
    await this.#worker.terminate();
  }
}
