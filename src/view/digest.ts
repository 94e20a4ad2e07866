// Digests of plain data. It is laid out flat, as texts and signs, since every unit is digested in every build and a
// flat list is the quickest thing to turn into bytes.
import { hash } from 'node:crypto';

/** Each of the last two is followed by its value. */
const OPEN = 0;
const CLOSE = 1;
const NOTHING = 2;
const SIMPLE = 3;
const OTHER = 4;

let flat: unknown[] = [];

function layOutObject(value: object): void {
  if (Array.isArray(value)) for (let place = 0; place < value.length; place++) layOut(value[place]);
  else if (value instanceof Map) value.forEach(layOutEntry);
  else if (value instanceof Set) layOut([...value]);
  else if (value instanceof Uint8Array) flat.push(OTHER, hash('sha256', value));
  else if (value instanceof Date) flat.push(OTHER, value.toISOString());
  else if (value instanceof RegExp) flat.push(OTHER, String(value));
  else for (const key in value) layOutEntry((value as Record<string, unknown>)[key], key);
}

function layOutEntry(value: unknown, key: unknown): void {
  if (value === undefined) return;
  layOut(key);
  layOut(value);
}

function layOut(value: unknown): void {
  if (typeof value === 'string') flat.push(value);
  else if (value === undefined) flat.push(NOTHING);
  else if (typeof value === 'object' && value !== null) {
    flat.push(OPEN);
    layOutObject(value);
    flat.push(CLOSE);
  } else if (typeof value === 'boolean' || Number.isFinite(value)) flat.push(SIMPLE, value);
  else if (typeof value === 'function') throw new Error('A function has no digest.');
  else flat.push(OTHER, String(value));
}

const room = Buffer.allocUnsafeSlow(1 << 16);

/** 96 bits. UTF-16 is what the text already is, so it need only be copied. */
export function digestOfText(text: string): string {
  const bytes =
    text.length * 2 > room.length ? Buffer.from(text, 'utf16le') : room.subarray(0, room.write(text, 'utf16le'));
  return hash('sha256', bytes, 'base64url').slice(0, 16);
}

export function digestOf(...values: readonly unknown[]): string {
  flat = [];
  layOutObject(values);
  return digestOfText(JSON.stringify(flat));
}
