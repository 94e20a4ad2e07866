import { error, type ProblemSink } from '../problems/problem.ts';
import { fieldOf } from '../schemes/scheme.ts';
import { bothLanguages } from '../text/label.ts';
import { caseless } from './address.ts';
import type { Unit } from './unit.ts';
import { showValue } from './value.ts';

/** Remembers what one collection has used, and reports a second use. */
export class Uniqueness {
  readonly #addresses = new Map<string, Unit>();
  readonly #values = new Map<string, Map<string, Unit>>();

  #claim(key: string, value: string, unit: Unit): Unit | undefined {
    const used = this.#values.get(key) ?? new Map<string, Unit>();
    this.#values.set(key, used);
    const earlier = used.get(value);
    if (!earlier) used.set(value, unit);
    return earlier;
  }

  check(unit: Unit, lineOf: (key: string) => number, report: ProblemSink): void {
    const field = fieldOf(unit.level, 'identifier');
    const label = (): string | undefined => field && bothLanguages(field.label);
    const twin = this.#claim('identifier', unit.identifier, unit);
    if (twin) {
      const fault = error(`"${unit.identifier}" is also the identifier of ${twin.file}.`, 'Give one of them another.');
      return report(fault, lineOf('identifier'), label());
    }
    const address = caseless(unit.address);
    const neighbour = this.#addresses.get(address);
    if (neighbour) {
      const cause = `"${unit.identifier}" would share the address "${unit.address}" with "${neighbour.identifier}" in ${neighbour.file}.`;
      report(
        error(cause, `Add a line "address: ${unit.address}-2" to the newer of the two.`),
        lineOf('identifier'),
        label(),
      );
    } else this.#addresses.set(address, unit);
    for (const { key, unique, label: name } of unit.level.fields) {
      if (!unique || key === 'identifier') continue;
      for (const value of (unit.values.get(key) ?? []).map(showValue)) {
        const earlier = this.#claim(key, value, unit);
        if (!earlier) continue;
        const fault = error(`"${value}" is also used in ${earlier.file}, and must be unique.`, 'Correct one of them.');
        report(fault, lineOf(key), bothLanguages(name));
      }
    }
  }
}
