/** Keeps the latest results of slow work. A failure is forgotten, so that it can be tried again. */
export class Memo<Result> {
  readonly #kept = new Map<string, Promise<Result>>();
  readonly #limit: number;

  constructor(limit = Infinity) {
    this.#limit = limit;
  }

  get(key: string, work: () => Promise<Result>): Promise<Result> {
    const result = this.#kept.get(key) ?? work();
    this.#kept.delete(key);
    this.#kept.set(key, result);
    result.catch(() => this.#kept.get(key) === result && this.#kept.delete(key));
    const [oldest] = this.#kept.keys();
    if (oldest !== undefined && this.#kept.size > this.#limit) this.#kept.delete(oldest);
    return result;
  }
}
