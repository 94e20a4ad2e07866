// The text that `fondsite ocr` makes names the checksum of its scan. A scan that is replaced, perhaps by one with a
// passage blacked out, then takes its old text off the site.
import { firstBytes } from '../first-bytes.ts';

const HEAD_BYTES = 1024;

export const scanStamp = (checksum: string): string => `<meta name='scan-sha256' content='${checksum}'/>`;

/** Undefined for a text that came from elsewhere. */
export const stampedChecksum = (file: string): string | undefined =>
  /name=['"]scan-sha256['"] content=['"](\w+)/.exec(firstBytes(file, HEAD_BYTES).toString('latin1'))?.[1];
