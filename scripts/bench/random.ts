/** The same numbers from the same seed, on every machine (mulberry32). */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  next(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  /** Early items far more often than late ones, as names and subjects occur. */
  pickSkewed<Item>(items: readonly Item[]): Item {
    return items[Math.floor((items.length + 1) ** this.next()) - 1] as Item;
  }

  /** A stretch of `least` to `most` characters. */
  stretch(text: string, least: number, most: number): string {
    const characters = [...text];
    const length = Math.min(characters.length, this.between(least, most));
    const start = this.between(0, characters.length - length);
    return characters.slice(start, start + length).join('');
  }
}
