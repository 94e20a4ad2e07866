// Why a date cannot exist, for readers of the Chinese interface.

const TRANSLATIONS: readonly (readonly [RegExp, string])[] = [
  [/^(.+) has no (閏\d+月); its leap month is (.+)$/, '$1沒有$2，該年有$3'],
  [/^(.+) has no (閏\d+月); it has no leap month$/, '$1沒有閏月'],
  [/^month (\d+) of (\d+) has (\d+) days$/, '$2 年 $1 月只有 $3 天'],
  [/^month (\d+) has (\d+) days$/, '$1 月只有 $2 天'],
  [/^no month has (\d+) days$/, '沒有一個月有 $1 天'],
  [/^(.+) has (\d+) days$/, '$1只有 $2 天'],
  [/^(.+) has (\d+) years?, from (\d+) to (\d+)$/, '$1只有 $2 年（$3–$4）'],
  [/^(.+) has two years (.+), (.+) and (.+), so the number is needed$/, '$1有兩個$2年（$3、$4），請改用年數'],
  [/^(.+) runs from (.+) to (.+), and has no (?:year|day) (.+)$/, '$1起於$2，迄於$3，其間沒有$4'],
  [/^(.+) is (.+), not (.+)$/, '$1是 $2，不是 $3'],
  [/^there is no month (\d+)$/, '沒有 $1 月'],
  [/^it ends before it starts$/, '結束早於開始'],
];

export function explainInChinese(cause: string): string {
  const [pattern, wording = ''] = TRANSLATIONS.find(([one]) => one.test(cause)) ?? [];
  return pattern ? cause.replace(pattern, wording) : cause;
}
