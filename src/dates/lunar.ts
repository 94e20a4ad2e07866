const MING =
  '洪武 建文 永樂 洪熙 宣德 正統 景泰 天順 成化 弘治 正德 嘉靖 隆慶 萬曆 泰昌 天啟 天啓 崇禎 弘光 隆武 紹武 永曆';
const QING = '天命 天聰 崇德 順治 康熙 雍正 乾隆 嘉慶 道光 咸豐 同治 光緒 宣統';
const REIGN = `(?:大|南)?[明清]?[朝代]?\\s*(?:${`${MING} ${QING}`.replaceAll(' ', '|')})`;
const LUNAR = new RegExp(`^\\[?(?:${REIGN}|[明清](?:\\s*[-–~]\\s*[明清])?\\]?$)`);

/** Whether a date is given by dynasty or reign, like `光緒21年3月23日` or `[明 – 清]`. */
export function isLunar(wording: string): boolean {
  return LUNAR.test(wording);
}

/** The boxes of a cataloguing form's reign date. */
export type LunarParts = Partial<Record<'dynasty' | 'reign' | 'year' | 'leap' | 'month' | 'day', string>>;

/** Joins the boxes as one would write them: `清嘉慶10年閏6月11日`. */
export function lunarWording({ dynasty = '', reign = '', year, leap, month, day }: LunarParts): string {
  const counted = (part: string | undefined, unit: string): string =>
    part === undefined ? '' : part.endsWith(unit) ? part : part + unit;
  const isLeap = leap !== undefined && !/^(false|no|n|0|否|非閏)$/i.test(leap) && !month?.startsWith('閏');
  return `${dynasty}${reign}${counted(year, '年')}${isLeap ? '閏' : ''}${counted(month, '月')}${counted(day, '日')}`;
}
