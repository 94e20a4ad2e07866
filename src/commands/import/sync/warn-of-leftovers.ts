// Without `--sync`: names what stays public although its source no longer has it.
import { bothLanguages } from '../../../i18n/label.ts';
import { listOf, message, type Phrase } from '../../../i18n/message.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import { warning } from '../../../core/problems/problem.ts';
import { shorten } from '../../../core/text/shorten.ts';
import type { ImportPlan } from '../plan.ts';
import { firstRowUnder } from '../planned-unit.ts';
import { absentUnits, emptiedFields, WITHHELD_BY_SYNC } from './differences.ts';
import { nameKey } from '../../../core/text/name-key.ts';

const MOST_NAMED = 20;

export function someOf(names: readonly Phrase[]): Phrase {
  const first = listOf(names.slice(0, MOST_NAMED), '; ');
  return names.length > MOST_NAMED ? message('import.andMore', { first, more: names.length - MOST_NAMED }) : first;
}

export function unitInWords({ file, values, level }: Unit): string {
  const title = shorten(showValues(values.get(level.title) ?? []), 60);
  return nameKey(file).includes(nameKey(title)) ? file : `${file} (${title})`;
}

export function warnOfLeftovers(plan: ImportPlan): void {
  for (const plannedCollection of plan.collections.values()) {
    const row = firstRowUnder(plannedCollection.top);
    if (!row || !plannedCollection.top.existing) continue;
    const plannedUnits = [...plannedCollection.plannedUnits.values()];
    const absent = absentUnits(plannedCollection).filter(
      ({ staffOnly }) => !staffOnly.some(([name]) => name === WITHHELD_BY_SYNC),
    );
    // A table is often only a part of its collection, or a few corrections.
    const described = plannedUnits.filter(({ existing, rows }) => existing && rows.length > 0);
    const isWhole = plannedCollection.isWhole ?? described.length > absent.length;
    if (absent.length > 0 && isWhole)
      plan.report(row, warning('records-not-in-file', { files: someOf(absent.map(unitInWords)) }));
    const values = described.flatMap((plannedUnit) =>
      emptiedFields(plannedUnit).map(({ label }) =>
        message('import.fieldOf', { field: bothLanguages(label), file: plannedUnit.existing?.file }),
      ),
    );
    if (values.length > 0) plan.report(row, warning('values-not-in-file', { values: someOf(values) }));
  }
}
