import { hash } from 'node:crypto';
import { constants, crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { isContent, type OutputFolder, type Pieces } from './output-folder.ts';

const HEADER = new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
const CHUNK = 1 << 20;

/** Joins small pieces, which would compress badly one by one. The result has no passages. */
export function* inChunks(pieces: Pieces): Pieces {
  let waiting: Uint8Array[] = [];
  let length = 0;
  let isMadeAfresh = false;
  for (const piece of pieces) {
    if (!isContent(piece)) {
      isMadeAfresh ||= piece.at === 'end' && piece.key === undefined;
      continue;
    }
    const bytes = Buffer.from(piece);
    waiting.push(bytes);
    length += bytes.length;
    if (length < CHUNK) continue;
    yield Buffer.concat(waiting);
    waiting = [];
    length = 0;
  }
  yield Buffer.concat(waiting);
  // A passage that must be made afresh makes the whole file so.
  if (isMadeAfresh) yield* [{ at: 'start' }, { at: 'end' }] as const;
}

/** Node's own gzip stream cannot be driven from a generator. */
export function* gzipOf(pieces: Pieces): Pieces {
  let crc = 0;
  let size = 0;
  yield HEADER;
  for (const piece of inChunks(pieces)) {
    if (!isContent(piece)) {
      yield piece;
      continue;
    }
    crc = crc32(piece, crc);
    size += piece.length;
    yield deflateRawSync(piece, { finishFlush: constants.Z_SYNC_FLUSH });
  }
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(crc);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  yield Buffer.concat([deflateRawSync(''), trailer]);
}

export const gzippedJson = (content: unknown, level = 6): Buffer => gzipSync(JSON.stringify(content), { level });

/** Writes into the folder `within` under a name that follows from the bytes, and gives that name. */
export function writeByContent(folder: OutputFolder, within: string, bytes: Uint8Array): string {
  const name = `${hash('sha256', bytes).slice(0, 16)}.json.gz`;
  folder.write(within + name, bytes);
  return name;
}
