// The storeroom's reports, which belong to no scheme. A catalogue has those for which it has any records.
import { message, type MessageCode, type Phrase } from '../../../i18n/message.ts';
import type { BilingualLabel } from '../../../i18n/label.ts';
import type { PublishedStoreroom } from '../../../view/storeroom.ts';
import type { View } from '../../../view/view.ts';
import type { ReportOffer, ReportOption } from '../offers.ts';
import { MOVEMENT_LISTS, PERIODS, REPORT_FORMATS } from '../request.ts';

export const STOREROOM_REPORTS = {
  'box-list': 'containers',
  'box-labels': 'containers',
  'shelf-list': 'locations',
  'accession-register': 'accessions',
  movements: 'movements',
} as const satisfies Record<string, keyof PublishedStoreroom>;

export type StoreroomReport = keyof typeof STOREROOM_REPORTS;

function optionsOf(
  name: StoreroomReport,
  { collections }: View,
  inBoth: (phrase: Phrase) => BilingualLabel,
): ReportOption[] {
  const option = (
    key: ReportOption['key'],
    label: Phrase,
    type: ReportOption['type'],
    choices?: readonly (readonly [string, Phrase])[],
  ): ReportOption => ({
    ...{ key, type, label: inBoth(label) },
    ...(choices && { choices: choices.map(([value, own]) => ({ value, label: inBoth(own) })) }),
  });
  const range = (
    keys: readonly [ReportOption['key'], ReportOption['key']],
    code: MessageCode,
    type: 'text' | 'date',
  ): ReportOption[] => [
    option(keys[0], message('report.option.from', { label: message(code) }), type),
    option(keys[1], message('report.option.to', { label: message(code) }), type),
  ];
  const movements = [
    option(
      'show',
      message('report.option.show'),
      'choice',
      MOVEMENT_LISTS.map((value) => [value, message(`report.movements.${value}`)]),
    ),
    option(
      'period',
      message('report.period'),
      'choice',
      PERIODS.map((value) => [value, message(`report.periodOf.${value}`)]),
    ),
  ];
  return [
    option(
      'collection',
      message('report.collection'),
      'choice',
      collections.map((top) => [top.collection, top.title]),
    ),
    ...range(['from', 'to'], 'report.code', 'text'),
    ...(name === 'accession-register' || name === 'movements' ? range(['since', 'until'], 'report.dates', 'date') : []),
    ...(name === 'movements' ? movements : []),
    ...(name === 'box-labels' ? [option('skip', message('report.option.skip'), 'number')] : []),
    option('title', message('report.option.title'), 'text'),
    option('language', message('report.option.language'), 'choice', [
      ['zh', '中文'],
      ['en', 'English'],
    ]),
  ];
}

export function storeroomOffers(view: View): ReportOffer[] {
  const inBoth = (phrase: Phrase): BilingualLabel => ({
    zh: view.wording.in('zh').text(phrase),
    en: view.wording.in('en').text(phrase),
  });
  return (Object.keys(STOREROOM_REPORTS) as StoreroomReport[])
    .filter((name) => view.storeroom?.[STOREROOM_REPORTS[name]].length)
    .map((name) => ({
      ...{ name, kind: 'storeroom', label: inBoth(message(`report.storeroom.${name}`)), schemes: [] },
      formats: name === 'box-labels' ? ['pdf', 'html'] : REPORT_FORMATS,
      options: optionsOf(name, view, inBoth),
    }));
}
