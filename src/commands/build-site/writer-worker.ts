// The thread that does a build's work on the disk, while the main one makes the files.
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../core/problems/refusal.ts';
import { StagedSite } from '../../storage/site/staged-site.ts';
import { finishSite, type Ending } from './finish-site.ts';
import { releaseDigest } from './release.ts';
import type { Staging } from '../../storage/site/staging.ts';

const { staging, manifest } = workerData as { staging: Staging; manifest?: string };
let made: StagedSite | undefined;
const staged = (): StagedSite => {
  made ??= new StagedSite(staging, manifest === undefined ? undefined : { file: manifest, release: releaseDigest() });
  return made;
};

const own = {
  sizes: (paths: readonly string[]): Map<string, number> =>
    new Map(paths.flatMap((path) => staged().files.get(path) ?? []).map(({ path, length }) => [path, length])),
  finish: (ending: Ending) => finishSite(staged(), staging.out, ending),
};

export type WriterMethods = typeof own &
  Pick<StagedSite, 'stock' | 'keep' | 'note' | 'write' | 'append' | 'mark' | 'close' | 'place' | 'adopt'>;
export type WriterRequest = {
  [Name in keyof WriterMethods]: readonly [Name, ...Parameters<WriterMethods[Name]>];
}[keyof WriterMethods];
export type WriterFailure = Pick<NodeJS.ErrnoException, 'message' | 'stack' | 'code' | 'path'> & {
  refusal?: Pick<Refusal, 'blame' | 'reason'>;
};
/** The contents that the orders name all lie in the slab, which goes back with the reply to be used again. */
export interface RequestBatch {
  readonly orders: readonly WriterRequest[];
  readonly slab: ArrayBuffer;
}
/** Each bundle gets one, with the result of its last. */
export type WriterReply = { readonly result: unknown } | { readonly failure: WriterFailure };

let failure: WriterFailure | undefined;

function carryOut(orders: readonly WriterRequest[]): WriterReply {
  // After one failure nothing more is done, least of all the last order.
  if (failure) return { failure };
  try {
    let result: unknown;
    for (const [name, ...given] of orders) {
      const doer = (name in own ? own : staged()) as unknown as Record<string, (...given: unknown[]) => unknown>;
      result = doer[name]?.(...given);
    }
    return { result };
  } catch (cause) {
    const { message, stack, code, path } = cause as NodeJS.ErrnoException;
    failure = {
      message,
      stack,
      code,
      path,
      refusal: cause instanceof Refusal ? { blame: cause.blame, reason: cause.reason } : undefined,
    };
    return { failure };
  }
}

parentPort?.on('message', ({ orders, slab }: RequestBatch) =>
  parentPort?.postMessage([carryOut(orders), slab], [slab]),
);
