// Sheets of labels: a number, a summary and a date on each.
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { isDate } from '../../../core/catalogue/value.ts';
import { showSpan } from '../../../core/dates/archival-date.ts';
import { warning } from '../../../core/problems/problem.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { POINTS_PER_MM } from '../../../core/schemes/report.ts';
import { fieldOf } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { widthOf } from '../../../core/text/width.ts';
import { codeOf, datesTextOf } from '../cells.ts';
import { joined, plain, type Contents, type FittedLabel } from '../document.ts';
import { footerOf, titleFor, fullTitleOf, type ReportJob } from '../job.ts';
import { isAtLevel, type Part } from '../parts.ts';
import { fitLabel, type LabelFrame } from './fit-label.ts';
import { callNumberOf } from '../../../view/call-number.ts';

const PADDING = 6;

function frameOf({ report: { sheet, paper, size } }: Part<'labels'>): LabelFrame {
  const { margins, across, down } = sheet;
  const width = ((paper[0] - margins.left - margins.right) / across) * POINTS_PER_MM;
  const height = ((paper[1] - margins.top - margins.bottom) / down) * POINTS_PER_MM;
  return { sheet, size, height: height - PADDING, width: Math.max(width - 2 * PADDING, (sheet.width * size) / 2) };
}

/** A label has room for the digits alone, without a reign date beside them. */
function dateOf(unit: PublishedUnit): string {
  const dates = unit.values.get(unit.level.date)?.filter(isDate) ?? [];
  return unit.span && dates.length === 1 && dates[0]?.reignDate !== undefined ? showSpan(unit.span) : datesTextOf(unit);
}

function labelsOf(part: Part<'labels'>, job: ReportJob): FittedLabel[] {
  const { report, scheme } = part;
  const { selection, request } = job;
  const frame = frameOf(part);
  const isWanted = (unit: PublishedUnit): boolean =>
    request.level === undefined ? isAtLevel(unit, report.level) && selection.holds(unit) : selection.has(unit);
  return part.units.filter(isWanted).flatMap((source) => {
    const template = report.sheet.number;
    const number =
      template === undefined ? job.words.text(callNumberOf(source)) : plain(codeOf(source, scheme, template));
    const summary = fullTitleOf(source).replace(/\s*\n\s*/g, ' ');
    const labels = fitLabel({ number, summary, date: dateOf(source) }, frame, job);
    const size = labels[0]?.size ?? report.size;
    if (size < report.size) {
      const field = fieldOf(source.level, source.level.title);
      job.warn(
        source,
        warning('label-overflows', {
          size: widthOf(summary),
          number: number || message('report.thisRecord'),
          points: size,
          count: labels.length,
        }),
        field,
      );
    }
    return labels.map((label) => ({ ...label, source }));
  });
}

/** Collections share their sheets where the labels are alike, so that none are wasted. */
export function labelSheets(parts: readonly Part<'labels'>[], job: ReportJob): Contents {
  const alike = groupBy(parts, ({ report: { paper, sheet } }) =>
    JSON.stringify([paper, sheet.margins, sheet.across, sheet.down]),
  );
  return joined(
    [...alike.values()].flatMap(([part, ...others]): Contents[] => {
      if (!part) return [];
      const { sheet, paper, size } = part.report;
      const { skip = 0 } = job.request;
      if (skip >= sheet.across * sheet.down)
        throw new Refusal('call', message('refusal.skipTooMany', { count: sheet.across * sheet.down }));
      const own = [part, ...others].flatMap((one) => labelsOf(one, job));
      const labels = [...Array.from({ length: skip }, () => ({ size, rows: [] })), ...own];
      const imprint = [titleFor(job, part), ...job.imprint, footerOf(job, part)].filter(Boolean);
      const body = [{ kind: 'labels', sheet, labels, imprint, width: frameOf(part).width } as const];
      const count = new Set(own.map(({ source }) => source)).size;
      return count === 0
        ? []
        : [{ sections: [{ paper, layout: 'labels', head: [], body, footer: '' }], sheets: [], count }];
    }),
  );
}
