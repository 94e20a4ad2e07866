// The date converter. The date lives in the URL, so that an answer can be linked to.
import { earliest, latest, showSpan } from '../../../core/dates/archival-date.ts';
import { convertDate, type Conversion } from '../../../core/dates/convert.ts';
import { explainInChinese } from '../../../core/dates/faults-in-chinese.ts';
import { cyclicalYear, lunarDayOf } from '../../../core/dates/lunar-calendar.ts';
import { monthName } from '../../../core/dates/reign-date.ts';
import { reignDaysOf } from '../../../core/dates/to-reign-date.ts';
import type { Label } from '../../../core/text/label.ts';

const WORDS = {
  gregorian: { zh: '西曆', en: 'Gregorian' },
  reading: { zh: '年號紀日', en: 'Reign date' },
  others: { zh: '同日其他紀年', en: 'The same day in other counts' },
  lunar: { zh: '干支與農曆', en: 'Cyclical year and lunar date' },
  note: { zh: '說明', en: 'Note' },
  approximate: {
    zh: '當時另頒曆書，曆表未收，結果為約略值。',
    en: 'That court had its own calendar, which the tables lack, so this is approximate.',
  },
  unread: { zh: '無法判讀這個日期。', en: 'This cannot be read as a date.' },
  search: { zh: '檢索這段時間的檔案', en: 'Find records of this time' },
} as const;

const say = (label: Label): string => label[document.documentElement.dataset['language'] === 'en' ? 'en' : 'zh'];

function element(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

function answer({ span, iso, reading, isApproximate }: Conversion): HTMLElement[] {
  const first = earliest(span.start);
  const last = latest(span.end);
  const lunar = first === last ? lunarDayOf(first) : undefined;
  const others = (first === last ? reignDaysOf(first) : [])
    .filter(({ year, monthAndDay }) => !reading.startsWith(year) && monthAndDay !== '')
    .map((day) => `${day.isApproximate ? '約 ' : ''}${day.year}${day.monthAndDay}`);
  const rows = [
    [WORDS.gregorian, showSpan(span)],
    [WORDS.reading, reading],
    [WORDS.lunar, lunar ? `${cyclicalYear(lunar.month.year)}年${monthName(lunar.month)}${lunar.day}日` : ''],
    [WORDS.others, others.join('；')],
    [WORDS.note, isApproximate ? say(WORDS.approximate) : ''],
  ] as const;
  const fields = rows
    .filter(([, text]) => text !== '')
    .map(([label, text]) => element('div', 'field', element('dt', '', say(label)), element('dd', '', text)));
  const list = element('dl', '', ...fields);
  list.dataset['iso'] = iso;
  const href = `../search/?${new URLSearchParams({ from: String(first), to: String(last) })}`;
  return [list, element('p', '', Object.assign(element('a', '', say(WORDS.search)), { href }))];
}

function start(form: HTMLElement, box: HTMLInputElement, output: HTMLElement): void {
  const draw = (): void => {
    const text = box.value.trim();
    const { conversions, impossible, conflict } = convertDate(text);
    const cause = impossible ?? conflict;
    const fault =
      cause === undefined ? WORDS.unread : { zh: `${explainInChinese(cause)}。`, en: `That cannot be: ${cause}.` };
    const isFaulty = text !== '' && (conversions.length === 0 || cause !== undefined);
    output.replaceChildren(...(isFaulty ? [element('p', 'fault', say(fault))] : conversions.flatMap(answer)));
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
