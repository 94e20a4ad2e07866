// The records and images whose embargoes end in a period, by day.
import { message } from '../../../i18n/message.ts';
import type { Restricted } from '../../../core/catalogue/restrictions/restriction.ts';
import { isoDay, type Day } from '../../../core/dates/archival-date.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { figure } from '../../../core/text/figure.ts';
import { NO_CONTENTS, type Column, type Contents } from '../document.ts';
import { headedSection, institutionOf, titleFor, fullTitleOf, type ReportJob } from '../job.ts';
import { daysWithin } from '../limits/days.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';

interface Opening {
  readonly unit: PublishedUnit;
  readonly what: Restricted;
  readonly day: Day;
}

const hasImages = ({ scans, level, values, embargoes }: PublishedUnit): boolean =>
  scans !== undefined ||
  embargoes?.images_closed_until !== undefined ||
  level.fields.some(({ role, key }) => role === 'link' && values.has(key));

function openingsOf(unit: PublishedUnit): Opening[] {
  return (['record', 'images'] as const).flatMap((what) => {
    const day = unit.opening?.[what];
    return day === undefined || (what === 'images' && !hasImages(unit)) ? [] : [{ unit, what, day }];
  });
}

/** The highest unit that opens with it, which is where the date must be changed. */
function statingUnit({ unit, what, day }: Opening): PublishedUnit {
  return unit.parent?.opening?.[what] === day ? statingUnit({ unit: unit.parent, what, day }) : unit;
}

export function opening(parts: readonly Part<'opening'>[], job: ReportJob): Contents {
  const { words, selection, request } = job;
  const [first] = parts;
  if (!first) return NO_CONTENTS;
  const isInPeriod = daysWithin(message('refusal.noun.openingDates'), { from: request.since, to: request.until });
  const openings = parts
    .flatMap(({ units }) => units.filter(selection.has).flatMap(openingsOf))
    .filter(({ day }) => isInPeriod?.({ start: day, end: day }) ?? true)
    .sort((a, b) => a.day - b.day);
  const nameOf = (unit: PublishedUnit): string => unit.reference ?? unit.title;
  const rows = openings.map((one) => ({
    source: one.unit,
    cells: [
      isoDay(one.day),
      words.say(one.what === 'record' ? 'report.openedRecord' : 'report.openedImages'),
      one.unit.reference ?? '',
      fullTitleOf(one.unit),
      nameOf(statingUnit(one)),
    ],
  }));
  const columns: Column[] = [
    { head: words.say('report.opens') },
    { head: words.say('report.opened') },
    { head: words.say('report.reference') },
    { head: words.say('report.title'), grows: true },
    { head: words.say('report.closedBy') },
  ];
  const count = new Set(openings.map(({ unit }) => unit)).size;
  const heading = {
    institution: institutionOf(job, parts),
    total: labelled(message('report.records'), figure(count), words),
  };
  return {
    count,
    sections: [
      headedSection(job, first, heading, [{ kind: 'table', look: 'grid', size: first.report.size, columns, rows }]),
    ],
    sheets: [
      {
        name: titleFor(job, first),
        head: [...columns.map(({ head = '' }) => head), words.say('report.record')],
        rows: rows.map(({ source, cells }) => [...cells, source.record ?? '']),
      },
    ],
  };
}
