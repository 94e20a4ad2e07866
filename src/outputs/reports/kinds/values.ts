// How often each value of a statistics field occurs, level by level.
import type { Translator } from '../../../i18n/translator.ts';
import { message } from '../../../i18n/message.ts';
import { isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from '../../../view/view.ts';
import { ACCESS_POINT_ROLES } from '../../../core/schemes/scheme.ts';
import { figure } from '../../../core/text/figure.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { bold, type Column, type Contents, type ReportRow } from '../document.ts';
import { headedSection, namingOf, titleFor, type ReportJob } from '../job.ts';
import { fieldsCalled } from '../names.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';

interface Box {
  readonly label: string;
  valuesIn(unit: PublishedUnit): readonly Value[];
}

/** A scheme that marks none for statistics has its code lists and names counted. */
function fieldsToCount(level: PublishedLevel, { scheme, report }: Part<'values'>, job: ReportJob): PublishedField[] {
  const named = job.request.fields ?? report.fields;
  if (named) return fieldsCalled(level, named);
  if (scheme.levels.some(({ statistics }) => statistics.size > 0)) return fieldsCalled(level, [...level.statistics]);
  return level.fields.filter(({ vocabulary, role = '' }) => vocabulary ?? ACCESS_POINT_ROLES.includes(role));
}

/** Each part of a group is counted by itself: a signatory's name, and his title. */
function boxesOf({ key, label, parts }: PublishedField, words: Translator): Box[] {
  const valuesIn = (unit: PublishedUnit): readonly Value[] => unit.values.get(key) ?? [];
  if (parts.length === 0) return [{ label: words.text(label), valuesIn }];
  return parts
    .filter(({ type }) => type !== 'note')
    .map((part) => ({
      label: `${words.text(label)} - ${words.text(part.label)}`,
      valuesIn: (unit) => valuesIn(unit).flatMap((value) => (isGroup(value) && value.parts.get(part.key)) || []),
    }));
}

function tally(box: Box, units: readonly PublishedUnit[]): { value: string; count: number; source?: PublishedUnit }[] {
  const uses = units.flatMap((unit) => box.valuesIn(unit).map((value) => ({ unit, value: showValue(value) })));
  return [...groupBy(uses, ({ value }) => value)]
    .map(([value, same]) => ({ value, count: same.length, source: same[0]?.unit }))
    .sort((a, b) => b.count - a.count || naturalOrder(a.value, b.value));
}

export function values(part: Part<'values'>, job: ReportJob): Contents {
  const { words, selection } = job;
  const columns: Column[] = [
    { head: words.say('report.value'), grows: true },
    { head: words.say('report.times'), width: 12, align: 'right' },
  ];
  const chosen = groupBy(part.units.filter(selection.has), ({ level }) => level.key);
  const levels = part.scheme.levels.flatMap((level) => {
    const units = chosen.get(level.key) ?? [];
    const boxes = fieldsToCount(level, part, job)
      .flatMap((field) => boxesOf(field, words))
      .map((box) => ({ ...box, counts: tally(box, units) }))
      .filter(({ counts }) => counts.length > 0);
    return boxes.length > 0 ? [{ name: words.text(level.label), units, boxes }] : [];
  });
  const rows = levels.flatMap(({ name, units, boxes }) =>
    boxes.flatMap((box): ReportRow[] => {
      const unfilled = units.filter((unit) => box.valuesIn(unit).length === 0).length;
      const total = box.counts.reduce((sum, { count }) => sum + count, 0);
      const size = `\u3000${labelled(message('report.records'), figure(units.length), words)}`;
      const lack = unfilled > 0 ? `\u3000${labelled(message('report.unfilled'), figure(unfilled), words)}` : '';
      return [
        { cells: [[...bold(`${name} / ${box.label}`), { text: size + lack, quiet: true }]], isShaded: true },
        ...box.counts.map(({ value, count, source }) => ({ source, cells: [value, figure(count)] })),
        ...(box.counts.length > 1 ? [{ cells: [words.say('report.total'), figure(total)].map(bold) }] : []),
      ];
    }),
  );
  const count = levels.reduce((sum, { units }) => sum + units.length, 0);
  const subjects = [
    namingOf(part.top, words),
    labelled(message('report.scheme'), words.text(part.scheme.label), words),
  ];
  return {
    count,
    sections: [
      headedSection(job, part, { subjects }, [{ kind: 'table', look: 'grid', size: part.report.size, columns, rows }]),
    ],
    sheets: [
      {
        name: titleFor(job, part),
        head: [
          message('report.collection'),
          message('report.level'),
          message('report.field'),
          message('report.value'),
          message('report.times'),
        ].map((label) => words.text(label)),
        rows: levels.flatMap(({ name, boxes }) =>
          boxes.flatMap(({ label, counts }) =>
            counts.map((one) => [part.top.title, name, label, one.value, one.count]),
          ),
        ),
      },
    ],
  };
}
