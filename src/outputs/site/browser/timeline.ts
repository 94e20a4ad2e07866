// A timeline's bars. Choosing one shows the parts of its period, and lists its records.
import { dayInMonth, isoDay, monthOf, yearOf, type Day } from '../../../core/dates/archival-date.ts';
import { SEARCH } from '../../../view/addresses.ts';
import { currentLanguage, say } from '../../../view/browser-words.ts';
import {
  endOf,
  overview,
  subperiodsOf,
  periodAround,
  readPeriod,
  SCALES,
  writePeriod,
  type Period,
} from '../browse/periods.ts';
import { loadIndex, ROOT, rowList, whenSeen } from './browse-rows.ts';
import { element } from './element.ts';

const yearName = (year: number): string => (year < 0 ? say('browse.yearBce', { year: String(-year) }) : String(year));

/** `isBrief` leaves out what the period above has said. */
function nameOf({ scale, start }: Period, isBrief = false): string {
  const year = yearOf(start);
  const last = yearOf(endOf({ scale, start }) - 1);
  if (scale === 'century' || scale === 'decade')
    return isBrief ? yearName(year || 1) : `${yearName(year || 1)}–${yearName(last)}`;
  if (scale === 'year') return yearName(year);
  if (isBrief && scale === 'day') return String(dayInMonth(start));
  const date = new Date(0);
  date.setUTCFullYear(year < 0 ? year + 1 : year, monthOf(start) - 1, dayInMonth(start) || 1);
  const whole = {
    year: 'numeric',
    month: 'long',
    day: scale === 'day' ? 'numeric' : undefined,
    era: year < 0 ? 'short' : undefined,
  } as const;
  const locale = currentLanguage() === 'zh' ? 'zh-Hant' : currentLanguage();
  return date.toLocaleDateString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    ...(isBrief ? { month: 'short' } : whole),
  });
}

class Timeline {
  readonly #box: HTMLElement;
  readonly #folder: string;
  readonly #isPage: boolean;
  readonly #days: readonly Day[];
  /** How many records come before each day, and at the end how many there are. */
  readonly #before = [0];
  readonly #overview: readonly Period[];
  #period: Period | undefined;

  constructor(box: HTMLElement, folder: string, counts: readonly (readonly [Day, number])[]) {
    this.#box = box;
    this.#folder = folder;
    this.#isPage = 'page' in box.dataset;
    this.#days = counts.map(([day]) => day);
    for (const [, count] of counts) this.#before.push((this.#before.at(-1) ?? 0) + count);
    this.#overview = overview(this.#days);
  }

  async start(): Promise<void> {
    const follow = (): Promise<void> =>
      this.#show(this.#isPage ? readPeriod(new URLSearchParams(location.search).get('period') ?? '') : undefined);
    if (this.#isPage) addEventListener('popstate', () => void follow());
    document.addEventListener('languageswitch', () => void this.#show(this.#period));
    await follow();
  }

  #recordsBefore(day: Day): number {
    let low = 0;
    let high = this.#days.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#days[middle] ?? 0) < day) low = middle + 1;
      else high = middle;
    }
    return this.#before[low] ?? 0;
  }

  #count(period: Period | undefined): number {
    return period
      ? this.#recordsBefore(endOf(period)) - this.#recordsBefore(period.start)
      : this.#recordsBefore(Infinity);
  }

  #button(period: Period | undefined, ...content: (Node | string)[]): HTMLElement {
    const button = element('button', '', ...content);
    button.addEventListener('click', () => {
      if (this.#isPage) history.pushState(null, '', period ? `?period=${writePeriod(period)}` : location.pathname);
      void this.#show(period, true);
    });
    return button;
  }

  #trail(period: Period | undefined): HTMLElement {
    const top = SCALES.indexOf(this.#overview[0]?.scale ?? 'century');
    const above = period
      ? SCALES.slice(top, SCALES.indexOf(period.scale)).map((scale) => periodAround(period.start, scale))
      : [];
    const steps = period
      ? [this.#button(undefined, say('browse.allDates')), ...above.map((one) => this.#button(one, nameOf(one)))]
      : [];
    const current = Object.assign(element('strong', '', period ? nameOf(period) : say('browse.allDates')), {
      tabIndex: -1,
    });
    return element(
      'p',
      'trail',
      ...steps,
      current,
      element('span', 'quiet', say('site.recordCount', { count: this.#count(period) })),
    );
  }

  #bars(periods: readonly Period[], chosen: Period | undefined): HTMLElement {
    const most = Math.max(1, ...periods.map((period) => this.#count(period)));
    const bars = periods.map((period) => {
      const count = this.#count(period);
      const bar = element('i', '', element('b', '', count > 0 ? say('site.number', { number: count }) : ''));
      bar.style.setProperty('--share', String(count / most));
      const shown = [bar, element('span', '', nameOf(period, true))];
      for (const part of shown) part.ariaHidden = 'true';
      const spoken = element('small', 'visually-hidden', `${nameOf(period)}: ${say('site.recordCount', { count })}`);
      const button = this.#button(period, ...shown, spoken);
      button.toggleAttribute('disabled', count === 0);
      if (chosen?.scale === period.scale && chosen.start === period.start) button.ariaCurrent = 'true';
      return button;
    });
    return element('div', periods.length > 16 ? 'periods many' : 'periods', ...bars);
  }

  /** The bars count records by their first days. A search also finds those that began earlier and run through. */
  #notes(period: Period, parts: readonly Period[]): HTMLElement {
    const unplaced = parts.length > 0 ? parts.reduce((rest, part) => rest - this.#count(part), this.#count(period)) : 0;
    const isLong = period.scale === 'century' || period.scale === 'decade';
    const query = new URLSearchParams({
      from: isoDay(period.start),
      to: isoDay(isLong ? periodAround(endOf(period) - 1, 'year').start : period.start),
    });
    if (this.#box.dataset['within']) query.set('in', this.#box.dataset['within']);
    const link = Object.assign(element('a', '', say('browse.searchPeriod')), {
      href: `${ROOT}${SEARCH}?${query.toString()}`,
    });
    return element('p', 'quiet', unplaced > 0 ? say('browse.unplaced', { count: unplaced }) : '', ' ', link);
  }

  async #show(period: Period | undefined, takesFocus = false): Promise<void> {
    this.#period = period;
    const first = period ? this.#recordsBefore(period.start) : 0;
    const list = await rowList(this.#folder, this.#count(period), (at) => first + at, this.#isPage ? 25 : 8);
    if (this.#period !== period) return;
    const parts = period ? subperiodsOf(period) : this.#overview;
    const bars = period?.scale === 'day' ? subperiodsOf(periodAround(period.start, 'month')) : parts;
    this.#box.replaceChildren(
      this.#trail(period),
      this.#bars(bars, period),
      period ? this.#notes(period, parts) : '',
      list,
    );
    if (takesFocus) this.#box.querySelector('strong')?.focus({ preventScroll: true });
  }
}

whenSeen('[data-timeline]', async (box) => {
  const folder = box.dataset['timeline'] ?? '';
  await new Timeline(box, folder, await loadIndex(folder)).start();
});
