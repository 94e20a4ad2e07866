// A thread that makes the shards it is sent, one after another. A failure ends it, which its owner hears of.
import { parentPort } from 'node:worker_threads';
import { makeShard, type ShardText } from './make-shard.ts';

let queue = Promise.resolve();

parentPort?.on('message', (text: ShardText) => {
  queue = queue.then(async () => parentPort?.postMessage(await makeShard(text)));
});
