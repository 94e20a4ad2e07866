// Two records that say the same under different identifiers, as when a row is entered twice.
import { warning, type ProblemSink } from '../problems/problem.ts';
import { likeness } from '../text/likeness.ts';
import type { Unit } from './unit.ts';
import { showValues } from './value.ts';

/** A short title such as "Letters" recurs from series to series, so it counts only among siblings. */
const DISTINCTIVE = 20;

/** The record's values, without those that are unique by rule. */
function contentOf({ level, values }: Unit): string {
  const fields = level.fields.filter(
    ({ key, unique, derive, staff, marc }) =>
      values.has(key) &&
      !['identifier', 'number'].includes(key) &&
      !unique &&
      derive === undefined &&
      !(staff && !marc?.includes('$')),
  );
  return fields.map(({ key }) => `${key} ${likeness(showValues(values.get(key) ?? []))}`).join('\n');
}

export class DuplicateRecords {
  /** By title and date. Few share those, so the rest is compared only when some do. */
  readonly #seen = new Map<string, Unit | Map<string, Unit>>();

  /** For a unit with no children. */
  check(unit: Unit, parent: Unit | undefined, report: ProblemSink): void {
    const title = unit.values.get(unit.level.title);
    const dates = unit.values.get(unit.level.date);
    if (!title || !dates) return;
    const words = likeness(showValues(title));
    const key = `${(words.length < DISTINCTIVE && parent?.identifier) || ''}\n${words}\n${showValues(dates)}`;
    const earlier = this.#seen.get(key);
    if (!earlier) return void this.#seen.set(key, unit);
    const alike = earlier instanceof Map ? earlier : new Map([[contentOf(earlier), earlier]]);
    const substance = contentOf(unit);
    const twin = alike.get(substance);
    this.#seen.set(key, twin ? alike : alike.set(substance, unit));
    if (twin) report(warning('duplicate-record', { file: twin.file }), 1);
  }
}
