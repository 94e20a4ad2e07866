import { error, type ProblemSink } from '../problems/problem.ts';
import { fieldOf, type Level } from '../schemes/scheme.ts';
import { caseless } from './address.ts';
import type { Unit } from './unit.ts';
import { showValue } from './value.ts';
import { rememberedWeakly } from '../text/remembered.ts';

const uniqueFields = rememberedWeakly(({ fields }: Level) =>
  fields.filter(({ key, unique }) => unique && key !== 'identifier'),
);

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
    const twin = this.#claim('identifier', unit.identifier, unit);
    if (twin) {
      const fault = error('duplicate-identifier', { identifier: unit.identifier, file: twin.file });
      return report(fault, lineOf('identifier'), field);
    }
    const address = caseless(unit.address);
    const neighbour = this.#addresses.get(address);
    if (neighbour) {
      report(
        error('address-taken', {
          identifier: unit.identifier,
          address: unit.address,
          other: neighbour.identifier,
          file: neighbour.file,
        }),
        lineOf('identifier'),
        field,
      );
    } else this.#addresses.set(address, unit);
    for (const { key, label } of uniqueFields(unit.level)) {
      for (const value of (unit.values.get(key) ?? []).map(showValue)) {
        const earlier = this.#claim(key, value, unit);
        if (!earlier) continue;
        const fault = error('duplicate-value', { value, file: earlier.file });
        report(fault, lineOf(key), { key, label });
      }
    }
  }
}
