const LONGEST_UNBROKEN = 26;
const NARROW = /[\p{sc=Latin}–]/u;

/** In columns, of which a Chinese character takes two. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const isHan = character >= '\u3000' && character < '\uA000';
    width += character < '\x80' || (!isHan && NARROW.test(character)) ? character.length : 2;
  }
  return width;
}

/** Whether a table cell is too wide to keep on one line. */
export const needsWrapping = (text: string): boolean => widthOf(text) > LONGEST_UNBROKEN;
