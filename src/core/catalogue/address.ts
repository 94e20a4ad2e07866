import { hash } from 'node:crypto';

const LONGEST_NAME = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const USUAL = /^(?=.{1,100}$)[A-Za-z\d]+(?:[/-][A-Za-z\d]+)*$/;

/** Digits only, so that no word that a reader searches for is the beginning of an identifier made from it. */
export function shortHash(text: string): string {
  return String(parseInt(hash('sha256', text).slice(0, 12), 16) % 1e12).padStart(12, '0');
}

/** An identifier as a name that every file system and host takes: `MS 12/3` becomes `MS-12-3`. */
export function addressOf(identifier: string): string {
  if (USUAL.test(identifier) && !WINDOWS_DEVICE.test(identifier)) return identifier.replaceAll('/', '-');
  const name = identifier
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
    .replace(/^[._-]+|[.-]+$/g, '')
    // The site's own files lie beside the units' folders.
    .replace(/\.(html|json|xml)$/i, '-$1')
    .replace(WINDOWS_DEVICE, '$1_$2');
  if (name !== '' && Buffer.byteLength(name) <= LONGEST_NAME) return name;
  return [[...name].slice(0, 20).join(''), shortHash(identifier)].filter(Boolean).join('-');
}

/** Equal for two names that some file system would take for one. */
export function caseless(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : name.normalize('NFC').toUpperCase().toLowerCase();
}

/** Such as `r-480213957716`, which an import gives a row or a series that has no code. */
export const isMadeUpCode = (code = ''): boolean => /^[rs]-\d{12}$/.test(code);
