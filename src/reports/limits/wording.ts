// A report that covers only a part says which.
import type { Label, Language } from '../../text/label.ts';
import { isLevelCalled } from '../names.ts';
import { isAboutOpening, type Part } from '../parts.ts';
import type { Range, ReportChoices } from '../request.ts';
import { WORDS } from '../words.ts';
import { givenRanges } from './numbers.ts';

export function showRange({ from, to }: Range): string {
  return from === to ? (from ?? '') : `${from ?? '…'} – ${to ?? '…'}`;
}

export function limitsInWords(parts: readonly Part[], choices: ReportChoices, language: Language): string[] {
  const { level, work = 'both' } = choices;
  const levelLabel = (name: string): Label =>
    parts.flatMap(({ scheme }) => scheme.levels).find((one) => isLevelCalled(one, name))?.label ?? WORDS.level;
  const limits: (readonly [Label, string | undefined])[] = [
    ...givenRanges(choices).map(([name, range]) => [levelLabel(name), showRange(range)] as const),
    [WORDS.reference, showRange(choices)],
    [WORDS.dates, showRange({ from: choices.dateFrom, to: choices.dateTo })],
    [WORDS.level, level && levelLabel(level)[language]],
    [WORDS.record, choices.record],
    [WORDS.cataloguer, choices.cataloguer],
    [WORDS.work, work === 'both' ? undefined : WORDS[work][language]],
    [isAboutOpening(parts) ? WORDS.opens : WORDS.workDates, showRange({ from: choices.since, to: choices.until })],
  ];
  return limits.flatMap(([label, value]) => (value ? [`${label[language]} ${value}`] : []));
}
