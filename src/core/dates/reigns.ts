// The reign names and eras by which the documents count their years.
import type { Day } from './archival-date.ts';

export interface Reign {
  readonly dynasty: string;
  readonly name: string;
  /** The Western year in which its first year begins. */
  readonly first: number;
  /** Undefined while it lasts. */
  readonly years?: number;
  /** Later years that some documents go on counting. */
  readonly countedTo?: number;
  /** The lunar months in which it was proclaimed and ended, where it shares a year with another. */
  readonly fromMonth?: number;
  readonly toMonth?: number;
  /** For an era of the Western calendar: its first and last days. */
  readonly days?: readonly [first: Day, last?: Day];
  /** It ran beside the dynasty that held Beijing. */
  readonly isRival?: boolean;
}

type ReignDetails = Omit<Reign, 'dynasty' | 'name' | 'first' | 'years'>;

const DETAILS: Readonly<Record<string, ReignDetails>> = {
  洪武: { countedTo: 35 },
  萬曆: { toMonth: 7 },
  泰昌: { fromMonth: 8 },
  隆武: { fromMonth: 7 },
  紹武: { fromMonth: 11 },
  天聰: { toMonth: 4 },
  崇德: { fromMonth: 4, isRival: true },
  乾隆: { countedTo: 64 },
  民國: { days: [19120101] },
  明治: { days: [18680125, 19120730] },
  大正: { days: [19120730, 19261225] },
  昭和: { days: [19261225, 19890107] },
  平成: { days: [19890108, 20190430] },
  令和: { days: [20190501] },
};

/** Each is its name, its first year, and how many years it has. */
const BY_DYNASTY = {
  明: '洪武1368+31 建文1399+4 永樂1403+22 洪熙1425+1 宣德1426+10 正統1436+14 景泰1450+8 天順1457+8 成化1465+23 弘治1488+18 正德1506+16 嘉靖1522+45 隆慶1567+6 萬曆1573+48 泰昌1620+1 天啟1621+7 崇禎1628+17',
  南明: '弘光1645+1 隆武1645+2 紹武1646+1 魯監國1646+8 永曆1647+37',
  後金: '天命1616+11 天聰1627+10',
  清: '崇德1636+8 順治1644+18 康熙1662+61 雍正1723+13 乾隆1736+60 嘉慶1796+25 道光1821+30 咸豐1851+11 同治1862+13 光緒1875+34 宣統1909+3',
  中華民國: '民國1912',
  日本: '明治1868+45 大正1912+15 昭和1926+64 平成1989+31 令和2019',
};

export const REIGNS: readonly Reign[] = Object.entries(BY_DYNASTY).flatMap(([dynasty, list]) =>
  [...list.matchAll(/(\S+?)(\d{4})(?:\+(\d+))?/g)].map(([, name = '', first, years]) => ({
    dynasty,
    name,
    first: Number(first),
    years: years === undefined ? undefined : Number(years),
    isRival: ['南明', '後金', '日本'].includes(dynasty),
    ...DETAILS[name],
  })),
);

export const DYNASTY_YEARS: Readonly<Record<string, readonly [number, number]>> = {
  明: [1368, 1644],
  南明: [1644, 1683],
  後金: [1616, 1636],
  清: [1644, 1912],
};

/** Japan kept a lunar calendar of its own until the end of this year, 明治5. */
export const LAST_LUNAR_YEAR_IN_JAPAN = 1872;

/** Those courts issued their own calendars, which the tables do not have. */
export const hasOwnCalendar = ({ dynasty }: Reign): boolean => dynasty === '南明' || dynasty === '日本';
