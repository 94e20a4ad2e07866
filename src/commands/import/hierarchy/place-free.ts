// Puts a table's rows into a scheme of any depth.
import { firstText } from '../../../core/catalogue/value.ts';
import { error, warning } from '../../../core/problems/problem.ts';
import { fieldOf, type Level, type Scheme } from '../../../core/schemes/scheme.ts';
import { firstFilled, isField, type Columns } from '../columns/columns.ts';
import { Describer, unspacedText } from '../columns/describe-row.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import { DEEPEST, Lineages } from './lineages.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import { isTopLevel, levelAs, Outliner, splitPath, type Outline, type PathStep } from './row-outline.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';
import type { Coded } from '../../../gate/unit-codes.ts';
import { restrictingIn, separateSharedCodes, type CodedOutline } from './row-codes.ts';
import { earlierRecords, type EarlierReading } from './earlier-records.ts';
import { isMadeUpCode } from '../../../core/catalogue/address.ts';
import { orderChildren } from './table-order.ts';
import { outlinesOf } from './reference-codes.ts';

/** Names the ancestors as the row does. */
function nameAncestors(
  steps: readonly PathStep[],
  plannedUnits: readonly PlannedUnit[],
  row: SourceRow,
  isWithheld: boolean,
  lineages: Lineages,
): void {
  for (const [depth, { title, level, identifier = '' }] of steps.entries()) {
    const plannedUnit = plannedUnits[depth];
    if (!plannedUnit || (depth > 0 && plannedUnit.identifier !== identifier)) continue;
    const field = fieldOf(plannedUnit.level, plannedUnit.level.title);
    plannedUnit.isProvisional = lineages.isMadeUp(identifier);
    if (level && !plannedUnit.presets.has('level')) plannedUnit.presets.set('level', level.key);
    if (title !== undefined && field) plannedUnit.claim(field, { value: title, row, isWithheld, isOwn: false });
  }
}

/** If two columns name one ancestor, the second is kept for staff unless they are identical. */
function keepSpareColumns(
  plannedUnit: PlannedUnit,
  row: SourceRow,
  placing: Outliner['placing'],
  describer: Describer,
): void {
  for (const { columns, isPath } of placing) {
    const [best = 0, ...spare] = columns.filter((column) => row.cells[column]);
    const sense = (column: number): string =>
      unspacedText(isPath ? splitPath(row.cells[column] ?? '').join() : (row.cells[column] ?? ''));
    for (const column of spare)
      if (row.cells[column] !== row.cells[best])
        describer.keepSpare(plannedUnit, row, column, best, sense(column) !== sense(best));
  }
}

/** Whether the unit lies where its row says. It may not, if the catalogue or an earlier row had it elsewhere. */
function liesAsSaid(
  { steps, parent }: Outline,
  plannedUnit: PlannedUnit,
  namesOf: (plannedUnit: PlannedUnit) => ReadonlySet<string>,
): boolean {
  const { lineage } = plannedUnit;
  const isAbove = ({ title, identifier }: PathStep): boolean =>
    lineage.some((above) =>
      title === undefined ? above.identifier === identifier : namesOf(above).has(unspacedText(title)),
    );
  return steps.every(isAbove) && (parent === undefined || plannedUnit.parent?.identifier === parent);
}

function nameFinder(): (plannedUnit: PlannedUnit) => ReadonlySet<string> {
  const found = new Map<PlannedUnit, Set<string>>();
  return (plannedUnit) => {
    if (!found.has(plannedUnit)) {
      const claims = plannedUnit.claimsFor(plannedUnit.level.title).map(({ value }) => value);
      const names = [
        ...claims,
        plannedUnit.existing && firstText(plannedUnit.existing.values, plannedUnit.level.title),
      ];
      found.set(plannedUnit, new Set(names.filter((name) => typeof name === 'string').map(unspacedText)));
    }
    return found.get(plannedUnit) ?? new Set();
  };
}

/** The steps with each unit that is already in the catalogue under the code that it has there, in its collection. */
function throughEarlier(
  steps: readonly PathStep[],
  earlier: ReadonlyMap<string, Coded>,
  plan: ImportPlan,
): readonly PathStep[] {
  const { slug } = steps.map(({ identifier = '' }) => earlier.get(identifier)).findLast(Boolean) ?? {};
  const top = plan.present.find((collection) => collection.slug === slug)?.top;
  if (!top) return steps;
  const recoded = steps.map((step) => {
    const record = earlier.get(step.identifier ?? '');
    return record && record.slug === slug ? { ...step, identifier: record.unit.identifier } : step;
  });
  const isSameTop = recoded[0]?.identifier === top.identifier;
  const below = recoded.slice(isSameTop || !earlier.has(steps[0]?.identifier ?? '') ? 1 : 0);
  return [
    isSameTop ? (recoded[0] ?? {}) : { identifier: top.identifier },
    ...below.filter(({ identifier }) => identifier !== top.identifier),
  ];
}

/** A unit that goes by a key still shows its row's code. */
function claimReference(
  plannedUnit: PlannedUnit,
  { row, identifier, reference }: CodedOutline,
  isMadeUp: boolean,
): void {
  const code = reference ?? (isMadeUp || identifier === plannedUnit.identifier ? undefined : identifier);
  const field = fieldOf(plannedUnit.level, 'identifier');
  if (code === undefined || !field) return;
  plannedUnit.isKeyed = true;
  plannedUnit.claim(field, {
    value: code,
    row,
    isOwn: true,
    isWithheld: false,
    isEdit: isMadeUpCode(plannedUnit.identifier) || undefined,
  });
}

/** `earlierReading` is given where the table was once understood in another way. */
export function placeFree(
  table: SourceTable,
  columns: Columns,
  scheme: Scheme,
  own: Level,
  plan: ImportPlan,
  earlierReading?: EarlierReading,
): void {
  const outliner = new Outliner(scheme, own, columns, table.rows, true);
  const outlines = outlinesOf(outliner, table.rows);
  const [codeColumn = -1] = outliner.codeColumns;
  const sharing = separateSharedCodes(outlines, columns.guesses.has(codeColumn));
  if (sharing[0]) {
    const rows = rowsInWords(
      sharing.map(({ row }) => row),
      table.file,
    );
    plan.report(
      sharing[0].row,
      warning('code-shared', { code: sharing[0].reference, rows }),
      table.headers[codeColumn],
    );
  }
  const lineages = new Lineages(plan, scheme, own, table, outlines, restrictingIn(columns, scheme, own));
  const codeHeaders = outliner.codeColumns.flatMap((column) => table.headers[column] ?? []);
  const earlier = earlierReading
    ? earlierRecords(lineages.outlines, codeHeaders, earlierReading, { scheme, own }, plan)
    : new Map<string, Coded>();
  const dateColumns = columns.find(scheme, own, isField(own.date));
  const describer = new Describer(plan, columns);
  const { placing } = outliner;
  const used = new Set(placing.flatMap((set) => set.columns));
  const hasTitles = outlines.filter(({ title }) => title !== undefined).length * 2 > outlines.length;
  const placed = lineages.outlines.flatMap((outline) => {
    const { row, identifier, title } = outline;
    const stated = lineages.lineageOf(outline);
    const steps = stated && (earlier.size > 0 ? throughEarlier(stated, earlier, plan) : stated);
    const plannedUnits = steps && lineages.plannedUnitsOf(steps);
    const plannedUnit = plannedUnits?.at(-1);
    if (!steps || !plannedUnits || !plannedUnit) {
      plan.report(row, error('circular-parent', { identifier, deepest: DEEPEST }));
      return [];
    }
    nameAncestors(steps, plannedUnits, row, describer.describe(plannedUnit, row, own, used), lineages);
    if (title !== undefined) plannedUnit.presets.set(own.title, title);
    else if (hasTitles && !firstFilled(row.cells, dateColumns) && !row.values?.get(own.date))
      plan.report(row, warning('row-without-title', { identifier }));
    claimReference(plannedUnit, outline, lineages.isMadeUp(identifier));
    keepSpareColumns(plannedUnit, row, placing, describer);
    return [{ outline, plannedUnit, steps, plannedUnits }];
  });
  const namesOf = nameFinder();
  const item = levelAs(scheme, 'item');
  const byCode = new Map(
    placed.map(({ plannedUnit, plannedUnits }) => [`${plannedUnits[0]?.name}/${plannedUnit.identifier}`, plannedUnit]),
  );
  for (const { outline, plannedUnit, steps, plannedUnits } of placed) {
    const [top] = plannedUnits;
    for (const [at, { identifier = '' }] of steps.slice(0, -1).entries()) {
      const above = byCode.get(`${top?.name}/${identifier}`) ?? plannedUnits[at];
      if (above && !plannedUnit.lineage.includes(above)) plannedUnit.otherParents.push([above, outline.row]);
    }
    const namesCollection = isTopLevel(outline.steps[0]?.level) || (top !== plannedUnit && top?.rows.length !== 0);
    if (!namesCollection) plan.looseRows.add(outline.row);
    if (item && plannedUnit.children.length === 0 && !plannedUnit.presets.has('level'))
      plannedUnit.presets.set('level', item.key);
    const parent = earlier.get(outline.parent ?? '')?.unit.identifier ?? outline.parent;
    if (liesAsSaid({ ...outline, parent }, plannedUnit, namesOf)) continue;
    for (const column of used)
      if (outline.row.cells[column] !== plannedUnit.identifier) describer.keep(plannedUnit, outline.row, column);
    plan.report(
      outline.row,
      warning('row-names-other-place', {
        identifier: plannedUnit.identifier,
        isTop: !plannedUnit.parent,
        parent: plannedUnit.parent?.identifier,
      }),
    );
  }
  const unnumbered = placed.filter(({ plannedUnit }) => plannedUnit.isProvisional && !plannedUnit.isKeyed);
  if (unnumbered[0] && unnumbered.length > 5) {
    const rows = rowsInWords(
      unnumbered.map(({ outline }) => outline.row),
      table.file,
    );
    plan.report(unnumbered[0].outline.row, warning('identifiers-made', { rows }));
  } else
    for (const { outline, plannedUnit } of unnumbered)
      plan.report(outline.row, warning('identifier-made', { identifier: plannedUnit.identifier }));
  describer.reportDisagreements();
  const parents = new Set(placed.flatMap(({ plannedUnit }) => plannedUnit.lineage.slice(0, -1)));
  orderChildren(parents, table, outliner.isOutline, plan.isSync);
}
