import { say } from '../../../view/browser-words.ts';
import type { YearBar } from '../messages.ts';
import { h, type Child } from './elements.ts';
import type { SearchSession } from './session.ts';
import { showYear, type Span } from '../../../core/dates/archival-date.ts';

const yearText = (year = 0): string => (year < 0 ? showYear(year) : String(year));
const yearsOf = ({ from, to }: YearBar): string => (from === to ? yearText(from) : `${yearText(from)}–${yearText(to)}`);

/** Press on a bar, or drag across several. The boxes below do the same from the keyboard. */
function chart(session: SearchSession, bars: readonly YearBar[], range: Span | undefined): HTMLElement {
  const tallest = Math.max(...bars.map(({ count }) => count));
  const columns = bars.map((bar) => {
    const isOutside = range !== undefined && (bar.to * 10000 + 1231 < range.start || bar.from * 10000 > range.end);
    const column = h('span', {
      class: isOutside && 'outside',
      title: `${yearsOf(bar)}: ${say('search.resultCount', { count: bar.count })}`,
      'data-from': bar.from,
      'data-to': bar.to,
      'data-count': bar.count,
    });
    column.style.setProperty('--height', bar.count === 0 ? '0%' : `max(2px, ${(100 * bar.count) / tallest}%)`);
    return column;
  });
  const summary = bars
    .filter(({ count }) => count > 0)
    .map((bar) => `${yearsOf(bar)}: ${say('site.number', { number: bar.count })}`);
  const element = h('div', { class: 'bars', role: 'img', 'aria-label': summary.join(', ') }, ...columns);
  let anchor: number | undefined;
  const barAt = ({ clientX }: PointerEvent): number => {
    const { left, width } = element.getBoundingClientRect();
    return Math.max(0, Math.min(bars.length - 1, Math.floor(((clientX - left) / width) * bars.length)));
  };
  const swept = (event: PointerEvent): readonly [number, number] => [
    Math.min(anchor ?? 0, barAt(event)),
    Math.max(anchor ?? 0, barAt(event)),
  ];
  element.addEventListener('pointerdown', (event) => {
    anchor = barAt(event);
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (anchor === undefined) return;
    const [first, last] = swept(event);
    columns.forEach((column, index) => column.classList.toggle('outside', index < first || index > last));
  });
  element.addEventListener('pointerup', (event) => {
    if (anchor === undefined) return;
    const [first, last] = swept(event);
    session.go({ from: yearText(bars[first]?.from), to: yearText(bars[last]?.to) });
  });
  element.addEventListener('lostpointercapture', () => {
    anchor = undefined;
  });
  return element;
}

export function histogram(session: SearchSession, bars: readonly YearBar[], range?: Span): Child[] {
  const first = bars[0]?.from;
  const last = bars.at(-1)?.to;
  const box = (end: 'from' | 'to', placeholder: number | undefined): HTMLInputElement =>
    h('input', {
      type: 'text',
      name: end,
      value: session.query[end],
      placeholder: placeholder && yearText(placeholder),
      'aria-label': say(`search.${end}`),
      'data-focus': end,
    });
  const from = box('from', first);
  const to = box('to', last);
  const submit = (event: Event): void => {
    event.preventDefault();
    session.go({ from: from.value.trim(), to: to.value.trim() });
  };
  return [
    bars.length > 0 && chart(session, bars, range),
    bars.length > 0 && h('p', { class: 'axis' }, h('span', {}, yearText(first)), h('span', {}, yearText(last))),
    h('form', { class: 'range', submit }, from, '–', to, h('button', { 'data-focus': 'apply' }, say('search.apply'))),
  ];
}
