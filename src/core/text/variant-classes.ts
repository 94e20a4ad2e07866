// Traditional, Simplified, Japanese and old forms of one character: 臺台, 爲為为, 淸清.
// From OpenCC's dictionaries (Apache-2.0), and a list of the old printed forms that they lack.
import hongKong from 'opencc-js/dict/HKVariantsRev';
import japanese from 'opencc-js/dict/JPShinjitaiCharacters';
import simplified from 'opencc-js/dict/TSCharacters';
import taiwan from 'opencc-js/dict/TWVariantsRev';

const OLD_FORMS =
  '淸清 靑青 戶戸户 敎教 卽即 旣既 槪概 鄕鄉 郞郎 眞真 愼慎 鎭鎮 塡填 顚顛 巓巔 値值 硏研 姸妍 倂併 甁瓶 屛屏 幷并 ' +
  '吿告 尙尚 兪俞 絶絕 囘回 囬回 冐冒 畧略 羣群 峯峰 竝並 敍敘叙 吳吴呉 娛娛娯 內内 兌兑 稅税 說説 銳鋭 閱閲 悅悦 脫脱 ' +
  '彥彦 產産 顏顔 黃黄 橫横 溫温 奧奥 晉晋 卻却 强強 冊册 刪删 別别 朶朵 汚污汙 况況 决決 减減 凉涼 凑湊 厦廈 厨廚 ' +
  '効效 勅敕勑 恊協 賔賓 隣鄰 綫線 栢柏 窓窗 舘館 鷄雞 歩步 毎每 渉涉 歳歲 歴歷 暦曆 徳德 髙高 﨑崎 嵜崎 𠮷吉 邨村 甯寧 蹟跡 氷冰';

let merged: readonly string[] | undefined;

export const variantClasses = (): readonly string[] => {
  merged ??= mergeClasses();
  return merged;
};

function mergeClasses(): string[] {
  const dictionaries = [simplified, taiwan, hongKong, japanese];
  const groups = [...dictionaries.flatMap((text) => text.split('|')), ...OLD_FORMS.split(' ')];
  const classes = new Map<string, Set<string>>();
  for (const group of groups) {
    const forms = [...group.normalize('NFKC').replaceAll(' ', '')];
    const all = new Set(forms.flatMap((form) => [...(classes.get(form) ?? [form])]));
    for (const form of all) classes.set(form, all);
  }
  return [...new Set(classes.values())].filter((forms) => forms.size > 1).map((forms) => [...forms].sort().join(''));
}
