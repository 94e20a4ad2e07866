// A report that covers only a part says which.
import type { Translator } from '../../../i18n/translator.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { isLevelCalled } from '../names.ts';
import { isAboutOpening, type Part } from '../parts.ts';
import type { Range, ReportChoices } from '../request.ts';
import { givenRanges } from './numbers.ts';

export function showRange({ from, to }: Range): string {
  return from === to ? (from ?? '') : `${from ?? '…'} – ${to ?? '…'}`;
}

export function limitsInWords(parts: readonly Part[], choices: ReportChoices, words: Translator): string[] {
  const { level, work = 'both' } = choices;
  const levelLabel = (name: string): Phrase =>
    parts.flatMap(({ scheme }) => scheme.levels).find((one) => isLevelCalled(one, name))?.label ??
    message('report.level');
  const limits: (readonly [Phrase, string | undefined])[] = [
    ...givenRanges(choices).map(([name, range]) => [levelLabel(name), showRange(range)] as const),
    [message('report.reference'), showRange(choices)],
    [message('report.dates'), showRange({ from: choices.dateFrom, to: choices.dateTo })],
    [message('report.level'), level && words.text(levelLabel(level))],
    [message('report.record'), choices.record],
    [message('report.cataloguer'), choices.cataloguer],
    [message('report.work'), work === 'both' ? undefined : words.say(`report.workKind.${work}`)],
    [
      isAboutOpening(parts) ? message('report.opens') : message('report.workDates'),
      showRange({ from: choices.since, to: choices.until }),
    ],
  ];
  return limits.flatMap(([label, value]) => (value ? [`${words.text(label)} ${value}`] : []));
}
