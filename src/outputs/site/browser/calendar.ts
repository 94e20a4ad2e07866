// The date converter. The date lives in the URL, so that an answer can be linked to.
import { message } from '../../../i18n/message.ts';
import { earliest, latest, showSpan } from '../../../core/dates/archival-date.ts';
import { convertDate, type Conversion } from '../../../core/dates/convert.ts';
import { say, worded } from '../../../view/browser-words.ts';
import { cyclicalYear, lunarDayOf } from '../../../core/dates/lunar-calendar.ts';
import { monthName } from '../../../core/dates/reign-date.ts';
import { reignDaysOf } from '../../../core/dates/to-reign-date.ts';
import { element } from './element.ts';

function answer({ span, iso, reading, isApproximate }: Conversion): HTMLElement[] {
  const first = earliest(span.start);
  const last = latest(span.end);
  const lunar = first === last ? lunarDayOf(first) : undefined;
  const others = (first === last ? reignDaysOf(first) : [])
    .filter(({ year, monthAndDay }) => !reading.startsWith(year) && monthAndDay !== '')
    .map((day) => `${day.isApproximate ? '約 ' : ''}${day.year}${day.monthAndDay}`);
  const rows = [
    [message('calendar.gregorian'), showSpan(span)],
    [message('calendar.reading'), reading],
    [
      message('calendar.lunar'),
      lunar ? `${cyclicalYear(lunar.month.year)}年${monthName(lunar.month)}${lunar.day}日` : '',
    ],
    [message('calendar.others'), others.join('；')],
    [message('calendar.note'), isApproximate ? say('calendar.approximate') : ''],
  ] as const;
  const fields = rows
    .filter(([, text]) => text !== '')
    .map(([label, text]) => element('div', 'field', element('dt', '', worded(label)), element('dd', '', text)));
  const list = element('dl', '', ...fields);
  list.dataset['iso'] = iso;
  const href = `../search/?${new URLSearchParams({ from: String(first), to: String(last) })}`;
  return [list, element('p', '', Object.assign(element('a', '', say('calendar.search')), { href }))];
}

function start(form: HTMLElement, box: HTMLInputElement, output: HTMLElement): void {
  const draw = (): void => {
    const text = box.value.trim();
    const { conversions, impossible, conflict } = convertDate(text);
    const cause = impossible ?? conflict;
    const fault = cause === undefined ? message('calendar.unread') : message('calendar.impossible', { reason: cause });
    const isFaulty = text !== '' && (conversions.length === 0 || cause !== undefined);
    output.replaceChildren(...(isFaulty ? [element('p', 'fault', worded(fault))] : conversions.flatMap(answer)));
    history.replaceState(null, '', text === '' ? location.pathname : `?${new URLSearchParams({ date: text })}`);
  };
  box.value = new URLSearchParams(location.search).get('date') ?? '';
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    draw();
  });
  box.addEventListener('input', (event) => (event instanceof InputEvent && event.isComposing) || draw());
  box.addEventListener('compositionend', draw);
  document.addEventListener('languageswitch', draw);
  draw();
}

const [form, output] = ['converter', 'conversion'].map((id) => document.getElementById(id));
const box = form?.querySelector('input');
if (form && box && output) start(form, box, output);
