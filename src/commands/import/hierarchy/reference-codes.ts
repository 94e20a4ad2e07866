// What the shape of free reference codes, such as `MS 12/3/4` or `001-050060-00007-001`, says of the tree.
import type { Level } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { unspacedText } from '../columns/describe-row.ts';
import { Outliner, type Outline } from './row-outline.ts';
import type { SourceRow } from '../readers/table.ts';

const separatorsIn = (code: string): RegExpMatchArray[] => [...code.matchAll(code.includes('/') ? /\/+/g : /[-._:]+/g)];

export const segmentCount = (code: string): number => separatorsIn(code).length + 1;

/** The code without its last segment. */
export function shortened(code: string): string | undefined {
  return code.slice(0, separatorsIn(code).at(-1)?.index ?? 0).trim() || undefined;
}

const groupsOf = (outlines: readonly Outline[], keyOf: (outline: Outline) => string | undefined): Outline[][] => [
  ...groupBy(outlines, keyOf).values(),
];

const fileName = ({ steps }: Outline): string | undefined =>
  steps.at(-1)?.level?.ead === 'file' ? unspacedText(steps.at(-1)?.title ?? '') : undefined;

/** A row whose last step is its own title describes that step, and does not lie beneath it. */
export function dropOwnSteps(outlines: readonly Outline[]): void {
  const namesItself = ({ steps, title }: Outline): boolean =>
    title !== undefined && unspacedText(steps.at(-1)?.title ?? '') === unspacedText(title);
  // An item may share its file's name. So a row counts as a file only if most with codes of its shape look like one.
  const shapes = groupsOf(outlines, (outline) =>
    outline.identifier && fileName(outline) !== undefined
      ? `${outline.steps[0]?.title} ${segmentCount(outline.identifier)}`
      : undefined,
  );
  const items = new Set(shapes.filter((shape) => shape.filter(namesItself).length * 2 <= shape.length).flat());
  for (const outline of outlines.filter(namesItself)) {
    const step = outline.steps.at(-1);
    if (outline.level ? outline.level.ead === 'item' && step?.level?.ead === 'file' : items.has(outline)) continue;
    outline.level ??= step?.level;
    outline.ownStep = outline.steps.pop();
    outline.identifier ??= step?.identifier;
  }
}

/** Gives each named file the code that its items' codes begin with, where they plainly do. */
export function numberFiles(outlines: readonly Outline[]): void {
  const groups = groupsOf(outlines, (outline) =>
    outline.identifier && fileName(outline) !== undefined && segmentCount(outline.identifier) >= 3
      ? shortened(outline.identifier)
      : undefined,
  );
  const agreeing = groups.filter((group) => new Set(group.map(fileName)).size === 1);
  for (const outline of groups.flat()) {
    const { identifier = '', steps } = outline;
    if (segmentCount(identifier) < 4 && agreeing.length * 2 <= groups.length) continue;
    steps.splice(-1, 1, { ...steps.at(-1), identifier: steps.at(-1)?.identifier ?? shortened(identifier) });
  }
}

/** For each code, its parent's: stated, or a beginning of it, or else that of the last row of a higher level. */
export function parentCodes(
  outlines: readonly Outline[],
  levels: readonly Level[],

  isMadeUp: (code: string) => boolean,
): Map<string, string> {
  const byCode = new Map(
    outlines.toReversed().flatMap((outline) => (outline.identifier ? [[outline.identifier, outline] as const] : [])),
  );
  const exists = (code: string): boolean => byCode.has(code);
  const hasAncestor = (code: string | undefined): boolean =>
    code !== undefined && (exists(code) || hasAncestor(shortened(code)));
  const codes = [...byCode.keys()].filter((code) => !isMadeUp(code) && segmentCount(code) >= 3);
  const hasNames = outlines.some(({ steps }) => steps.length > 0);
  // Missing ancestors are made only if codes share them; a serial number or a UUID has none.
  const shares = !hasNames && new Set(codes.map(shortened)).size < codes.length;
  const parents = new Map<string, string>();
  const open: Outline[] = [];
  const nesting: Outline[] = [];
  for (const outline of outlines) {
    const { identifier: code, level } = outline;
    while (outline.depth && (nesting.at(-1)?.depth ?? 0) >= outline.depth) nesting.pop();
    const parent = outline.parent ?? (outline.depth ? nesting.at(-1)?.identifier : undefined);
    if (outline.depth) nesting.push(outline);
    const depth = level ? levels.indexOf(level) : Infinity;
    while (level && open.length > 0 && levels.indexOf(open.at(-1)?.level ?? level) >= depth) open.pop();
    const above = open.at(-1)?.identifier;
    if (level) open.push(outline);
    if (code === undefined || parents.has(code)) continue;
    const isNested = !isMadeUp(code) && hasAncestor(shortened(code)) && (!hasNames || exists(shortened(code) ?? ''));
    if (parent !== undefined) parents.set(code, parent);
    else if (outline.depth) continue;
    else if (!isNested && above !== undefined && level && !hasNames) parents.set(code, above);
    else if (isNested || (shares && segmentCount(code) >= 3 && (!level || depth > 1))) {
      let child = code;
      for (let next = shortened(code); next !== undefined && !parents.has(child); next = shortened(next)) {
        parents.set(child, next);
        // In `MS-1/2`, the hyphen is part of a name and does not separate levels.
        if (exists(next) || (child.includes('/') && !next.includes('/') && !hasAncestor(next))) break;
        child = next;
      }
    }
  }
  return parents;
}

export function outlinesOf(outliner: Outliner, rows: readonly SourceRow[]): Outline[] {
  const outlines = rows.map((row) => outliner.outline(row));
  dropOwnSteps(outlines);
  numberFiles(outlines);
  return outlines;
}
