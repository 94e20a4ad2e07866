// ISO 8601 and its extension EDTF: `-0299/-0249`, `1984-06~`, `19XX`, `1985/..`, `[1667,1670..1672]`.
import edtf, { parse, type Parsed } from 'edtf';
import { dayFrom, dayInMonth, daysInMonth, monthOf, widen, yearOf, type Day, type Span } from './archival-date.ts';
import { monthsOfSeason } from './written-point.ts';

const SIGNS = /^[-\dX?~%./,[\]{}]*\d[-\dX?~%./,[\]{}]*$/;
const SEASON_CODES = { 21: 'spring', 22: 'summer', 23: 'autumn', 24: 'winter' } as const;
const QUARTERS = [33, 34, 35, 36];
const LAST_YEAR_READ = 2999;

function dayAt(time: number): Day {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return dayFrom(year > 0 ? year : year - 1, date.getUTCMonth() + 1, date.getUTCDate());
}

/** As whole years or months, where it is. */
function coarsened({ start, end }: Span): Span {
  if (dayInMonth(start) > 1 || dayInMonth(end) < daysInMonth(yearOf(end), monthOf(end))) return { start, end };
  const isYears = monthOf(start) === 1 && monthOf(end) === 12;
  const cut = (day: Day): Day => dayFrom(yearOf(day), isYears ? 0 : monthOf(day));
  return { start: cut(start), end: cut(end) };
}

function spanOfOne(parsed: Parsed): Span {
  const [year, code] = parsed.values.map(Number);
  if (parsed.type === 'Season' && year && code && !QUARTERS.includes(code)) {
    if (!(code in SEASON_CODES)) throw new RangeError('Too rare a season to be no slip');
    return monthsOfSeason(year, SEASON_CODES[code as keyof typeof SEASON_CODES]);
  }
  const { min, max } = edtf({ type: 'Date', ...parsed });
  return coarsened({ start: dayAt(min), end: dayAt(max) });
}

function spanOfAny(text: string, parsed: Parsed): Span | undefined {
  if (parsed.type === 'Date' || parsed.type === 'Season') return spanOfOne(parsed);
  const members = parsed.values.flat().filter((one) => typeof one === 'object' && one !== null);
  const span = members.map(spanOfOne).reduce(widen, undefined);
  if (span && (parsed.earlier ?? text.startsWith('..'))) return { start: 0, end: span.end, openAt: 'start' };
  if (span && (parsed.later ?? text.endsWith('..'))) return { start: span.start, end: 0, openAt: 'end' };
  return span;
}

export function readExtendedDate(text: string): Span | undefined {
  if (!SIGNS.test(text) || /XXXX/.test(text)) return undefined;
  try {
    const types = ['Date', 'Season', 'Interval', 'Set', 'List'];
    const parsed = parse(text, { types, seasonIntervals: true });
    // This throws if an interval runs backwards.
    edtf(parsed);
    const span = spanOfAny(text, parsed);
    return span && yearOf(span.end) <= LAST_YEAR_READ ? span : undefined;
  } catch {
    // The library throws at whatever is not EDTF.
    return undefined;
  }
}
