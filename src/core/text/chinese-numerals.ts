const DIGITS = '〇一二三四五六七八九';
/** Memorials write numbers in forms that cannot be altered with a stroke. */
const FORMAL_DIGITS = ['○零', '壹', '貳贰弍', '參叁叄参', '肆', '伍', '陸陆', '柒', '捌', '玖'];
const TENS: Readonly<Record<string, number>> = { 十: 10, 拾: 10, 廿: 20, 念: 20, 卅: 30, 卌: 40, 百: 100 };

export const NUMERAL = `[0-9${DIGITS}${FORMAL_DIGITS.join('')}${Object.keys(TENS).join('')}元正]+`;

/** Reads `36`, `三十六`, `卅六`, `參拾陸`, `一九四七`, and the `元` and `正` of a first year or month. */
export function readNumeral(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (text === '元' || text === '正') return 1;
  let total = 0;
  let digits = 0;
  for (const character of text) {
    const ten = TENS[character];
    const digit = Math.max(
      DIGITS.indexOf(character),
      FORMAL_DIGITS.findIndex((forms) => forms.includes(character)),
    );
    if (ten !== undefined) {
      total = total + ten * (digits || 1);
      digits = 0;
    } else if (digit >= 0) digits = digits * 10 + digit;
    else return NaN;
  }
  return total + digits;
}
