// Gives a code to each row that has none. The same row gets the same code in every import, wherever it stands.
import { shortHash } from '../../../core/catalogue/address.ts';
import { unspacedText } from '../columns/describe-row.ts';
import type { SourceRow } from '../readers/table.ts';
import type { Outline, PathStep } from './row-outline.ts';
import { Columns } from '../columns/columns.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { restrictionOf } from '../columns/headers.ts';
import { restricts } from '../restrictions/cell-restrictions.ts';

export type CodedOutline = Outline & { readonly identifier: string };

/** What a table says of who may see its rows. */
export interface Restricting {
  readonly columns: readonly number[];
  readonly formerColumns: readonly number[];
  readonly withholds: (row: SourceRow) => boolean;
}

/** The codes that the catalogue has. */
type KnownCodes = Pick<ReadonlySet<string>, 'has' | 'size'>;

const FEWEST_SHARING = 3;

export const pathKey = (steps: readonly PathStep[]): string =>
  steps.map(({ title, identifier }) => unspacedText(title ?? identifier ?? '')).join('\n');

const hasCode = (outline: Outline): outline is CodedOutline => outline.identifier !== undefined;

function deriveCodes(outlines: readonly Outline[], ignored: readonly number[], known: KnownCodes): CodedOutline[] {
  const given = new Set<string>();
  const cellsOf = ({ row }: Outline): string =>
    row.cells.filter((cell, at) => cell && !ignored.includes(at)).join('\n');
  const seedOf = (outline: Outline): string =>
    `${pathKey(outline.steps)}\n${outline.parent ?? ''}\n${outline.title ?? cellsOf(outline)}`;
  const rowCounts = new Map<string, number>();
  for (const seed of outlines.filter((outline) => !hasCode(outline)).map(seedOf))
    rowCounts.set(seed, (rowCounts.get(seed) ?? 0) + 1);
  const copies = new Map<string, number>();
  return outlines.map((outline) => {
    if (hasCode(outline)) return outline;
    const seed = seedOf(outline);
    // Rows with one title are told apart by the rest of their cells, and then by their order.
    const whole = `${seed}\n${cellsOf(outline)}`;
    const copy = (copies.get(whole) ?? 0) + 1;
    copies.set(whole, copy);
    const byTitle = `r-${shortHash(seed)}`;
    const byCells = `r-${shortHash(`${whole}\n${copy}`)}`;
    // A row that was imported while its title was its own keeps that code.
    const hasTitle = rowCounts.get(seed) === 1 || (known.has(byTitle) && !given.has(byTitle));
    const identifier = hasTitle && !known.has(byCells) ? byTitle : byCells;
    given.add(identifier);
    return { ...outline, identifier };
  });
}

/** Restricting a row must not change its code, but a catalogue may have codes that were made from those cells too. */
export function withCodes(outlines: readonly Outline[], restricting: Restricting, known: KnownCodes): CodedOutline[] {
  const countKnown = (all: readonly CodedOutline[]): number =>
    all.filter(({ identifier }) => known.has(identifier)).length;
  const stable = deriveCodes(outlines, restricting.columns, known);
  if (known.size === 0) return stable;
  return [restricting.formerColumns, []]
    .map((ignored) => deriveCodes(outlines, ignored, known))
    .reduce((best, other) => (countKnown(other) > countKnown(best) ? other : best), stable);
}

export function restrictingIn(columns: Columns, scheme: Scheme, own: Level): Restricting {
  const restricting = columns.find(scheme, own, (meaning) =>
    meaning.kind === 'field'
      ? [scheme.access.record?.field, scheme.access.images?.field].includes(meaning.field.key)
      : restrictionOf(meaning.kind) !== undefined,
  );
  const meanings = columns.at(scheme, own);
  const kindOf = (column: number): string => meanings[column]?.kind ?? '';
  return {
    columns: restricting,
    // The first release knew fewer such columns, and made its codes from the cells of the others.
    formerColumns: restricting.filter(
      (column) =>
        !/^visible$|closed_until$/.test(kindOf(column)) || /^\W*embargo\W*$/i.test(columns.headers[column] ?? ''),
    ),
    withholds: ({ cells }) => restricting.some((column) => restricts(kindOf(column), cells[column] ?? '')),
  };
}

/**
 * Rows that share a code and differ in title are different units, where that is common or the column is a guess.
 * The first keeps the code. The others get keys, and have it as their reference.
 */
export function separateSharedCodes(outlines: readonly Outline[], isGuess: boolean): Outline[] {
  const titled = outlines.filter(({ identifier, title }) => identifier !== undefined && title !== undefined);
  const sharing = [...groupBy(titled, ({ identifier }) => identifier).values()].flatMap((group) =>
    group.filter(({ title }) => unspacedText(title ?? '') !== unspacedText(group[0]?.title ?? '')),
  );
  if (!isGuess && (sharing.length < FEWEST_SHARING || sharing.length * 3 < outlines.length)) return [];
  for (const outline of sharing) {
    outline.reference = outline.identifier;
    outline.identifier = undefined;
  }
  return sharing;
}
