// Chinese words that are spelled in more than one way, where the characters are not otherwise the same: 計畫 and 計劃.
// From OpenCC's dictionaries (Apache-2.0), and a list of the spellings in Taiwan's official papers that they lack.
import simplifiedCharacters from 'opencc-js/dict/STCharacters';
import simplifiedPhrases from 'opencc-js/dict/STPhrases';
import traditionalPhrases from 'opencc-js/dict/TSPhrases';
import { lazy } from '../../../core/text/lazy.ts';
import { variantsOf } from '../../../core/text/tokens.ts';
import { variantClasses } from '../../../core/text/variant-classes.ts';
import type { SpellingGroup } from '../format.ts';

/** Characters, and the words in which one may stand for another. */
const EXCHANGES: Readonly<Record<string, string>> = {
  覆復:
    '答覆 回覆 函覆 電覆 呈覆 批覆 核覆 議覆 奏覆 咨覆 查覆 具覆 見覆 賜覆 惠覆 照覆 稟覆 飭覆 簽覆 指覆 婉覆 聲覆 題覆 ' +
    '申覆 重覆 反覆 覆函 覆電 覆文 覆信 覆核 覆查 覆審 覆議 覆判 覆試 覆勘 覆奏 覆呈 覆命 覆示 覆稱',
  畫劃: '計畫 規畫 策畫 企畫 籌畫 擘畫 謀畫 區畫 畫分 畫界 畫歸 畫定 畫一 畫撥 畫設',
  紀記: '紀錄 紀念 紀要 紀事',
  分份: '身分 部分 成分 股分 月分 年分 省分 縣分',
  聯連: '聯絡 聯繫 聯署 聯名 聯合 關聯',
  帳賬: '帳目 帳戶 帳簿 帳冊 帳單 帳款 帳務 結帳 轉帳 報帳 記帳 總帳',
  砲炮: '砲兵 砲彈 砲臺 砲艦 砲艇 砲擊 砲戰 砲火 火砲 大砲 槍砲 射砲',
  雇僱: '雇用 雇員 雇工 雇主 解雇 約雇 聘雇',
  義意: '義大利',
  紐新: '紐西蘭',
};

const ownGroups = (): string[][] =>
  Object.entries(EXCHANGES).flatMap(([[first = '', second = ''], words]) =>
    words.split(' ').map((word) => [word, word.replace(first, second)]),
  );

const allGroups = lazy((): string[][] => {
  const variants = variantsOf(variantClasses());
  const folded = (word: string): string => {
    let all = '';
    for (const character of word) all += variants.get(character) ?? character;
    return all;
  };
  const entries = [simplifiedCharacters, simplifiedPhrases, traditionalPhrases].flatMap((text) => text.split('|'));
  const groups = new Map<string, string[]>();
  for (const words of [...ownGroups(), ...entries.map((entry) => entry.split(' '))]) {
    const spellings = [...new Set(words.map(folded))];
    const isEven = spellings.length > 1 && new Set(spellings.map((word) => [...word].length)).size === 1;
    if (isEven) groups.set(spellings.toSorted().join(), spellings);
  }
  return [...groups.values()];
});

/** Those of which the text may have a spelling. `occurs` is asked of folded characters. */
export function spellingGroups(occurs: (character: string) => boolean): SpellingGroup[] {
  const forms = new Map(variantClasses().flatMap((all) => [...all].map((form) => [form, all] as const)));
  return allGroups()
    .filter((words) => words.some((word) => [...word].every(occurs)))
    .map((words) => words.map((word) => [...word].map((character) => forms.get(character) ?? character)));
}
