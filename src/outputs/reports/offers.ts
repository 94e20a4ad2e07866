// The reports that a catalogue has, with the options of each as data, from which a form can be made.
import { message, type Phrase } from '../../i18n/message.ts';
import { bilingual, nameInFiles, textIn, type BilingualLabel, type Label } from '../../i18n/label.ts';
import type { PublishedScheme, View } from '../../view/view.ts';
import type { ReportKind } from '../../core/schemes/report.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { hasField, partsOf, type Part } from './parts.ts';
import { PERIODS, REPORT_FORMATS, WORK, type ReportChoices, type ReportFormat } from './request.ts';
import { storeroomOffers } from './storeroom/offers.ts';

export interface ReportChoice {
  readonly value: string;
  readonly label: BilingualLabel;
  /** Where it belongs to some schemes only. */
  readonly schemes?: readonly string[];
}

export interface ReportOption {
  readonly key: keyof ReportChoices;
  readonly label: BilingualLabel;
  /** `choices` takes several. `ranges` takes `{ from, to }` under the value of each of its choices. */
  readonly type: 'text' | 'date' | 'number' | 'flag' | 'choice' | 'choices' | 'ranges';
  readonly choices?: readonly ReportChoice[];
}

export interface ReportOffer {
  readonly name: string;
  readonly label: BilingualLabel;
  readonly kind: ReportKind | 'storeroom';
  readonly formats: readonly ReportFormat[];
  readonly schemes: readonly string[];
  readonly options: readonly ReportOption[];
}

const PRINTED_ONLY: readonly ReportKind[] = ['labels', 'form', 'book'];

const start = (label: Phrase): Phrase => message('report.option.from', { label });
const end = (label: Phrase): Phrase => message('report.option.to', { label });
const distinct = (texts: readonly string[]): string => [...new Set(texts)].join(' / ');

/** Schemes may give one key different labels. */
function choicesAmong(
  schemes: readonly PublishedScheme[],
  namedIn: (scheme: PublishedScheme) => readonly { key: string; label: Label }[],
): ReportChoice[] {
  const all = schemes.flatMap((scheme) => namedIn(scheme).map(({ key, label }) => ({ key, label, scheme })));
  return [...groupBy(all, ({ key }) => key)].map(([value, same]) => ({
    value,
    label: {
      zh: distinct(same.map(({ label }) => nameInFiles(label))),
      en: distinct(same.map(({ label }) => textIn(label, 'en'))),
    },
    schemes: [...new Set(same.map(({ scheme }) => scheme.name))],
  }));
}

function optionsOf({ wording }: View, parts: readonly Part[]): ReportOption[] {
  const schemes = [...new Set(parts.map(({ scheme }) => scheme))];
  const tops = [...new Set(parts.map(({ top }) => top))];
  const options: ReportOption[] = [];
  const zh = wording.in('zh');
  const en = wording.in('en');
  const inBoth = (phrase: Phrase): BilingualLabel => ({ zh: zh.text(phrase), en: en.text(phrase) });
  const add = (key: ReportOption['key'], name: Phrase, type: ReportOption['type'], choices?: ReportChoice[]): void => {
    if (choices?.length !== 0) options.push({ key, label: inBoth(name), type, ...(choices && { choices }) });
  };
  const isAny = (...kinds: ReportKind[]): boolean => parts.some(({ report }) => kinds.includes(report.kind));
  const collections = tops.map((top) => ({ value: top.collection, label: inBoth(top.title) }));
  add('collection', message('report.collection'), 'choice', collections);
  add(
    'scheme',
    message('report.scheme'),
    'choice',
    schemes.map(({ name, label }) => ({ value: name, label: bilingual(label) })),
  );
  const numbered = choicesAmong(schemes, (scheme) => (scheme.numbered ? scheme.levels : []));
  add('numbers', message('report.option.numbers'), 'ranges', numbered);
  add('from', start(message('report.reference')), 'text');
  add('to', end(message('report.reference')), 'text');
  add('dateFrom', start(message('report.dates')), 'date');
  add('dateTo', end(message('report.dates')), 'date');
  if (isAny('records', 'work', 'values', 'list') && schemes.some((scheme) => hasField(scheme, 'catalogued'))) {
    add('since', start(message('report.workDates')), 'date');
    add('until', end(message('report.workDates')), 'date');
    add(
      'work',
      message('report.work'),
      'choice',
      WORK.map((value) => ({ value, label: inBoth(message(`report.workKind.${value}`)) })),
    );
    add('cataloguer', message('report.cataloguer'), 'text');
  }
  if (isAny('opening')) {
    add('since', start(message('report.opens')), 'date');
    add('until', end(message('report.opens')), 'date');
  }
  if (isAny('records')) add('record', message('report.record'), 'text');
  if (isAny('records', 'work', 'values', 'form', 'labels'))
    add(
      'level',
      message('report.level'),
      'choice',
      choicesAmong(schemes, ({ levels }) => levels),
    );
  if (isAny('records', 'values', 'book'))
    add(
      'fields',
      message('report.field'),
      'choices',
      choicesAmong(schemes, ({ levels }) => levels.flatMap(({ fields }) => fields)),
    );
  if (isAny('work'))
    add(
      'period',
      message('report.period'),
      'choice',
      PERIODS.map((value) => ({ value, label: inBoth(message(`report.periodOf.${value}`)) })),
    );
  if (isAny('form')) add('blank', message('report.option.blank'), 'flag');
  if (isAny('labels')) add('skip', message('report.option.skip'), 'number');
  add('title', message('report.option.title'), 'text');
  add('language', message('report.option.language'), 'choice', [
    { value: 'zh', label: inBoth('中文') },
    { value: 'en', label: inBoth('English') },
  ]);
  return options;
}

/** The parts are those of one report. */
export function offerOf(view: View, first: Part, parts: readonly Part[]): ReportOffer {
  const { name, label, kind } = first.report;
  const isTable = parts.every(({ report }) => !PRINTED_ONLY.includes(report.kind));
  return {
    ...{ name, label: bilingual(label), kind },
    formats: isTable ? REPORT_FORMATS : ['pdf', 'html'],
    schemes: [...new Set(parts.map(({ scheme }) => scheme.name))],
    options: optionsOf(view, parts),
  };
}

export function reportsOf(view: View): ReportOffer[] {
  const byName = groupBy(partsOf(view), ({ report }) => report.name);
  const ofSchemes = [...byName.values()].flatMap((parts) => (parts[0] ? [offerOf(view, parts[0], parts)] : []));
  return [...ofSchemes, ...storeroomOffers(view).filter(({ name }) => !byName.has(name))];
}
