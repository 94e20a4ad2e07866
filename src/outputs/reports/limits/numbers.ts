// Ranges of the numbers at each level: series 06 to 08, and in each of them files 001 to 020.
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import type { PublishedScheme, PublishedUnit } from '../../../view/view.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { isLevelCalled } from '../names.ts';
import { unitAt } from '../parts.ts';
import { isGiven, withoutBlanks, type Range, type ReportChoices } from '../request.ts';
import { refuseReversed } from './days.ts';

const bare = (number: string): string => number.normalize('NFKC').replace(/^0+(?=\d)/, '');
const order = (a: string, b: string): number => naturalOrder(bare(a), bare(b));

/** A level's number, or the one that stands for "none" in a unit that lies lower and has no such ancestor. */
export function numberAt(unit: PublishedUnit, level: PublishedScheme['levels'][number]): string | undefined {
  const owner = unitAt(unit, level.key);
  return owner ? firstText(owner.values, 'number') : unit.level.height < level.height ? level.none : undefined;
}

export const givenRanges = ({ numbers = {} }: ReportChoices): [name: string, range: Range][] =>
  Object.entries(numbers).flatMap(([name, range]) => (isGiven(range) ? [[name, withoutBlanks(range)]] : []));

export const isAmong = (number: string | undefined, { from, to }: Range): boolean =>
  number !== undefined && order(from ?? number, number) <= 0 && order(number, to ?? number) <= 0;

export function numbersWithin(scheme: PublishedScheme, choices: ReportChoices): ((unit: PublishedUnit) => boolean)[] {
  return givenRanges(choices).map(([name, range]) => {
    const level = scheme.numbered ? scheme.levels.find((one) => isLevelCalled(one, name)) : undefined;
    const stray = [range.from, range.to].find((end) => end !== undefined && !/^\d+$/.test(bare(end)));
    if (level?.digits && stray !== undefined)
      throw new Refusal('call', message('refusal.badRangeNumber', { stray, key: level.key, name }));
    if (range.from && range.to && order(range.from, range.to) > 0)
      refuseReversed(message('refusal.noun.numbers', { level: name }), range);
    return (unit) => level !== undefined && isAmong(numberAt(unit, level), range);
  });
}
