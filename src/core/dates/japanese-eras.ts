// Japan's eras before 明治: `天保3年2月` is in 1832. Its calendar ran within a day or a leap month of China's.
import type { Message } from '../../i18n/message.ts';
import { dayFrom } from './archival-date.ts';
import { NUMERAL, readNumeral } from '../text/chinese-numerals.ts';
import { CYCLICAL } from './lunar-calendar.ts';
import { placeReignWording, type ReignDate } from './reign-date.ts';
import type { Reign } from './reigns.ts';

/** Each with its first year, which is the last of the one before. */
const ERAS = `
大化645 白雉650 朱鳥686 大宝701 慶雲704 和銅708 霊亀715 養老717 神亀724 天平729
天平感宝749 天平勝宝749 天平宝字757 天平神護765 神護景雲767 宝亀770 天応781 延暦782 大同806 弘仁810
天長824 承和834 嘉祥848 仁寿851 斉衡854 天安857 貞観859 元慶877 仁和885 寛平889
昌泰898 延喜901 延長923 承平931 天慶938 天暦947 天徳957 応和961 康保964 安和968
天禄970 天延973 貞元976 天元978 永観983 寛和985 永延987 永祚989 正暦990 長徳995
長保999 寛弘1004 長和1012 寛仁1017 治安1021 万寿1024 長元1028 長暦1037 長久1040 寛徳1044
永承1046 天喜1053 康平1058 治暦1065 延久1069 承保1074 承暦1077 永保1081 応徳1084 寛治1087
嘉保1094 永長1096 承徳1097 康和1099 長治1104 嘉承1106 天仁1108 天永1110 永久1113 元永1118
保安1120 天治1124 大治1126 天承1131 長承1132 保延1135 永治1141 康治1142 天養1144 久安1145
仁平1151 久寿1154 保元1156 平治1159 永暦1160 応保1161 長寛1163 永万1165 仁安1166 嘉応1169
承安1171 安元1175 治承1177 養和1181 寿永1182 元暦1184 文治1185 建久1190 正治1199 建仁1201
元久1204 建永1206 承元1207 建暦1211 建保1213 承久1219 貞応1222 元仁1224 嘉禄1225 安貞1227
寛喜1229 貞永1232 天福1233 文暦1234 嘉禎1235 暦仁1238 延応1239 仁治1240 寛元1243 宝治1247
建長1249 康元1256 正嘉1257 正元1259 文応1260 弘長1261 文永1264 建治1275 弘安1278 正応1288
永仁1293 正安1299 乾元1302 嘉元1303 徳治1306 延慶1308 応長1311 正和1312 文保1317 元応1319
元亨1321 正中1324 嘉暦1326 元徳1329 元弘1331 建武1334 延元1336 興国1340 正平1346 建徳1370
文中1372 天授1375 弘和1381 元中1384 明徳1390 応永1394 正長1428 永享1429 嘉吉1441 文安1444
宝徳1449 享徳1452 康正1455 長禄1457 寛正1460 文正1466 応仁1467 文明1469 長享1487 延徳1489
明応1492 文亀1501 永正1504 大永1521 享禄1528 天文1532 弘治1555 永禄1558 元亀1570 天正1573
文禄1592 慶長1596 元和1615 寛永1624 正保1644 慶安1648 承応1652 明暦1655 万治1658 寛文1661
延宝1673 天和1681 貞享1684 元禄1688 宝永1704 正徳1711 享保1716 元文1736 寛保1741 延享1744
寛延1748 宝暦1751 明和1764 安永1772 天明1781 寛政1789 享和1801 文化1804 文政1818 天保1830
弘化1844 嘉永1848 安政1854 万延1860 文久1861 元治1864 慶応1865 明治1868`;
const NORTHERN_COURT = `
正慶1332 建武1334 暦応1338 康永1342 貞和1345 観応1350 文和1352 延文1356 康安1361 貞治1362
応安1368 永和1375 康暦1379 永徳1381 至徳1384 嘉慶1387 康応1389 明徳1390`;
/** The years in which an era ended before the next began. */
const LAST_YEARS: Readonly<Record<string, number>> = { 白雉: 654, 朱鳥: 686, 元中: 1392 };

/** China had reigns of these names too, so they are Japan's only after 日本. */
const SHARED = '大同 大宝 仁寿 貞元 永和 建武 天授 嘉慶 弘治 乾元 天福 永暦 承安 天禄 正元 天暦 至徳'.split(' ');
/** And these, where they are written in the old characters. */
const SHARED_IN_OLD_FORM = /^(?:正德|寶曆|貞觀|建德|明德|天德|神龜|元德)/;
const OLD_FORMS: Readonly<Record<string, string>> = {
  寶: '宝',
  曆: '暦',
  應: '応',
  龜: '亀',
  祿: '禄',
  萬: '万',
  寬: '寛',
  德: '徳',
  壽: '寿',
  觀: '観',
};
const NAMED_NUMBERS: Readonly<Record<string, number>> = { 霜: 11, 極: 12, 朔: 1 };

function reignsIn(list: string): Reign[] {
  const starts = [...list.matchAll(/(\p{sc=Han}+)(\d+)/gu)].map(([, name = '', first]) => ({
    name,
    first: Number(first),
  }));
  return starts.slice(0, -1).map(({ name, first }, at) => {
    const last = LAST_YEARS[name] ?? starts[at + 1]?.first ?? first;
    // News of a new era travelled slowly, so documents count one year more.
    return { dynasty: '日本', name, first, years: last - first + 1, countedTo: last - first + 2 };
  });
}

const BY_NAME = new Map([...reignsIn(ERAS), ...reignsIn(NORTHERN_COURT)].map((reign) => [reign.name, reign]));
const OPENING = new RegExp(`^(日本)?(${[...BY_NAME.keys()].sort((a, b) => b.length - a.length).join('|')})`);
const SIGN = `(?:${CYCLICAL}|[子丑寅卯辰巳午未申酉戌亥])`;
const IN_WORDS = `${SIGN}?年${SIGN}?年?(?:(閏)?(${NUMERAL}|[霜極])月(?:(${NUMERAL}|[朔晦])日|吉日)?)?`;
const REST = new RegExp(`^(?:年間|年中|期|(${NUMERAL})(?:${IN_WORDS}|(?:[./](閏)?(\\d\\d?)(?:[./](\\d\\d?))?)?))?$`);

/** What a date says before its year, its era, and the rest. */
export function japaneseEraIn(written: string): { opening: string; reign: Reign; rest: string } | undefined {
  if (SHARED_IN_OLD_FORM.test(written)) return undefined;
  const text = written.replace(/\s|\(\d{3,4}\)/g, '').replace(/\p{sc=Han}/gu, (one) => OLD_FORMS[one] ?? one);
  const [opening = '', country, name = ''] = OPENING.exec(text) ?? [];
  const reign = BY_NAME.get(name);
  return reign && (country ?? !SHARED.includes(name))
    ? { opening, reign, rest: text.slice(opening.length) }
    : undefined;
}

const numberIn = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : (NAMED_NUMBERS[text] ?? readNumeral(text));

/** Expects half-width text. */
export function readJapaneseDate(text: string): ReignDate | Message | undefined {
  const { reign, rest = '' } = japaneseEraIn(text) ?? {};
  const match = REST.exec(rest);
  if (!reign || !match) return undefined;
  const [, counted, leap, month, day, shortLeap, shortMonth, shortDay] = match;
  const year = numberIn(counted);
  const placed = placeReignWording({
    reign,
    year,
    month: numberIn(month ?? shortMonth),
    isLeap: (leap ?? shortLeap) !== undefined,
    day: day === '晦' ? day : numberIn(day ?? shortDay),
    saysLunar: true,
  });
  if (placed) return placed;
  // The tables of months begin in 1368, and a lunar year ends in the next Western one.
  const start = dayFrom(reign.first + (year ?? 1) - 1);
  const end = dayFrom(reign.first + (year ?? reign.years ?? 1));
  return { start, end, reading: text, isLunar: true, isApproximate: true };
}
