// The thread that does a build's work on the disk, while the main one makes the files.
import { transcode } from 'node:buffer';
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../core/problems/refusal.ts';
import { StagedSite } from '../../storage/site/staged-site.ts';
import { commitSite, writeLastFiles, type Ending } from './finish-site.ts';
import { releaseDigest } from './release.ts';
import type { Staging } from '../../storage/site/staging.ts';
import { countFolders, extentOf } from './extent.ts';

const { staging, manifest } = workerData as { staging: Staging; manifest?: string };
let made: StagedSite | undefined;
const staged = (): StagedSite => {
  made ??= new StagedSite(staging, manifest === undefined ? undefined : { file: manifest, release: releaseDigest() });
  return made;
};

/** Text comes as UTF-16, which the main thread need only copy. */
function utf8Of(text: Uint8Array): Uint8Array {
  try {
    return transcode(text, 'utf16le', 'utf8');
  } catch {
    // It refuses half a surrogate pair.
    return Buffer.from(Buffer.from(text).toString('utf16le'));
  }
}

const own = {
  writeText: (path: string, text: Uint8Array, key?: string) => staged().write(path, utf8Of(text), key),
  appendText: (path: string, text: Uint8Array) => staged().append(path, utf8Of(text)),
  sizes: (paths: readonly string[]): Map<string, number> =>
    new Map(paths.flatMap((path) => staged().files.get(path) ?? []).map(({ path, length }) => [path, length])),
  end: (ending: Ending) => writeLastFiles(staged(), staging.out, ending),
  measure: () => ({ ...extentOf(staged().files.lengths()), ...countFolders(staged().files.rows.keys()) }),
  commit: (audience: Ending['audience']) => commitSite(staged(), staging.out, audience),
};

export type WriterMethods = typeof own &
  Pick<StagedSite, 'reusableFiles' | 'keep' | 'note' | 'write' | 'append' | 'mark' | 'close' | 'place' | 'adopt'>;
export type WriterRequest = {
  [Name in keyof WriterMethods]: readonly [Name, ...Parameters<WriterMethods[Name]>];
}[keyof WriterMethods];
export type WriterFailure = Pick<NodeJS.ErrnoException, 'message' | 'stack' | 'code' | 'path'> & {
  refusal?: Pick<Refusal, 'blame' | 'reason'>;
};
/** The requests' contents all lie in `buffer`, which is sent back with the reply for reuse. */
export interface RequestBatch {
  readonly requests: readonly WriterRequest[];
  readonly buffer: ArrayBuffer;
}
/** One for each batch, with the result of its last request. */
export type WriterReply = { readonly result: unknown } | { readonly failure: WriterFailure };

let failure: WriterFailure | undefined;

function runBatch(requests: readonly WriterRequest[]): WriterReply {
  // After one failure no request runs, so a broken site is never committed.
  if (failure) return { failure };
  try {
    let result: unknown;
    for (const [name, ...given] of requests) {
      const target = (name in own ? own : staged()) as unknown as Record<string, (...given: unknown[]) => unknown>;
      result = target[name]?.(...given);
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

parentPort?.on('message', ({ requests, buffer }: RequestBatch) =>
  parentPort?.postMessage([runBatch(requests), buffer], [buffer]),
);
