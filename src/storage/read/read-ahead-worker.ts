import { workerData, type MessagePort } from 'node:worker_threads';
import { readText } from './files.ts';
import type { TextBatch } from './read-ahead.ts';

const AT_ONCE = 200;
/** Batches wait in memory, so a long file is left for the main thread to read. */
const LONGEST = 4000;

const { paths, port } = workerData as { paths: readonly string[]; port: MessagePort };

function cleanText(path: string): string | undefined {
  let isClean = true;
  const text = readText(path, () => {
    isClean = false;
  });
  return isClean && text !== undefined && text.length <= LONGEST ? text : undefined;
}

for (let at = 0; at < paths.length; at += AT_ONCE)
  port.postMessage(paths.slice(at, at + AT_ONCE).map(cleanText) satisfies TextBatch);
