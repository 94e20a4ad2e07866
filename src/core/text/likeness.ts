import { variantsOf, type Variants } from './tokens.ts';
import { variantClasses } from './variant-classes.ts';

let variants: Variants | undefined;

function folded(text: string): string {
  variants ??= variantsOf(variantClasses());
  const forms = variants;
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .replace(/\p{sc=Han}/gu, (character) => forms.get(character) ?? character);
}

const UNKNOWN = 0;
const DROPPED = 1;
const AWKWARD = 2;
/** What each UTF-16 unit folds to, where that is one unit and does not depend on its neighbours. */
const table = new Uint16Array(0x10000);

function entryFor(unit: number): number {
  const character = String.fromCharCode(unit);
  const form = folded(character);
  // A capital sigma has two small forms.
  if (form.length > 1 || /[\p{Surrogate}σς]/u.test(character + form)) return AWKWARD;
  return form === '' ? DROPPED : form.charCodeAt(0);
}

/** Equal for two texts that differ only in case, accents, punctuation or variant characters. */
export function likeness(text: string): string {
  if (text.length > 1000) return folded(text);
  const units: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (table[unit] === UNKNOWN) table[unit] = entryFor(unit);
    const form = table[unit] ?? AWKWARD;
    if (form === AWKWARD) return folded(text);
    if (form !== DROPPED) units.push(form);
  }
  return String.fromCharCode(...units);
}
