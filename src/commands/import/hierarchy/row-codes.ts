// Gives a code to each row that has none. The same row gets the same code in every import, wherever it stands.
import { shortHash } from '../../../core/catalogue/address.ts';
import { unspacedText } from '../columns/describe-row.ts';
import type { SourceRow } from '../readers/table.ts';
import type { Outline, PathStep } from './row-outline.ts';

export type CodedOutline = Outline & { readonly identifier: string };

/** What a table says of who may see its rows. */
export interface Restricting {
  readonly columns: readonly number[];
  readonly formerColumns: readonly number[];
  readonly withholds: (row: SourceRow) => boolean;
}

/** The codes that the catalogue has. */
type KnownCodes = Pick<ReadonlySet<string>, 'has' | 'size'>;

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
