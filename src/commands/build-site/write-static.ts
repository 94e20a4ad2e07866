import { closeSync, openSync, readSync } from 'node:fs';
import { digestOf } from '../../view/digest.ts';
import type { Site } from '../../view/output-folder.ts';
import type { View } from '../../view/view.ts';

const PIECE = 1 << 20;

function* piecesOf(source: string): Generator<Uint8Array> {
  const file = openSync(source, 'r');
  try {
    for (let length = PIECE; length > 0;) {
      const piece = Buffer.allocUnsafe(PIECE);
      length = readSync(file, piece);
      yield Buffer.from(piece.subarray(0, length));
    }
  } finally {
    closeSync(file);
  }
}

/** Copies `static/`. A link to each file would let an edit of it change the published site. */
export async function writeStatic({ staticFiles, audience }: View, site: Site): Promise<void> {
  for (const { path, source, stamp } of staticFiles) {
    // The staff edition has its own, which keeps crawlers out.
    if (audience === 'staff' && path === 'robots.txt') continue;
    await site.offer(
      path,
      () => digestOf(source, stamp),
      () => piecesOf(source),
    );
  }
}
