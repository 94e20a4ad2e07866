// The reports that a catalogue has, with the options of each as data, from which a form can be made.
import type { PublishedScheme, View } from '../../view/view.ts';
import type { ReportKind } from '../../core/schemes/report.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { sameInBoth, type Label } from '../../core/text/label.ts';
import { hasField, partsOf, type Part } from './parts.ts';
import { PERIODS, REPORT_FORMATS, WORK, type ReportChoices, type ReportFormat } from './request.ts';
import { REPORT_WORDS } from './words.ts';

export interface ReportChoice {
  readonly value: string;
  readonly label: Label;
  /** Where it belongs to some schemes only. */
  readonly schemes?: readonly string[];
}

export interface ReportOption {
  readonly key: keyof ReportChoices;
  readonly label: Label;
  /** `choices` takes several. `ranges` takes `{ from, to }` under the value of each of its choices. */
  readonly type: 'text' | 'date' | 'number' | 'flag' | 'choice' | 'choices' | 'ranges';
  readonly choices?: readonly ReportChoice[];
}

export interface ReportOffer {
  readonly name: string;
  readonly label: Label;
  readonly kind: ReportKind;
  readonly formats: readonly ReportFormat[];
  readonly schemes: readonly string[];
  readonly options: readonly ReportOption[];
}

const PRINTED_ONLY: readonly ReportKind[] = ['labels', 'form', 'book'];
const PERIOD_LABELS = {
  month: { zh: '月', en: 'Month' },
  day: { zh: '日', en: 'Day' },
  year: { zh: '年', en: 'Year' },
};

const start = ({ zh, en }: Label): Label => ({ zh: `${zh}（起）`, en: `${en}, from` });
const end = ({ zh, en }: Label): Label => ({ zh: `${zh}（迄）`, en: `${en}, to` });
const distinct = (texts: readonly string[]): string => [...new Set(texts)].join(' / ');

/** Schemes may give one key different labels. */
function choicesAmong(
  schemes: readonly PublishedScheme[],
  namedIn: (scheme: PublishedScheme) => readonly { key: string; label: Label }[],
): ReportChoice[] {
  const all = schemes.flatMap((scheme) => namedIn(scheme).map(({ key, label }) => ({ key, label, scheme })));
  return [...groupBy(all, ({ key }) => key)].map(([value, same]) => ({
    value,
    label: { zh: distinct(same.map(({ label }) => label.zh)), en: distinct(same.map(({ label }) => label.en)) },
    schemes: [...new Set(same.map(({ scheme }) => scheme.name))],
  }));
}

function optionsOf(parts: readonly Part[]): ReportOption[] {
  const schemes = [...new Set(parts.map(({ scheme }) => scheme))];
  const tops = [...new Set(parts.map(({ top }) => top))];
  const options: ReportOption[] = [];
  const add = (key: ReportOption['key'], label: Label, type: ReportOption['type'], choices?: ReportChoice[]): void => {
    if (choices?.length !== 0) options.push({ key, label, type, ...(choices && { choices }) });
  };
  const isAny = (...kinds: ReportKind[]): boolean => parts.some(({ report }) => kinds.includes(report.kind));
  const collections = tops.map((top) => ({ value: top.collection, label: sameInBoth(top.title) }));
  add('collection', REPORT_WORDS.collection, 'choice', collections);
  add(
    'scheme',
    REPORT_WORDS.scheme,
    'choice',
    schemes.map(({ name, label }) => ({ value: name, label })),
  );
  const numbered = choicesAmong(schemes, (scheme) => (scheme.numbered ? scheme.levels : []));
  add('numbers', { zh: '各層次的編號', en: 'Numbers at each level' }, 'ranges', numbered);
  add('from', start(REPORT_WORDS.reference), 'text');
  add('to', end(REPORT_WORDS.reference), 'text');
  add('dateFrom', start(REPORT_WORDS.dates), 'date');
  add('dateTo', end(REPORT_WORDS.dates), 'date');
  if (isAny('records', 'work', 'values', 'list') && schemes.some((scheme) => hasField(scheme, 'catalogued'))) {
    add('since', start(REPORT_WORDS.workDates), 'date');
    add('until', end(REPORT_WORDS.workDates), 'date');
    add(
      'work',
      REPORT_WORDS.work,
      'choice',
      WORK.map((value) => ({ value, label: REPORT_WORDS[value] })),
    );
    add('cataloguer', REPORT_WORDS.cataloguer, 'text');
  }
  if (isAny('opening')) {
    add('since', start(REPORT_WORDS.opens), 'date');
    add('until', end(REPORT_WORDS.opens), 'date');
  }
  if (isAny('records')) add('record', REPORT_WORDS.record, 'text');
  if (isAny('records', 'work', 'values', 'form', 'labels'))
    add(
      'level',
      REPORT_WORDS.level,
      'choice',
      choicesAmong(schemes, ({ levels }) => levels),
    );
  if (isAny('records', 'values', 'book'))
    add(
      'fields',
      REPORT_WORDS.field,
      'choices',
      choicesAmong(schemes, ({ levels }) => levels.flatMap(({ fields }) => fields)),
    );
  if (isAny('work'))
    add(
      'period',
      REPORT_WORDS.period,
      'choice',
      PERIODS.map((value) => ({ value, label: PERIOD_LABELS[value] })),
    );
  if (isAny('form')) add('blank', { zh: '空白表格', en: 'A blank form' }, 'flag');
  if (isAny('labels'))
    add('skip', { zh: '第一頁已用掉的標籤數', en: 'Labels already used on the first sheet' }, 'number');
  add('title', { zh: '報表標題', en: 'Title of the report' }, 'text');
  add('language', { zh: '語言', en: 'Language' }, 'choice', [
    { value: 'zh', label: sameInBoth('中文') },
    { value: 'en', label: sameInBoth('English') },
  ]);
  return options;
}

/** The parts are those of one report. */
export function offerOf(first: Part, parts: readonly Part[]): ReportOffer {
  const { name, label, kind } = first.report;
  const isTable = parts.every(({ report }) => !PRINTED_ONLY.includes(report.kind));
  return {
    ...{ name, label, kind },
    formats: isTable ? REPORT_FORMATS : ['pdf', 'html'],
    schemes: [...new Set(parts.map(({ scheme }) => scheme.name))],
    options: optionsOf(parts),
  };
}

export function reportsOf(view: View): ReportOffer[] {
  const byName = groupBy(partsOf(view), ({ report }) => report.name);
  return [...byName.values()].flatMap((parts) => (parts[0] ? [offerOf(parts[0], parts)] : []));
}
