// A row for each unit at one level: a shelf list, a folder's contents, a register.
import type { PublishedUnit } from '../../../view/view.ts';
import { figure } from '../../../core/text/figure.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { cellOf, columnsInView, printedCells, printedColumns, sheetCells, subjectOf } from '../cells.ts';
import type { Contents } from '../document.ts';
import { headedSection, namingOf, titleFor, type ReportJob } from '../job.ts';
import { isAtLevel, unitAt, type Part } from '../parts.ts';
import { labelled, ofTotal } from '../words.ts';

export function list(part: Part<'list'>, job: ReportJob): Contents {
  const { report, scheme, top } = part;
  const { language, selection } = job;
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
      return { source, cells: columns.map((column) => cellOf(subject, column, scheme, language)) };
    }),
  }));
  const printed = printedColumns(columns, language);
  const sections = groups.map(({ owner, rows }) => {
    const named = report.heading.flatMap(({ level, label }) => {
      const unit = unitAt(owner, level);
      return unit ? [namingOf(unit, language, label)] : [];
    });
    const count = groups.length > 1 ? ofTotal(rows.length, units.length)[language] : figure(units.length);
    const subjects = named.length > 0 ? named : [namingOf(top, language)];
    return headedSection(job, part, { subjects, source: owner, total: labelled(report.total, count, language) }, [
      {
        ...{ kind: 'table', look: 'grid', size: report.size, columns: printed },
        rows: rows.map(({ source, cells }) => ({ source, cells: printedCells(columns, cells) })),
      },
    ]);
  });
  const head = columns.map(({ label }) => label[language]);
  const rows = groups.flatMap((group) => group.rows.map(({ cells }) => sheetCells(cells)));
  return { sections, sheets: [{ name: titleFor(job, part), head, rows }], count: units.length };
}
