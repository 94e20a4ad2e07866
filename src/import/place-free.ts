// Puts a table's rows into a scheme of any depth.
import { firstText } from '../catalogue/value.ts';
import { error, warning } from '../problems/problem.ts';
import { fieldOf, type Level, type Scheme } from '../schemes/scheme.ts';
import type { Columns } from './columns.ts';
import { Describer, gist } from './describe.ts';
import type { Draft } from './draft.ts';
import { restrictionOf } from './headers.ts';
import { DEEPEST, Lineages } from './lineages.ts';
import { rowList, type Plan } from './plan.ts';
import { restricts } from './restrictions/cell-restrictions.ts';
import { dropOwnSteps, numberFiles } from './reference-codes.ts';
import { isTopLevel, levelAs, Outliner, splitPath, type Outline, type Step } from './row-outline.ts';
import type { Row, Table } from './table.ts';

/** Names the ancestors as the row does. */
function nameAncestors(
  steps: readonly Step[],
  drafts: readonly Draft[],
  row: Row,
  isWithheld: boolean,
  lineages: Lineages,
): void {
  for (const [depth, { title, level, identifier = '' }] of steps.entries()) {
    const draft = drafts[depth];
    if (!draft || (depth > 0 && draft.identifier !== identifier)) continue;
    const field = fieldOf(draft.level, draft.level.title);
    draft.isProvisional = lineages.isMadeUp(identifier);
    if (level && !draft.presets.has('level')) draft.presets.set('level', level.key);
    if (title !== undefined && field) draft.claim(field, { value: title, row, isWithheld, isOwn: false });
  }
}

/** Of two columns for one step, the second is kept unless it is the same to the letter. */
function keepSpareColumns(draft: Draft, row: Row, placing: Outliner['placing'], describer: Describer): void {
  for (const { columns, isPath } of placing) {
    const [best = 0, ...spare] = columns.filter((column) => row.cells[column]);
    const sense = (column: number): string =>
      gist(isPath ? splitPath(row.cells[column] ?? '').join() : (row.cells[column] ?? ''));
    for (const column of spare)
      if (row.cells[column] !== row.cells[best])
        describer.keepSpare(draft, row, column, best, sense(column) !== sense(best));
  }
}

/** Whether the unit lies where its row says. It may not, if the catalogue or an earlier row had it elsewhere. */
function liesAsSaid({ steps, parent }: Outline, draft: Draft, namesOf: (draft: Draft) => ReadonlySet<string>): boolean {
  const { lineage } = draft;
  const isAbove = ({ title, identifier }: Step): boolean =>
    lineage.some((above) => (title === undefined ? above.identifier === identifier : namesOf(above).has(gist(title))));
  return steps.every(isAbove) && (parent === undefined || draft.parent?.identifier === parent);
}

function nameFinder(): (draft: Draft) => ReadonlySet<string> {
  const found = new Map<Draft, Set<string>>();
  return (draft) => {
    if (!found.has(draft)) {
      const claims = [...draft.claims].flatMap(([{ key }, all]) =>
        key === draft.level.title ? all.map(({ value }) => value) : [],
      );
      const names = [...claims, draft.existing && firstText(draft.existing.values, draft.level.title)];
      found.set(draft, new Set(names.filter((name) => typeof name === 'string').map(gist)));
    }
    return found.get(draft) ?? new Set();
  };
}

export function placeFree(table: Table, columns: Columns, scheme: Scheme, own: Level, plan: Plan): void {
  const outliner = new Outliner(scheme, own, columns, table.rows);
  const outlines = table.rows.map((row) => outliner.outline(row));
  dropOwnSteps(outlines);
  numberFiles(outlines);
  const restricting = columns.find(scheme, own, (meaning) =>
    meaning.kind === 'field'
      ? [scheme.access.record?.field, scheme.access.images?.field].includes(meaning.field.key)
      : restrictionOf(meaning.kind) !== undefined,
  );
  const meanings = columns.at(scheme, own);
  const kindOf = (column: number): string => meanings[column]?.kind ?? '';
  const lineages = new Lineages(plan, scheme, own, table, outlines, {
    columns: restricting,
    // The first release knew fewer such columns, and made its codes from the cells of the others.
    formerColumns: restricting.filter(
      (column) =>
        !/^visible$|closed_until$/.test(kindOf(column)) || /^\W*embargo\W*$/i.test(columns.headers[column] ?? ''),
    ),
    withholds: ({ cells }) => restricting.some((column) => restricts(kindOf(column), cells[column] ?? '')),
  });
  const describer = new Describer(plan, columns);
  const { placing } = outliner;
  const used = new Set(placing.flatMap((set) => set.columns));
  const hasTitles = outlines.filter(({ title }) => title !== undefined).length * 2 > outlines.length;
  const placed = lineages.outlines.flatMap((outline) => {
    const { row, identifier = '', title } = outline;
    const steps = lineages.lineageOf(outline);
    const drafts = steps && lineages.draftsOf(steps);
    const draft = drafts?.at(-1);
    if (!steps || !drafts || !draft) {
      plan.report(
        row,
        error(
          `The parents of "${identifier}" go round in a circle, or more than ${DEEPEST} deep.`,
          'Correct the parent column.',
        ),
      );
      return [];
    }
    nameAncestors(steps, drafts, row, describer.describe(draft, row, own, used), lineages);
    if (title !== undefined) draft.presets.set(own.title, title);
    else if (hasTitles)
      plan.report(
        row,
        warning(
          `The row has no title, and is shown as ${identifier}.`,
          'If it is no record, such as a total, delete it from the table and the catalogue.',
        ),
      );
    keepSpareColumns(draft, row, placing, describer);
    return [{ outline, draft, steps, drafts }];
  });
  const namesOf = nameFinder();
  const item = levelAs(scheme, 'item');
  const byCode = new Map(placed.map(({ draft, drafts }) => [`${drafts[0]?.name}/${draft.identifier}`, draft]));
  for (const { outline, draft, steps, drafts } of placed) {
    const [top] = drafts;
    for (const [at, { identifier = '' }] of steps.slice(0, -1).entries()) {
      const above = byCode.get(`${top?.name}/${identifier}`) ?? drafts[at];
      if (above && !draft.lineage.includes(above)) draft.otherParents.push([above, outline.row]);
    }
    const namesCollection = isTopLevel(outline.steps[0]?.level) || (top !== draft && top?.rows.length !== 0);
    if (!namesCollection) plan.looseRows.add(outline.row);
    if (item && draft.children.length === 0 && !draft.presets.has('level')) draft.presets.set('level', item.key);
    if (liesAsSaid(outline, draft, namesOf)) continue;
    for (const column of used)
      if (outline.row.cells[column] !== draft.identifier) describer.keep(draft, outline.row, column);
    const cause = `${draft.identifier} lies under ${draft.parent?.identifier ?? 'no other unit'}, but this row names another place, which is kept for staff.`;
    plan.report(outline.row, warning(cause, 'If the row is right, move the record.'));
  }
  const unnumbered = placed.filter(({ draft }) => draft.isProvisional);
  const fix = 'To give a row its own, change the identifier in its record.';
  if (unnumbered[0] && unnumbered.length > 20) {
    const rows = rowList(
      unnumbered.map(({ outline }) => outline.row),
      table.file,
    );
    plan.report(
      unnumbered[0].outline.row,
      warning(`There is no identifier in ${rows}, so each gets one made from its title.`, fix),
    );
  } else
    for (const { outline, draft } of unnumbered)
      plan.report(outline.row, warning(`The row has no identifier, so it gets ${draft.identifier}.`, fix));
  describer.reportDisagreements();
}
