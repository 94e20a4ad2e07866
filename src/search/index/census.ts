// Counts characters, to learn which are common and which form of each is the usual one here.
import { tokenize, variantsOf, type Variants } from '../../text/tokens.ts';

const MOST_COMMON = 48;
/** A character is common above this share of the text, and this many uses. */
const COMMON_SHARE = 0.003;
const COMMON_USES = 500;

export interface Census {
  readonly variants: Variants;
  /** The classes that occur, each with its most used form first. */
  readonly classes: readonly string[];
  readonly common: readonly string[];
}

export function takeCensus(
  slots: readonly { readonly texts: readonly string[] }[],
  allClasses: readonly string[],
): Census {
  const counts = new Uint32Array(0x110000);
  let total = 0;
  for (const { texts } of slots) {
    for (const text of texts) {
      total += text.length;
      for (let at = 0; at < text.length; at++) {
        const point = text.codePointAt(at) ?? 0;
        counts[point] = (counts[point] ?? 0) + 1;
      }
    }
  }
  const variants = variantsOf(allClasses);
  const byForm = new Map<string, number>();
  const byClass = new Map<string, number>();
  counts.forEach((count, codePoint) => {
    if (count === 0 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) return;
    // The character before it makes punctuation count.
    for (const { text, form, isWord } of tokenize(`一${String.fromCodePoint(codePoint)}`, variants).slice(1)) {
      if (isWord) continue;
      byForm.set(form, (byForm.get(form) ?? 0) + count);
      byClass.set(text, (byClass.get(text) ?? 0) + count);
    }
  });
  const uses = (form: string): number => byForm.get(form) ?? 0;
  const classes = allClasses
    .map((forms) => [...forms].sort((a, b) => uses(b) - uses(a)))
    .filter(([first = '']) => uses(first) > 0);
  const common = [...byClass]
    .filter(([, count]) => count >= Math.max(COMMON_USES, total * COMMON_SHARE))
    .sort((a, b) => b[1] - a[1]);
  return {
    variants,
    classes: classes.map((forms) => forms.join('')),
    common: common.slice(0, MOST_COMMON).map(([character]) => character),
  };
}
