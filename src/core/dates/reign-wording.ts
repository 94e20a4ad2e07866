// A reign date taken apart, however it is written: 乾隆六年閏二月廿二日, 清·光绪乙未年腊月初五, 昭和12.7.7.
import { NUMERAL, readNumeral } from '../text/chinese-numerals.ts';
import { CYCLICAL } from './lunar-calendar.ts';
import { DYNASTY_YEARS, REIGNS, type Reign } from './reigns.ts';

export interface ReignWording {
  readonly reign: Reign;
  readonly year?: number;
  readonly cyclicalYear?: string;
  readonly month?: number;
  readonly isLeap: boolean;
  /** A number, a day's 干支, or 晦 for the month's last. */
  readonly day?: number | string;
  /** Its words belong to the lunar calendar, though its era's usual one is the Western. */
  readonly saysLunar: boolean;
}

/** Pairs of a Simplified or variant form and the one that the tables have. */
const FORMS =
  '万萬历曆歷曆暦曆绪緒顺順丰豐统統祯禎启啟啓啟乐樂庆慶聪聰绍紹鲁魯监監国國华華闰閏腊臘蠟臘岁歲间間农農阴陰旧舊徳德熈熙宏弘后後醜丑号日號日';
const STANDARD = new Map([...FORMS.matchAll(/(.)(.)/gu)].map(([, form, standard]) => [form, standard]));

const DYNASTY = `(?:大|皇|前)?(${Object.keys(DYNASTY_YEARS).join('|')})[朝代]?`;
const NAMES = REIGNS.map(({ name }) => name).join('|');
const UNKNOWN = '[?□某]+';
const LUNAR_WORD = '(?:農|陰|舊|夏)曆';
const OPENING = `^(?:${LUNAR_WORD})?(?:${DYNASTY}|中華|日本|日治)?(?:\\p{sc=Han}[祖宗])?(${NAMES})`;
const YEAR = `(?:(?:(${NUMERAL})(?:年|(?=[./])|$)|${UNKNOWN}年)?(?:歲次)?(?:(${CYCLICAL})年?)?)`;
const MONTH = `(?:${LUNAR_WORD})?[春夏秋冬]??(?:(閏)?(${NUMERAL}|冬|臘|${UNKNOWN})月`;
const DAY = `(?:(?:初?(${NUMERAL})|(${CYCLICAL}|[朔望晦])|${UNKNOWN})日?)?)?`;
const WORDING = new RegExp(
  `${OPENING}(?:朝|年間|[初中末]年|時期|${YEAR}(?:[./](閏)?(\\d\\d?)(?:[./](\\d\\d?))?|${MONTH}${DAY}))$`,
  'u',
);
const OPENS_WITH_REIGN = new RegExp(OPENING, 'u');
const DYNASTY_ALONE = new RegExp(`^${DYNASTY}$`);
const NAMED_NUMBERS: Readonly<Record<string, number>> = { 冬: 11, 臘: 12, 朔: 1, 望: 15 };

function standardised(text: string): string {
  return text
    .replace(/[\s·・.,，、]+(?!\d)|\s|[[\]()]/g, '')
    .replace(/\p{sc=Han}/gu, (character) => STANDARD.get(character) ?? character)
    .replace(/魯王監國|監國魯/, '魯監國');
}

/** What a date says before its year, such as `清乾隆`, and the reign that it names. */
export function reignOpening(text: string): { opening: string; reign: Reign } | undefined {
  const [opening = '', , name] = OPENS_WITH_REIGN.exec(standardised(text)) ?? [];
  const reign = REIGNS.find((candidate) => candidate.name === name);
  return reign && { opening, reign };
}

export const dynastyAlone = (text: string): string | undefined => DYNASTY_ALONE.exec(standardised(text))?.[1];

function numberIn(text: string | undefined): number | undefined {
  return text === undefined || /^[?□某]|^0+$/.test(text) ? undefined : (NAMED_NUMBERS[text] ?? readNumeral(text));
}

/** Expects half-width text. */
export function readReignWording(written: string): ReignWording | undefined {
  const text = standardised(written);
  const match = WORDING.exec(text);
  const reign = REIGNS.find(({ name }) => name === match?.[2]);
  if (!match || !reign) return undefined;
  const [, , , year, cyclicalYear, shortLeap, shortMonth, shortDay, leap, month, day, namedDay] = match;
  const wording = {
    reign,
    cyclicalYear,
    year: numberIn(year),
    month: numberIn(shortMonth ?? month),
    isLeap: (shortLeap ?? leap) !== undefined,
    day: namedDay === undefined ? numberIn(shortDay ?? day) : (NAMED_NUMBERS[namedDay] ?? namedDay),
    saysLunar: namedDay !== undefined || /曆.*月|閏|初[^年]|[冬臘]月/.test(text),
  };
  return [wording.year, wording.month, wording.day].some(Number.isNaN) ? undefined : wording;
}
