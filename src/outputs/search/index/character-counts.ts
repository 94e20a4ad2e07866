// Counts characters, to learn which are common and which form of each is the usual one here.
import { digestOf } from '../../../view/digest.ts';
import { tokenize, variantsOf, type Variants } from '../../../core/text/tokens.ts';

const MOST_COMMON = 48;
/** A character is common above this share of the text, and this many uses. */
const COMMON_SHARE = 0.003;
const COMMON_USES = 500;

export interface CharacterUsage {
  readonly variants: Variants;
  /** The classes that occur, each with its most used form first. */
  readonly classes: readonly string[];
  readonly common: readonly string[];
  /** Every character that occurs, folded. */
  readonly characters: ReadonlySet<string>;
  /** The less used forms, by the code points that they are written with. */
  readonly rare: ReadonlyMap<number, readonly string[]>;
  /** A digest of all the classes, which come from a library. */
  readonly edition: string;
}

/** By code point. */
function countCharacters(slots: readonly (readonly string[])[]): Uint32Array {
  const counts = new Uint32Array(0x110000);
  for (const texts of slots) {
    for (const text of texts) {
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        const point = unit >> 10 === 0x36 ? (text.codePointAt(at) ?? 0) : unit;
        counts[point] = (counts[point] ?? 0) + 1;
      }
    }
  }
  return counts;
}

export function measureCharacterUsage(
  slots: readonly (readonly string[])[],
  allClasses: readonly string[],
): CharacterUsage {
  const counts = countCharacters(slots);
  let total = 0;
  const variants = variantsOf(allClasses);
  const byForm = new Map<string, number>();
  const byClass = new Map<string, number>();
  const written: (readonly [codePoint: number, form: string])[] = [];
  for (let codePoint = 0; codePoint < counts.length; codePoint++) {
    const count = counts[codePoint] ?? 0;
    total += count;
    if (count === 0 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) continue;
    // The character before it makes punctuation count.
    for (const { text, form, isWord } of tokenize(`一${String.fromCodePoint(codePoint)}`, variants).slice(1)) {
      if (isWord) continue;
      written.push([codePoint, form]);
      byForm.set(form, (byForm.get(form) ?? 0) + count);
      byClass.set(text, (byClass.get(text) ?? 0) + count);
    }
  }
  const uses = (form: string): number => byForm.get(form) ?? 0;
  const classes = allClasses
    .map((forms) => [...forms].sort((a, b) => uses(b) - uses(a)))
    .filter(([first = '']) => uses(first) > 0);
  const common = [...byClass]
    .filter(([, count]) => count >= Math.max(COMMON_USES, total * COMMON_SHARE))
    .sort((a, b) => b[1] - a[1]);
  const lessUsed = new Set(classes.flatMap((forms) => forms.slice(1)));
  const rare = new Map<number, string[]>();
  for (const [point, form] of written) if (lessUsed.has(form)) rare.set(point, [...(rare.get(point) ?? []), form]);
  return {
    variants,
    characters: new Set(byClass.keys()),
    rare,
    edition: digestOf(allClasses),
    classes: classes.map((forms) => forms.join('')),
    common: common
      .slice(0, MOST_COMMON)
      .map(([character]) => character)
      .sort(),
  };
}

/** Only these concern a shard, which can then stay as it is when another character's usual form changes. */
export function rareFormsIn(slots: readonly (readonly string[])[], { rare }: CharacterUsage): string[] {
  const counts = countCharacters(slots);
  return [...new Set([...rare].flatMap(([point, forms]) => (counts[point] ? forms : [])))].sort();
}
