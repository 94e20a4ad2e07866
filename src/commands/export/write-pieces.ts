import { closeSync, openSync, writeFileSync } from 'node:fs';
import { contentsOf, type Pieces } from '../../view/output-folder.ts';

const BUFFER = 1 << 16;

/** Writes a file that may be too large to hold. */
export function writePieces(path: string, pieces: Pieces): void {
  const file = openSync(path, 'w');
  try {
    let text = '';
    for (const content of contentsOf(pieces)) {
      if (typeof content === 'string') text += content;
      if (typeof content === 'string' && text.length < BUFFER) continue;
      writeFileSync(file, text);
      text = '';
      if (typeof content !== 'string') writeFileSync(file, content);
    }
    writeFileSync(file, text);
  } finally {
    closeSync(file);
  }
}
