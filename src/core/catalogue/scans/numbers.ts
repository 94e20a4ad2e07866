// From `001064520001001a` to page 105; or from `03540035003`, 7 pages, to `03540035009`.
import type { ScanRule } from '../../schemes/scheme.ts';
import { firstText, isGroup, type Values } from '../value.ts';

export interface ScanRun {
  readonly first: string;
  readonly count: number;
  readonly digits?: number;
  /** The other parts of the group that names this scan. */
  readonly about?: Values;
}

/** No unit has more pages, and a typing error should not list millions. */
export const MOST_PAGES = 9999;

function counterOf(number: string, digits: number | undefined): readonly [string, string, string] | undefined {
  const [, before = '', run, after = ''] = /^(.*\D)?(\d+)(\D*)$/.exec(number) ?? [];
  if (run === undefined) return undefined;
  const counter = run.slice(-(digits ?? run.length));
  return [before + run.slice(0, -counter.length), counter, after];
}

/** The runs of scans that a unit's fields name. A count below one means that the last page precedes the first. */
export function scanRuns(rule: ScanRule, values: Values): ScanRun[] {
  const [key = rule.first, part] = rule.first.includes('.') ? rule.first.split('.') : [];
  if (part !== undefined) {
    return (values.get(key) ?? []).filter(isGroup).flatMap(({ parts }) => {
      const first = firstText(parts, part);
      return first === undefined ? [] : [{ first, count: 1, about: parts }];
    });
  }
  const measureKey = rule.last ?? rule.count;
  const measure = measureKey === undefined ? 1 : Number(firstText(values, measureKey) ?? (rule.count ? 1 : NaN));
  if (Number.isNaN(measure) || measure === 0) return [];
  return (values.get(key) ?? [])
    .filter((first) => typeof first === 'string')
    .map((first) => {
      const counter = rule.countedWhen?.test(first) === false ? undefined : counterOf(first, rule.digits)?.[1];
      const count = counter === undefined ? 1 : rule.last ? measure - Number(counter) + 1 : measure;
      return { first, count, digits: rule.digits };
    });
}

/** The number of each of a run's pages. */
export function scanNumbers({ first, digits, count }: ScanRun): string[] {
  const [before, counter, after] = counterOf(first, digits) ?? [];
  const numbers: string[] = [];
  const start = BigInt(counter ?? 0);
  for (let page = 0; page < count; page++)
    numbers.push(
      counter === undefined ? first : before + String(start + BigInt(page)).padStart(counter.length, '0') + after,
    );
  return numbers;
}
