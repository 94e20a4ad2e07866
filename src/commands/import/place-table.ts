// Works out what a table's columns mean, and places its rows.
import { bothLanguages } from '../../i18n/label.ts';
import { message } from '../../i18n/message.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { warning } from '../../core/problems/problem.ts';
import type { Field, Level, Scheme } from '../../core/schemes/scheme.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { codedIn } from '../../gate/unit-codes.ts';
import { withDatesSettled } from './columns/column-dates.ts';
import { Columns, isField, type Guess } from './columns/columns.ts';
import { checkCodes } from './columns/dropped-zeros.ts';
import { guessColumns } from './columns/guess-columns.ts';
import { mappingOf, type MappedColumn } from './columns/mapping.ts';
import { withUnknownColumns } from './columns/unknown-columns.ts';
import { isAtomTable, placeAtom } from './formats/atom/descriptions.ts';
import { isExportedTable, placeExported } from './formats/exported-table/place-rows.ts';
import { asPeerTable } from './formats/peers/peer-table.ts';
import { placeFree } from './hierarchy/place-free.ts';
import { placeNumbered } from './hierarchy/place-numbered.ts';
import type { ImportPlan } from './plan.ts';
import type { SourceTable } from './readers/table.ts';
import { firstRowUnder } from './planned-unit.ts';

export interface TableOptions {
  readonly scheme: Scheme;
  readonly map: ReadonlyMap<string, string>;
  readonly publishesUnknown: boolean;
  /** The table as it is read with only the scheme's own names for columns. */
  readonly byNamesAlone: () => SourceTable | undefined;
}

function addsToTitled({ rows }: SourceTable, codeColumn: number, titleColumn: number, plan: ImportPlan): boolean {
  const byCode = groupBy(
    plan.present.flatMap(({ slug, top }) => codedIn(slug, top)),
    ({ unit }) => unit.identifier,
  );
  const titlesOf = (code = ''): string[] =>
    (byCode.get(code) ?? []).flatMap(({ unit }) => firstText(unit.values, unit.level.title) ?? []);
  const titled = rows.filter(({ cells }) => titlesOf(cells[codeColumn]).length > 0);
  const same = titled.filter(({ cells }) => titlesOf(cells[codeColumn]).includes(cells[titleColumn] ?? ''));
  return titled.length * 2 > rows.length && same.length * 2 <= titled.length;
}

/** Rows that were numbered without their code column would now get second records. */
function withoutNewCode(guesses: Map<number, Guess>, { headers }: SourceTable, plan: ImportPlan): Map<number, Guess> {
  const [column = -1] = [...guesses].find(([, { target }]) => target === 'identifier') ?? [];
  const units = column < 0 ? [] : plan.present.flatMap(({ slug, top }) => codedIn(slug, top));
  if (units.some(({ unit }) => unit.staffOnly.some(([name]) => name === headers[column]))) guesses.delete(column);
  return guesses;
}

function explainGuesses(
  mapping: readonly MappedColumn[],
  { guesses }: Columns,
  combined: ReadonlyMap<number, Field>,
): MappedColumn[] {
  return mapping.map((column, at) => {
    const reason = guesses.get(at)?.reason;
    const field = combined.get(at);
    const meant = field
      ? { ...column, target: field.key, explanation: bothLanguages(field.label), isCombined: true }
      : column;
    if (!reason) return meant;
    return {
      ...meant,
      isGuess: true,
      explanation: message('column.guessed', { explanation: meant.explanation, reason }),
    };
  });
}

function hasTitles(columns: Columns, scheme: Scheme, own: Level): boolean {
  const has = (key: string, level?: Level): boolean => columns.find(scheme, own, isField(key, level)).length > 0;
  return scheme.levels.some((level) => has(own.title, level === own ? undefined : level));
}

/** Gives how it understood the columns. After an error in any file, that is all that it does. */
export function placeTable(written: SourceTable, options: TableOptions, plan: ImportPlan): MappedColumn[] {
  const { scheme, map, publishesUnknown } = options;
  if (isExportedTable(written)) {
    const mapping = placeExported(written, map, plan);
    // Its unchanged rows are passed over, and others may have been deleted only to shorten it.
    for (const plannedCollection of plan.collections.values())
      if (firstRowUnder(plannedCollection.top)?.file === written.file) plannedCollection.isWhole = false;
    return mapping;
  }
  if (!scheme.numbered && isAtomTable(written)) return placeAtom(written, scheme, map, plan);
  const family = plan.library.familyOf(scheme);
  const own = scheme.levels.at(-1);
  if (!own) return mappingOf(new Columns(written, map), family);
  const peer = asPeerTable(written, scheme, own, map);
  const { settled } = peer;
  const context = {
    scheme,
    own,
    map,
    settled,
    addsToTitled: (code: number, title: number) => addsToTitled(written, code, title, plan),
  };
  const found = written.format ? new Map<number, Guess>() : guessColumns(peer.table, context);
  const guessed = new Columns(peer.table, map, scheme.numbered ? withoutNewCode(found, written, plan) : found);
  const columns = scheme.numbered
    ? guessed
    : new Columns(
        peer.table,
        map,
        withUnknownColumns(peer.table, guessed, context, publishesUnknown && !written.format),
      );
  const mapping = explainGuesses(mappingOf(columns, family), columns, peer.combined);
  const checked = checkCodes(peer.table, columns, scheme, plan);
  if (plan.hasErrors) return mapping;
  if (scheme.numbered) {
    placeNumbered(checked, columns, family, plan);
    return mapping;
  }
  if (!hasTitles(columns, scheme, own))
    plan.report({ file: written.file, number: written.headerRow }, warning('no-title-column'));
  const isReadAnew =
    plan.present.length > 0 &&
    !written.format &&
    ([...columns.guesses.values()].some(({ target }) => target !== 'staff_only') ||
      written.secondHeaders !== undefined);
  const earlier = isReadAnew ? options.byNamesAlone() : undefined;
  placeFree(
    withDatesSettled(checked, columns, scheme, own, plan),
    columns,
    scheme,
    own,
    plan,
    earlier && { table: earlier, map },
  );
  return mapping;
}
