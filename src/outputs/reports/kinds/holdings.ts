// How much each division holds, with its earliest and latest dates, a subtotal for each level and a total.
import { isDate } from '../../../core/catalogue/value.ts';
import { spanOfAll } from '../../../core/dates/write-date.ts';
import { unitsInOrder, type PublishedUnit } from '../../../view/view.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { cellOf, columnsInView, printedCells, printedColumns, sheetCells } from '../cells.ts';
import { bold, joined, NO_CONTENTS, type Column, type Contents } from '../document.ts';
import { headedSection, institutionOf, namingOf, titleFor, type ReportJob } from '../job.ts';
import { isAtLevel, type Part } from '../parts.ts';
import { divisionsOf, type Division } from './holdings-rows.ts';

interface Tally {
  readonly names: readonly string[];
  readonly source?: PublishedUnit;
  readonly counted: readonly PublishedUnit[];
  /** Those that no row beneath it has. */
  readonly noted: readonly PublishedUnit[];
  readonly isStrong?: boolean;
}

const flattened = (divisions: readonly Division[]): Division[] =>
  divisions.flatMap((division) => [division, ...flattened(division.inner)]);

function table(part: Part<'holdings'>, parts: readonly Part<'holdings'>[], job: ReportJob): Contents {
  const { report, scheme } = part;
  const { words, selection } = job;
  const columns = columnsInView(report.columns, scheme);
  const isCounted = (unit: PublishedUnit): boolean =>
    columns.some(({ content }) => content.is === 'count' && isAtLevel(unit, content.level));
  const all = parts
    .flatMap(({ units }) => units)
    .filter((unit) => selection.holds(unit) && (isCounted(unit) || unit.children.length === 0));
  if (all.length === 0) return NO_CONTENTS;
  const members = new Set(all);
  const within = (divisions: readonly Division[]): PublishedUnit[] =>
    unitsInOrder(divisions.flatMap(({ unit }) => unit ?? [])).filter((unit) => members.has(unit));
  const outside = (units: readonly PublishedUnit[], divisions: readonly Division[]): PublishedUnit[] => {
    const placed = new Set(within(divisions));
    return units.filter((unit) => !placed.has(unit));
  };
  const divisions = divisionsOf(
    part,
    parts.map(({ top }) => top),
    job,
  );
  const every = flattened(divisions);
  const depths = Math.max(1, report.by.length, ...new Set(every.map(({ depth }) => depth + 1)));
  const talliesOf = (division: Division, above: readonly string[]): Tally[] => {
    const names = Object.assign([...above], { [division.depth]: division.name });
    const counted = within([division]);
    const own = { names, counted, source: division.unit, noted: outside(counted, division.inner) };
    return [
      { ...own, isStrong: depths > 1 && division.depth === 0 },
      ...division.inner.flatMap((inner) => talliesOf(inner, names)),
    ];
  };
  const rest = outside(all, divisions);
  const tallies: Tally[] = [
    ...divisions.flatMap((division) => talliesOf(division, [])),
    ...(divisions.length > 0 && rest.length > 0
      ? [{ names: [words.say('report.unplaced')], counted: rest, noted: rest }]
      : []),
    { names: [words.say('report.total')], counted: all, noted: divisions.length > 0 ? [] : all, isStrong: true },
  ];
  const rows = tallies.map(({ names, counted, noted, ...row }, at) => {
    const dates = counted.filter(selection.has).flatMap(({ values, level }) => values.get(level.date) ?? []);
    const subject = {
      serial: at + 1,
      span: spanOfAll(dates.filter(isDate)),
      counted: () => counted,
      noted: () => noted,
    };
    return {
      ...row,
      names: Array.from({ length: depths }, (_, depth) => names[depth] ?? ''),
      cells: columns.map((column) => cellOf(subject, column, scheme, words)),
    };
  });
  const heads = Array.from({ length: depths }, (_, depth) => {
    const stated = scheme.levels.find(({ key }) => key === report.by[depth]);
    const levels = stated ? [stated] : every.flatMap((one) => (one.depth === depth && one.unit?.level) || []);
    return [...new Set(levels.map(({ label }) => words.text(label)))].join(' / ') || words.say('report.collection');
  });
  // Divisions of any depth have long names and no fixed levels, so on paper they share a column and are indented.
  const isIndented = report.by.length === 0;
  const naming: Column[] = isIndented
    ? [{ head: words.say('report.title'), grows: true }]
    : heads.map((head) => ({ head }));
  const printed: Column[] = [...naming, ...printedColumns(columns, words)];
  const heading = {
    institution: institutionOf(job, parts),
    subjects: parts.length === 1 ? [namingOf(part.top, words)] : [],
  };
  const printedRows = rows.map(({ names, cells, isStrong, source }, at) => {
    const depth = names.findLastIndex(Boolean);
    const texts = [...(isIndented ? [names[depth] ?? ''] : names), ...printedCells(columns, cells)];
    return {
      source,
      indent: isIndented ? depth : 0,
      cells: isStrong ? texts.map(bold) : texts,
      isShaded: at === rows.length - 1,
    };
  });
  return {
    sections: [
      headedSection(job, part, heading, [
        { kind: 'table', look: 'grid', size: report.size, columns: printed, rows: printedRows },
      ]),
    ],
    sheets: [
      {
        name:
          parts.length === 1 && !job.request.title
            ? `${part.top.title} ${words.text(report.label)}`
            : titleFor(job, part),
        head: [...heads, ...columns.map(({ label }) => words.text(label))],
        rows: rows.map(({ names, cells }) => [...names, ...sheetCells(cells)]),
      },
    ],
    count: all.length,
  };
}

/** Collections with no fixed divisions share a table, since many are a row or two. */
export function holdings(parts: readonly Part<'holdings'>[], job: ReportJob): Contents {
  const tables = groupBy(parts, (part) => (part.report.by.length > 0 ? part : part.scheme));
  return joined([...tables.values()].flatMap((same) => (same[0] ? [table(same[0], same, job)] : [])));
}
