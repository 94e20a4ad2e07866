// A report that covers only a part says which.
import type { Label, Language } from '../../../core/text/label.ts';
import { isLevelCalled } from '../names.ts';
import { isAboutOpening, type Part } from '../parts.ts';
import type { Range, ReportChoices } from '../request.ts';
import { REPORT_WORDS } from '../words.ts';
import { givenRanges } from './numbers.ts';

export function showRange({ from, to }: Range): string {
  return from === to ? (from ?? '') : `${from ?? '…'} – ${to ?? '…'}`;
}

export function limitsInWords(parts: readonly Part[], choices: ReportChoices, language: Language): string[] {
  const { level, work = 'both' } = choices;
  const levelLabel = (name: string): Label =>
    parts.flatMap(({ scheme }) => scheme.levels).find((one) => isLevelCalled(one, name))?.label ?? REPORT_WORDS.level;
  const limits: (readonly [Label, string | undefined])[] = [
    ...givenRanges(choices).map(([name, range]) => [levelLabel(name), showRange(range)] as const),
    [REPORT_WORDS.reference, showRange(choices)],
    [REPORT_WORDS.dates, showRange({ from: choices.dateFrom, to: choices.dateTo })],
    [REPORT_WORDS.level, level && levelLabel(level)[language]],
    [REPORT_WORDS.record, choices.record],
    [REPORT_WORDS.cataloguer, choices.cataloguer],
    [REPORT_WORDS.work, work === 'both' ? undefined : REPORT_WORDS[work][language]],
    [
      isAboutOpening(parts) ? REPORT_WORDS.opens : REPORT_WORDS.workDates,
      showRange({ from: choices.since, to: choices.until }),
    ],
  ];
  return limits.flatMap(([label, value]) => (value ? [`${label[language]} ${value}`] : []));
}
