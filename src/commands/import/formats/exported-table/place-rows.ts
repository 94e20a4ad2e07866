// A table that Fondsite exported, edited and brought back. Only the cells that were changed reach the records.
import { addressOf, caseless } from '../../../../core/catalogue/address.ts';
import { AUDIENCES } from '../../../../core/catalogue/audience.ts';
import { cellsOf, REVISION_COLUMN, revisionOf } from '../../../../outputs/exchange/tables/cells.ts';
import { causeOf, error, warning, type Fault } from '../../../../core/problems/problem.ts';
import { lazy } from '../../../../core/text/lazy.ts';
import { codedIn } from '../../../../gate/unit-codes.ts';
import { groupBy } from '../../../../core/text/group-by.ts';
import { looseCode } from '../../../../core/text/loose-code.ts';
import { ExportedColumns } from './added-columns.ts';
import { PlannedCollection, PlannedUnit } from '../../planned-unit.ts';
import { asPublished } from '../as-published.ts';
import { describeRow, type Cells } from './describe-row.ts';
import type { MappedColumn } from '../../columns/mapping.ts';
import type { ImportPlan } from '../../plan.ts';
import { identifierReader } from '../../hierarchy/read-identifier.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';
import { state } from '../../hierarchy/components/description.ts';
import { keyedChild, levelFor } from '../../hierarchy/components/keyed-places.ts';
import { levelsBeneath, numberedChild, numberedTop } from '../../hierarchy/components/numbered-places.ts';
import { withZerosRestored } from '../../columns/dropped-zeros.ts';

export const isExportedTable = ({ headers }: SourceTable): boolean =>
  ['collection', 'scheme', REVISION_COLUMN].every((name) => headers.includes(name));

const NOTHING: Cells = new Map();

class RowPlacer {
  readonly #plan: ImportPlan;
  readonly #unitsLike = lazy(() =>
    groupBy(
      this.#plan.present.flatMap(({ slug, top }) => codedIn(slug, top)),
      ({ unit }) => looseCode(unit.identifier),
    ),
  );
  readonly #order = new Map<PlannedUnit, PlannedUnit[]>();

  constructor(plan: ImportPlan) {
    this.#plan = plan;
  }

  #refuse(row: SourceRow, fault: Fault): undefined {
    this.#plan.report(row, fault);
    return undefined;
  }

  #collection(row: SourceRow, cells: Cells, slug: string, identifier: string): PlannedCollection | undefined {
    const plan = this.#plan;
    const isNamed = (_: unknown, other: string): boolean => caseless(other) === caseless(slug);
    const known =
      [...plan.collections].find(([other]) => isNamed(0, other))?.[1] ??
      plan.present.find((other) => isNamed(0, other.slug));
    if (known) return plan.collection({ ...known.top, name: slug, existing: undefined }, isNamed);
    const scheme = plan.library.get(cells.get('scheme') ?? '');
    if (!scheme) return this.#refuse(row, error('table-scheme-missing', { name: cells.get('scheme') }));
    if (cells.get('parent')) return this.#refuse(row, error('top-unit-missing', { slug }));
    if (!scheme.numbered) {
      const plannedCollection = plan.collection(
        { scheme, level: levelFor(scheme, cells.get('level')), identifier, name: slug },
        isNamed,
      );
      plannedCollection.top.isKeyed = identifier !== cells.get('identifier');
      return plannedCollection;
    }
    const plannedCollection = numberedTop(plan, scheme, slug, cells.get('number') || undefined);
    return plannedCollection instanceof PlannedCollection ? plannedCollection : this.#refuse(row, plannedCollection);
  }

  /** By its identifier, from its parent or else from the top. A row may give its number instead. */
  #numbered(
    row: SourceRow,
    cells: Cells,
    plannedCollection: PlannedCollection,
    parent: PlannedUnit | undefined,
  ): PlannedUnit | undefined {
    const family = this.#plan.library.familyOf(plannedCollection.top.scheme);
    const written = cells.get('identifier') ?? '';
    const location = written === '' ? undefined : identifierReader(family)(written);
    if (written === '' ? !parent : !location) {
      return this.#refuse(
        row,
        error('row-identifier-unfit', { isMissing: written === '', written, name: plannedCollection.top.scheme.name }),
      );
    }
    let plannedUnit =
      (location?.numbers.size === 1 || !location || !location.numbers.has(plannedCollection.top.level.key)
        ? parent
        : undefined) ?? plannedCollection.top;
    if (location?.level.key === plannedUnit.level.key && plannedUnit === plannedCollection.top) return plannedUnit;
    do {
      const levels = levelsBeneath(plannedUnit);
      const level = location
        ? (levels.find(
            ({ key, none }) => key === location.level.key || none === undefined || location.numbers.get(key) !== none,
          ) ?? levels[0])
        : (levels.find(({ key }) => key === cells.get('level')) ?? levels[0]);
      if (!level) return this.#refuse(row, error('parent-is-lowest', { identifier: plannedUnit.identifier }));
      const placed = numberedChild(
        this.#plan,
        plannedCollection,
        plannedUnit,
        level,
        location ? location.numbers.get(level.key) : cells.get('number') || undefined,
      );
      if (!(placed instanceof PlannedUnit))
        return this.#refuse(row, location ? error('row-needs-parent', { cause: causeOf(placed) }) : placed);
      plannedUnit = placed;
    } while (location && plannedUnit.level.key !== location.level.key);
    return plannedUnit;
  }

  #newDraft(
    row: SourceRow,
    cells: Cells,
    plannedCollection: PlannedCollection,
    identifier: string,
  ): PlannedUnit | undefined {
    const above = cells.get('parent') ?? '';
    const parent = plannedCollection.find(withZerosRestored(above, plannedCollection));
    // The parent may be what withholds it.
    if (above !== '' && !parent) return this.#refuse(row, error('parent-missing', { above }));
    if (plannedCollection.top.scheme.numbered) return this.#numbered(row, cells, plannedCollection, parent);
    if (identifier === '') return this.#refuse(row, error('row-without-key'));
    const level = levelFor(plannedCollection.top.scheme, cells.get('level'));
    return keyedChild(
      plannedCollection,
      parent ?? plannedCollection.top,
      identifier,
      describeRow(row, cells, NOTHING, { scheme: plannedCollection.top.scheme, level }, false),
    );
  }

  #update(row: SourceRow, cells: Cells, plannedUnit: PlannedUnit): void {
    const revision = cells.get(REVISION_COLUMN);
    if (revision === revisionOf(cells)) return void plannedUnit.rows.push(row);
    const forms = AUDIENCES.flatMap((audience) => asPublished(this.#plan, plannedUnit, audience) ?? []).map(cellsOf);
    const unchanged = forms.find((form) => revisionOf(form) === revision);
    const present = unchanged ?? forms.at(-1) ?? NOTHING;
    const description = describeRow(row, cells, present, plannedUnit, unchanged !== undefined);
    if (!unchanged && description.values.size > 0) {
      this.#plan.report(row, warning('changed-since-export', { file: plannedUnit.existing?.file }));
    }
    const moved = ['parent', 'address', ...(plannedUnit.scheme.numbered ? ['number', 'level'] : [])].find(
      (column) =>
        cells.has(column) &&
        (cells.get(column) ?? '').replace(/^0+/, '') !== (present.get(column) ?? '').replace(/^0+/, ''),
    );
    if (moved)
      this.#plan.report(row, warning('row-moves-record', { column: moved, identifier: plannedUnit.identifier }), moved);
    // The public's row lacks the parts for staff, which an edit of it must not take away unseen.
    const hidden = [...(forms.at(-1) ?? [])].filter(([column, cell]) => present.get(column) !== cell);
    state(plannedUnit, { ...description, partial: new Set(hidden.map(([column]) => column.replace(/\..*/s, ''))) });
  }

  /** The parent that the row names, in its own collection if that has one, however its code is spelt. */
  #noteOtherParents(
    row: SourceRow,
    cells: Cells,
    plannedUnit: PlannedUnit,
    plannedCollection: PlannedCollection,
  ): void {
    const written = cells.get('parent') ?? '';
    if (written === '' || written === plannedUnit.parent?.identifier) return;
    const own = plannedCollection.find(withZerosRestored(written, plannedCollection));
    const parents = own
      ? [own]
      : this.#unitsLike()
          .get(looseCode(written))
          ?.flatMap((one) => this.#plan.plannedUnitOf(one) ?? []);
    for (const parent of parents ?? []) if (parent !== plannedUnit.parent) plannedUnit.otherParents.push([parent, row]);
  }

  place(row: SourceRow, cells: Cells, slug: string): void {
    const written = cells.get('unit_key') || (cells.get('identifier') ?? '');
    const plannedCollection = this.#collection(row, cells, slug, written);
    if (!plannedCollection) return;
    const identifier = withZerosRestored(written, plannedCollection);
    const plannedUnit = plannedCollection.find(identifier) ?? this.#newDraft(row, cells, plannedCollection, identifier);
    if (!plannedUnit) return;
    if (plannedUnit.existing) {
      this.#noteOtherParents(row, cells, plannedUnit, plannedCollection);
      return this.#update(
        row,
        cells.get('unit_key') ? cells : new Map(cells).set('identifier', plannedUnit.identifier),
        plannedUnit,
      );
    }
    if (plannedCollection.top.existing && cells.get(REVISION_COLUMN)) {
      this.#plan.looseRows.add(row);
      this.#plan.report(row, warning('exported-record-gone', { identifier: plannedUnit.identifier }));
    }
    if (cells.get('address')) plannedUnit.address = addressOf(cells.get('address') ?? '');
    state(plannedUnit, describeRow(row, cells, NOTHING, plannedUnit, false));
    const { parent } = plannedUnit;
    if (!parent || parent.existing) return;
    const order = this.#order.get(parent);
    if (order) order.push(plannedUnit);
    else {
      const started = [plannedUnit];
      parent.order = started;
      this.#order.set(parent, started);
    }
  }
}

export function placeExported(table: SourceTable, map: ReadonlyMap<string, string>, plan: ImportPlan): MappedColumn[] {
  const columns = new ExportedColumns(table, map, plan);
  const placer = new RowPlacer(plan);
  let slug = '';
  const rows = table.rows.map((row) => {
    const cells = columns.cellsOf(row);
    // A row that someone adds belongs with the one above it.
    slug = cells.get('collection') || slug;
    return { row, cells, slug };
  });
  const byIdentifier = new Map(
    rows.map((one) => [`${one.slug}/${one.cells.get('unit_key') || one.cells.get('identifier')}`, one]),
  );
  const done = new Set<SourceRow>();
  // Parents first, however the table has been sorted.
  const place = (one: (typeof rows)[number] | undefined): void => {
    if (!one || done.has(one.row)) return;
    done.add(one.row);
    if (one.cells.get('parent')) place(byIdentifier.get(`${one.slug}/${one.cells.get('parent')}`));
    const named = one.slug || rows.find((other) => other.slug)?.slug;
    if (named) placer.place(one.row, one.cells, addressOf(named));
    else plan.report(one.row, error('row-without-collection'));
  };
  rows.forEach(place);
  return columns.mapping;
}
