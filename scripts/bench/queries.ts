// Seeded queries, cut from the records themselves, so that common characters come up as often as they occur.
import type { Generated } from './generate.ts';
import { Random } from './random.ts';

export function textOf({ fields }: Generated): string[] {
  return ['title', 'description', 'scope', 'people', 'places', 'subjects'].flatMap((key) => fields[key] ?? []);
}

export class Queries {
  readonly #random: Random;
  readonly #records: readonly Generated[];

  constructor(records: readonly Generated[], seed: number) {
    this.#random = new Random(seed);
    this.#records = records.filter(({ fields }) => fields['description'] ?? fields['scope']);
  }

  /** A run of Chinese characters from a title or a description. */
  term(least = 2, most = 4): string {
    for (;;) {
      const term = this.#random.stretch(
        this.#random.pick(textOf(this.#random.pick(this.#records)).slice(0, 2)),
        least,
        most,
      );
      if (/^\p{sc=Han}+$/u.test(term)) return term;
    }
  }

  /** One in ten is a single character. */
  plain(): string {
    return new URLSearchParams({ q: this.#random.chance(0.1) ? this.term(1, 1) : this.term() }).toString();
  }

  /** Each has a phrase or several terms, a filter, and a sort order. */
  demanding(): string {
    const random = this.#random;
    const year = random.between(1900, 1955);
    const text = random.pick([
      (): string => `"${random.stretch(textOf(random.pick(this.#records))[1] ?? '', 5, 10)}"`,
      (): string => `${this.term(1, 2)} ${this.term(1, 2)}`,
      (): string => `${this.term(2, 2)} OR ${this.term(2, 3)} -${this.term(1, 1)}`,
      (): string => this.term(1, 1),
      (): string => '之',
    ])();
    const filter = random.pick<Record<string, string>>([
      { from: String(year), to: String(year + 15) },
      { level: random.pick(['item', 'file']) },
      { collection: 'government', images: 'yes' },
      { person: [random.pick(this.#records).fields['people'] ?? []].flat()[0] ?? '' },
      { row: `and:title:${this.term(1, 1)}` },
      { in: random.pick(this.#records).parent?.parent?.key ?? '' },
    ]);
    return new URLSearchParams({
      q: text,
      ...filter,
      sort: random.pick(['identifier', 'date', 'date-desc']),
    }).toString();
  }
}
