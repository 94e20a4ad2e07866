const DIGITS = '〇一二三四五六七八九';
const TENS: Readonly<Record<string, number>> = { 十: 10, 廿: 20, 卅: 30, 卌: 40, 百: 100 };

export const NUMERAL = '[0-9〇○零一二三四五六七八九十廿卅卌百元正]+';

/** Reads `36`, `三十六`, `卅六`, `一九四七`, and the `元` and `正` of a first year or month. */
export function readNumeral(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (text === '元' || text === '正') return 1;
  let total = 0;
  let digits = 0;
  for (const character of text.replace(/[○零]/g, '〇')) {
    const ten = TENS[character];
    if (ten !== undefined) [total, digits] = [total + ten * (digits || 1), 0];
    else if (DIGITS.includes(character)) digits = digits * 10 + DIGITS.indexOf(character);
    else return NaN;
  }
  return total + digits;
}
