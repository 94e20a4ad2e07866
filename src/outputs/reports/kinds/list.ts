// A row for each unit at one level: a shelf list, a folder's contents, a register.
import type { PublishedUnit } from '../../../view/view.ts';
import { figure } from '../../../core/text/figure.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { cellOf, columnsInView, printedCells, printedColumns, sheetCells, subjectOf } from '../cells.ts';
import type { Contents } from '../document.ts';
import { headedSection, namingOf, titleFor, type ReportJob } from '../job.ts';
import { isAtLevel, unitAt, type Part } from '../parts.ts';
import { labelled } from '../words.ts';

export function list(part: Part<'list'>, job: ReportJob): Contents {
  const { report, scheme, top } = part;
  const { words, selection } = job;
  const units = part.units.filter((unit) => isAtLevel(unit, report.level) && selection.holds(unit));
  if (report.order === 'reference') units.sort((a, b) => naturalOrder(a.reference ?? '', b.reference ?? ''));
  const columns = columnsInView(report.columns, scheme);
  const lowestHeading = (unit: PublishedUnit): PublishedUnit =>
    report.heading.map(({ level }) => unitAt(unit, level)).findLast(Boolean) ?? top;
  let serial = 0;
  const groups = [...groupBy(units, lowestHeading)].map(([owner, members]) => ({
    owner,
    rows: members.map((source) => {
      const subject = subjectOf(source, ++serial);
      return { source, cells: columns.map((column) => cellOf(subject, column, scheme, words)) };
    }),
  }));
  const printed = printedColumns(columns, words);
  const sections = groups.map(({ owner, rows }) => {
    const named = report.heading.flatMap(({ level, label }) => {
      const unit = unitAt(owner, level);
      return unit ? [namingOf(unit, words, label)] : [];
    });
    const count =
      groups.length > 1
        ? words.say('report.ofTotal', { count: rows.length, total: units.length })
        : figure(units.length);
    const subjects = named.length > 0 ? named : [namingOf(top, words)];
    return headedSection(job, part, { subjects, source: owner, total: labelled(report.total, count, words) }, [
      {
        ...{ kind: 'table', look: 'grid', size: report.size, columns: printed },
        rows: rows.map(({ source, cells }) => ({ source, cells: printedCells(columns, cells) })),
      },
    ]);
  });
  const head = columns.map(({ label }) => words.text(label));
  const rows = groups.flatMap((group) => group.rows.map(({ cells }) => sheetCells(cells)));
  return { sections, sheets: [{ name: titleFor(job, part), head, rows }], count: units.length };
}
