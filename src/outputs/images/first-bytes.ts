import { closeSync, openSync, readSync } from 'node:fs';

export function firstBytes(file: string, count: number): Buffer {
  const handle = openSync(file, 'r');
  const bytes = Buffer.alloc(count);
  try {
    return bytes.subarray(0, readSync(handle, bytes));
  } finally {
    closeSync(handle);
  }
}
