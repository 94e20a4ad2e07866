// The thread that does a build's work on the disk, while the main one makes the files.
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../problems/problem.ts';
import { giveWay } from '../publish/give-way.ts';
import { Draft } from './draft.ts';
import { finishSite, type Ending } from './finish-site.ts';
import { releaseDigest } from './release.ts';
import type { Staging } from './staging.ts';

giveWay();

const { staging, ledger } = workerData as { staging: Staging; ledger?: string };
let made: Draft | undefined;
const draft = (): Draft =>
  (made ??= new Draft(staging, ledger === undefined ? undefined : { file: ledger, release: releaseDigest() }));

const own = {
  sizes: (paths: readonly string[]): Map<string, number> =>
    new Map(paths.flatMap((path) => draft().files.get(path) ?? []).map(({ path, length }) => [path, length])),
  finish: (ending: Ending) => finishSite(draft(), staging.out, ending),
};

export type Orders = typeof own &
  Pick<Draft, 'stock' | 'keep' | 'note' | 'write' | 'append' | 'mark' | 'close' | 'place' | 'adopt'>;
export type Order = { [Name in keyof Orders]: readonly [Name, ...Parameters<Orders[Name]>] }[keyof Orders];
export type Failure = Pick<NodeJS.ErrnoException, 'message' | 'stack' | 'code' | 'path'> & { blame?: Refusal['blame'] };
/** The contents that the orders name all lie in the slab, which goes back with the reply to be used again. */
export interface Bundle {
  readonly orders: readonly Order[];
  readonly slab: ArrayBuffer;
}
/** Each bundle gets one, with the result of its last. */
export type Reply = { readonly result: unknown } | { readonly failure: Failure };

let failure: Failure | undefined;

function carryOut(orders: readonly Order[]): Reply {
  // After one failure nothing more is done, least of all the last order.
  if (failure) return { failure };
  try {
    let result: unknown;
    for (const [name, ...given] of orders) {
      const doer = (name in own ? own : draft()) as unknown as Record<string, (...given: unknown[]) => unknown>;
      result = doer[name]?.(...given);
    }
    return { result };
  } catch (cause) {
    const { message, stack, code, path } = cause as NodeJS.ErrnoException;
    return {
      failure: (failure = { message, stack, code, path, blame: cause instanceof Refusal ? cause.blame : undefined }),
    };
  }
}

parentPort?.on('message', ({ orders, slab }: Bundle) => parentPort?.postMessage([carryOut(orders), slab], [slab]));
