// Reads the cells of one row that only make sense together, and notes which of them it has used.
import type { Field, Level } from '../../../../core/schemes/scheme.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { asWritten } from '../../hierarchy/components/description.ts';

/** The values that a row gives, by field. */
export class FieldValues {
  readonly level: Level;
  readonly #values = new Map<Field, Plain[]>();

  constructor(level: Level) {
    this.level = level;
  }

  /** Gives whether the scheme has the field. */
  add(field: Field | undefined, value: Plain): boolean {
    if (!field) return false;
    const values = this.#values.get(field) ?? [];
    this.#values.set(field, value === '' || values.includes(value) ? values : [...values, value]);
    return true;
  }

  /** A field that was offered only empty text has that. */
  get written(): Map<string, Plain> {
    const together = (field: Field, values: readonly Plain[]): Plain =>
      field.repeatable
        ? asWritten(field, values)
        : values.join(field.ead?.at(-1)?.element === 'p' ? '\n\n' : field.type === 'note' ? '\n' : '; ');
    return new Map([...this.#values].map(([field, values]) => [field.key, together(field, values)]));
  }
}

export class RowReader extends FieldValues {
  readonly spent = new Set<number>();
  /** By column, the field that it goes into in any row. */
  readonly #targets: Map<number, Field>;
  readonly #cells: readonly string[];
  readonly #columns: ReadonlyMap<string, number>;
  #used: number[] = [];

  /** `columns` are those that may be read in this row, by header. */
  constructor(
    level: Level,
    cells: readonly string[],
    columns: ReadonlyMap<string, number>,
    targets: Map<number, Field>,
  ) {
    super(level);
    this.#cells = cells;
    this.#columns = columns;
    this.#targets = targets;
  }

  /** The first of these that is filled, without using it up. */
  peek(...headers: string[]): string {
    return headers.map((header) => this.#cells[this.#columns.get(header) ?? -1]).find(Boolean) ?? '';
  }

  /** The same, for the value that is about to be put. */
  take(...headers: string[]): string {
    const present = headers.filter((header) => this.#columns.has(header));
    const header = present.find((one) => this.peek(one)) ?? present[0];
    const column = this.#columns.get(header ?? '');
    if (column !== undefined) this.#used.push(column);
    return this.peek(header ?? '');
  }

  /** The cells that were taken stay with staff if there is no value, or no field for it. */
  put(field: Field | undefined, value: Plain): void {
    const used = this.#used;
    this.#used = [];
    if (used.length === 0 || !field) return;
    this.add(field, value);
    for (const column of value === '' ? [] : used) {
      this.spent.add(column);
      if (this.#cells[column]) this.#targets.set(column, field);
    }
  }
}
