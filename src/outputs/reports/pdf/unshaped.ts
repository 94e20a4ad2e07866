// Lines were measured a character at a time, so they are drawn that way: no kerning, no ligatures. It is also several
// times quicker, since fontkit plans its shaping anew for every piece of text.
import type { Font } from 'fontkit';

/** Anything else, such as a combining mark or a joined script, needs its font's rules. */
const SIMPLE = /^[\p{sc=Han}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Common}]*$/u;

const known = new WeakMap<Font, Font>();

export function unshaped(font: Font): Font {
  const layout = (text: string): unknown => {
    if (!SIMPLE.test(text)) return font.layout(text, { kern: false, liga: false, locl: false });
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return {
      glyphs,
      positions,
      // PDFKit scales the positions before it asks.
      get advanceWidth() {
        return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
      },
    };
  };
  const plain = known.get(font) ?? (Object.create(font, { layout: { value: layout } }) as Font);
  known.set(font, plain);
  return plain;
}
