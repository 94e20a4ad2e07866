// In a numbered scheme, a row is placed by its identifier, or else by its level numbers.
import { numberFault, presetNumber } from '../../../core/catalogue/placement.ts';
import { paddedNumber, type Level, type Scheme } from '../../../core/schemes/scheme.ts';
import { firstFilled, isField, type Columns } from '../columns/columns.ts';
import { belongs, identifierReader, type Location } from './read-identifier.ts';
import type { SourceRow } from '../readers/table.ts';

export class Locator {
  readonly #schemes: readonly Scheme[];
  readonly #columns: Columns;
  readonly #readIdentifier: (written: string) => Location | undefined;
  readonly #numberColumns = new Map<Level, number[]>();
  readonly identifierColumns: readonly number[];

  /** `schemes` are the branches of one tree. */
  constructor(schemes: readonly Scheme[], columns: Columns) {
    this.#schemes = schemes;
    this.#columns = columns;
    this.#readIdentifier = identifierReader(schemes);
    this.identifierColumns = schemes
      .slice(0, 1)
      .flatMap((scheme) =>
        scheme.levels.slice(-1).flatMap((last) => columns.find(scheme, last, isField('identifier'))),
      );
  }

  numberColumns(scheme: Scheme, level: Level): number[] {
    const last = scheme.levels.at(-1) ?? level;
    const found =
      this.#numberColumns.get(level) ??
      this.#columns.find(scheme, last, isField('number', level === last ? undefined : level));
    this.#numberColumns.set(level, found);
    return found;
  }

  /** The number that a row states for a level, with the zeros that a spreadsheet drops. */
  statedNumber(row: SourceRow, scheme: Scheme, level: Level): string | undefined {
    const cell = firstFilled(row.cells, this.numberColumns(scheme, level))?.normalize('NFKC');
    return cell && paddedNumber(level, cell);
  }

  #byNumbers(row: SourceRow, scheme: Scheme): Location | undefined {
    const numbers = new Map<string, string>();
    const stated = scheme.levels.map((level) => this.statedNumber(row, scheme, level));
    const depth = stated.findLastIndex(
      (number, at) => number !== undefined && scheme.levels[at] && !numberFault(scheme.levels[at], number),
    );
    for (const [at, level] of scheme.levels.slice(0, depth + 1).entries()) {
      const number = stated[at] ?? presetNumber(level) ?? level.none;
      if (number === undefined ? level.assumed.length === 0 : numberFault(level, number)) return undefined;
      if (number !== undefined) numbers.set(level.key, number);
    }
    const level = scheme.levels[depth];
    return level && belongs(scheme, numbers) ? { scheme, level, numbers } : undefined;
  }

  byIdentifier(row: SourceRow): Location | undefined {
    const identifier = firstFilled(row.cells, this.identifierColumns);
    return identifier === undefined ? undefined : this.#readIdentifier(identifier);
  }

  byNumbers(row: SourceRow): Location | undefined {
    return this.#schemes.map((scheme) => this.#byNumbers(row, scheme)).find(Boolean);
  }

  /** Whether the row has values that only the scheme's lowest level could hold. */
  describesLowest(row: SourceRow, { scheme, level }: Location): boolean {
    const last = scheme.levels.at(-1) ?? level;
    const here = this.#columns.at(scheme, level);
    const there = this.#columns.at(scheme, last);
    return there.some(
      (meaning, column) => row.cells[column] && isField(last.title)(meaning) && here[column]?.kind === 'staff_only',
    );
  }

  /** The number of a level that neither the identifier nor the row gives, by the scheme's rule. */
  assumedNumber(row: SourceRow, { scheme, level: own }: Location, level: Level): string | undefined {
    const begins = (field: string, text: string): boolean =>
      this.#columns
        .find(scheme, own, isField(field))
        .some((column) => row.cells[column]?.replace(/^\[/, '').startsWith(text));
    return level.assumed.find(
      ({ field, starts }) => field === undefined || starts === undefined || begins(field, starts),
    )?.number;
  }
}
