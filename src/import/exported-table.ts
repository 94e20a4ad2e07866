// A table that Fondsite exported, edited and brought back. Only the cells that were changed reach the records.
import { addressOf, caseless } from '../catalogue/address.ts';
import { AUDIENCES } from '../catalogue/audience.ts';
import { cellsOf, REVISION_COLUMN, revisionOf } from '../exchange/tables/cells.ts';
import { error, warning, type Fault } from '../problems/problem.ts';
import { lazy } from '../publish/lazy.ts';
import { codedIn } from '../publish/unit-codes.ts';
import { groupBy } from '../text/group-by.ts';
import { looseCode } from '../text/loose-code.ts';
import { ExportedColumns } from './added-columns.ts';
import { Branches, Draft } from './draft.ts';
import { asPublished } from './editions.ts';
import { describeRow, type Cells } from './exported-row.ts';
import type { MappedColumn } from './mapping.ts';
import type { Plan } from './plan.ts';
import { identifierReader } from './read-identifier.ts';
import type { Row, Table } from './table.ts';
import { state } from './tree/description.ts';
import { keyedChild, levelFor } from './tree/keyed-places.ts';
import { levelsBeneath, numberedChild, numberedTop } from './tree/numbered-places.ts';
import { withZerosRestored } from './zeros.ts';

export const isExportedTable = ({ headers }: Table): boolean =>
  ['collection', 'scheme', REVISION_COLUMN].every((name) => headers.includes(name));

const NOTHING: Cells = new Map();

class RowPlacer {
  readonly #plan: Plan;
  readonly #unitsLike = lazy(() =>
    groupBy(
      this.#plan.present.flatMap(({ slug, top }) => codedIn(slug, top)),
      ({ unit }) => looseCode(unit.identifier),
    ),
  );
  readonly #order = new Map<Draft, Draft[]>();

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  #refuse(row: Row, fault: Fault): undefined {
    this.#plan.report(row, fault);
    return undefined;
  }

  #collection(row: Row, cells: Cells, slug: string, identifier: string): Branches | undefined {
    const plan = this.#plan;
    const isNamed = (_: unknown, other: string): boolean => caseless(other) === caseless(slug);
    const known =
      [...plan.collections].find(([other]) => isNamed(0, other))?.[1] ??
      plan.present.find((other) => isNamed(0, other.slug));
    if (known) return plan.collection({ ...known.top, name: slug, existing: undefined }, isNamed);
    const scheme = plan.library.get(cells.get('scheme') ?? '');
    if (!scheme)
      return this.#refuse(
        row,
        error(
          `This catalogue has no scheme "${cells.get('scheme')}".`,
          "Copy its file to the catalogue's schemes/ folder first.",
        ),
      );
    if (cells.get('parent'))
      return this.#refuse(
        row,
        error(
          `Neither the catalogue nor the table has the top unit of "${slug}".`,
          'Import the whole table, or name the catalogue that it came from.',
        ),
      );
    if (!scheme.numbered) {
      const branches = plan.collection(
        { scheme, level: levelFor(scheme, cells.get('level')), identifier, name: slug },
        isNamed,
      );
      branches.top.isKeyed = identifier !== cells.get('identifier');
      return branches;
    }
    const branches = numberedTop(plan, scheme, slug, cells.get('number') || undefined);
    return branches instanceof Branches ? branches : this.#refuse(row, branches);
  }

  /** By its identifier, from its parent or else from the top. A row may give its number instead. */
  #numbered(row: Row, cells: Cells, branches: Branches, parent: Draft | undefined): Draft | undefined {
    const family = this.#plan.library.familyOf(branches.top.scheme);
    const written = cells.get('identifier') ?? '';
    const location = written === '' ? undefined : identifierReader(family)(written);
    if (written === '' ? !parent : !location) {
      const cause =
        written === ''
          ? 'The row has neither an identifier nor a parent.'
          : `"${written}" is not an identifier of ${branches.top.scheme.name}.`;
      return this.#refuse(row, error(cause, 'Give it an identifier like those of the rows beside it.'));
    }
    let draft =
      (location?.numbers.size === 1 || !location || !location.numbers.has(branches.top.level.key)
        ? parent
        : undefined) ?? branches.top;
    if (location?.level.key === draft.level.key && draft === branches.top) return draft;
    do {
      const levels = levelsBeneath(draft);
      const level = location
        ? (levels.find(
            ({ key, none }) => key === location.level.key || none === undefined || location.numbers.get(key) !== none,
          ) ?? levels[0])
        : (levels.find(({ key }) => key === cells.get('level')) ?? levels[0]);
      if (!level) return this.#refuse(row, error(`Nothing can lie under ${draft.identifier}.`, 'Correct the parent.'));
      const placed = numberedChild(
        this.#plan,
        branches,
        draft,
        level,
        location ? location.numbers.get(level.key) : cells.get('number') || undefined,
      );
      if (!(placed instanceof Draft))
        return this.#refuse(row, location ? { ...placed, fix: 'Give the row its parent.' } : placed);
      draft = placed;
    } while (location && draft.level.key !== location.level.key);
    return draft;
  }

  #newDraft(row: Row, cells: Cells, branches: Branches, identifier: string): Draft | undefined {
    const above = cells.get('parent') ?? '';
    const parent = branches.find(withZerosRestored(above, branches));
    // The parent may be what withholds it.
    if (above !== '' && !parent)
      return this.#refuse(
        row,
        error(`Neither the catalogue nor the table has its parent, ${above}.`, 'Correct the parent, or add its row.'),
      );
    if (branches.top.scheme.numbered) return this.#numbered(row, cells, branches, parent);
    if (identifier === '')
      return this.#refuse(row, error('The row has neither an identifier nor a unit_key.', 'Give it one of them.'));
    const level = levelFor(branches.top.scheme, cells.get('level'));
    return keyedChild(
      branches,
      parent ?? branches.top,
      identifier,
      describeRow(row, cells, NOTHING, { scheme: branches.top.scheme, level }, false),
    );
  }

  #update(row: Row, cells: Cells, draft: Draft): void {
    const revision = cells.get(REVISION_COLUMN);
    if (revision === revisionOf(cells)) return void draft.rows.push(row);
    const forms = AUDIENCES.flatMap((audience) => asPublished(this.#plan, draft, audience) ?? []).map(cellsOf);
    const unchanged = forms.find((form) => revisionOf(form) === revision);
    const present = unchanged ?? forms.at(-1) ?? NOTHING;
    const description = describeRow(row, cells, present, draft, unchanged !== undefined);
    if (!unchanged && description.values.size > 0) {
      const cause = `${draft.existing?.file} has changed since this row was exported, so the row may undo that.`;
      this.#plan.report(
        row,
        warning(cause, 'Check the record. No value was removed, and those replaced are kept for staff.'),
      );
    }
    const moved = ['parent', 'address', ...(draft.scheme.numbered ? ['number', 'level'] : [])].find(
      (column) =>
        cells.has(column) &&
        (cells.get(column) ?? '').replace(/^0+/, '') !== (present.get(column) ?? '').replace(/^0+/, ''),
    );
    if (moved)
      this.#plan.report(
        row,
        warning(
          `The row changes the ${moved} of ${draft.identifier}, but an import moves no record.`,
          'Move its file.',
        ),
        moved,
      );
    // The public's row lacks the parts for staff, which an edit of it must not take away unseen.
    const hidden = [...(forms.at(-1) ?? [])].filter(([column, cell]) => present.get(column) !== cell);
    state(draft, { ...description, partial: new Set(hidden.map(([column]) => column.replace(/\..*/s, ''))) });
  }

  /** The parent that the row names, in its own collection if that has one, however its code is spelt. */
  #noteOtherParents(row: Row, cells: Cells, draft: Draft, branches: Branches): void {
    const written = cells.get('parent') ?? '';
    if (written === '' || written === draft.parent?.identifier) return;
    const own = branches.find(withZerosRestored(written, branches));
    const parents = own
      ? [own]
      : this.#unitsLike()
          .get(looseCode(written))
          ?.flatMap((one) => this.#plan.draftOf(one) ?? []);
    for (const parent of parents ?? []) if (parent !== draft.parent) draft.otherParents.push([parent, row]);
  }

  place(row: Row, cells: Cells, slug: string): void {
    const written = cells.get('unit_key') || (cells.get('identifier') ?? '');
    const branches = this.#collection(row, cells, slug, written);
    if (!branches) return;
    const identifier = withZerosRestored(written, branches);
    const draft = branches.find(identifier) ?? this.#newDraft(row, cells, branches, identifier);
    if (!draft) return;
    if (draft.existing) {
      this.#noteOtherParents(row, cells, draft, branches);
      return this.#update(
        row,
        cells.get('unit_key') ? cells : new Map(cells).set('identifier', draft.identifier),
        draft,
      );
    }
    if (branches.top.existing && cells.get(REVISION_COLUMN)) {
      this.#plan.looseRows.add(row);
      const cause = `The row was exported from a record, but none is ${draft.identifier} now, so a new one is made.`;
      this.#plan.report(row, warning(cause, 'If you changed its identifier, delete the old record.'));
    }
    if (cells.get('address')) draft.address = addressOf(cells.get('address') ?? '');
    state(draft, describeRow(row, cells, NOTHING, draft, false));
    const { parent } = draft;
    if (parent && !parent.existing && !this.#order.get(parent)?.push(draft))
      this.#order.set(parent, (parent.order = [draft]) as Draft[]);
  }
}

export function placeExported(table: Table, map: ReadonlyMap<string, string>, plan: Plan): MappedColumn[] {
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
  const done = new Set<Row>();
  // Parents first, however the table has been sorted.
  const place = (one: (typeof rows)[number] | undefined): void => {
    if (!one || done.has(one.row)) return;
    done.add(one.row);
    if (one.cells.get('parent')) place(byIdentifier.get(`${one.slug}/${one.cells.get('parent')}`));
    const named = one.slug || rows.find((other) => other.slug)?.slug;
    if (named) placer.place(one.row, one.cells, addressOf(named));
    else plan.report(one.row, error('The row names no collection.', 'Fill the column "collection".'));
  };
  rows.forEach(place);
  return columns.mapping;
}
