// A zip file whose entries are deflated a piece at a time, each apart from the rest, so that any passage can be replaced.
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { certain } from '../../core/text/certain.ts';
import { isContent, type FileContent, type Pieces } from '../output-folder.ts';

/** Zip keeps local time, so this is the same in every zone. */
const STAMP = new Date(2000, 0, 1, 12);
const DEFLATE = 8;
/** An empty block that is marked as the last. */
const END = new Uint8Array([3, 0]);

/** Of some bytes, before they were deflated. */
type Sum = Pick<ZipInputFile, 'size' | 'crc'>;

let blank = new Uint8Array();

function zeros(length: number): Uint8Array<ArrayBuffer> {
  if (blank.length < length) blank = new Uint8Array(length * 2);
  return blank.subarray(0, length);
}

/** A CRC is linear, so that of two stretches together follows from their own. */
function addSum(whole: Sum, { size, crc }: Sum): void {
  whole.crc = (crc32(zeros(size), whole.crc) ^ crc32(zeros(size)) ^ crc) >>> 0;
  whole.size += size;
}

/** An entry's first piece must lie outside any passage, since the entry's header comes out with it. */
export function* zipOf(entries: Iterable<readonly [name: string, pieces: Pieces]>): Pieces {
  const made: FileContent[] = [];
  const zip = new Zip((failure, chunk) => {
    if (failure) throw failure;
    made.push(chunk);
  });
  for (const [filename, pieces] of entries) {
    const file: ZipInputFile = { filename, size: 0, crc: 0, compression: DEFLATE, mtime: STAMP };
    let passage: Sum = { size: 0, crc: 0 };
    zip.add(file);
    for (const piece of pieces) {
      if (isContent(piece)) {
        const plain = Buffer.from(piece);
        for (const sum of [file, passage]) {
          sum.size = sum.size + plain.length;
          sum.crc = crc32(plain, sum.crc);
        }
        file.ondata?.(null, deflateRawSync(plain, { level: 2, finishFlush: constants.Z_SYNC_FLUSH }), false);
        yield* made.splice(0);
      } else if (piece.at === 'again') {
        addSum(file, JSON.parse(certain(piece.note, "a passage's checksum")) as Sum);
        // The archive only needs to count the bytes.
        file.ondata?.(null, zeros(piece.length), false);
        made.length = 0;
        yield piece;
      } else {
        yield piece.at === 'end' ? { ...piece, note: JSON.stringify(passage) } : piece;
        passage = { size: 0, crc: 0 };
      }
    }
    file.ondata?.(null, END, true);
  }
  zip.end();
  yield* made;
}
