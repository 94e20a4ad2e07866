// Each record field by field, to be read against the original.
import { message } from '../../../i18n/message.ts';
import type { PublishedField, PublishedLevel } from '../../../view/view.ts';
import { figure } from '../../../core/text/figure.ts';
import { bold, type Column, type Contents, type ReportRow } from '../document.ts';
import { fieldText } from '../field-text.ts';
import { headedSection, namingOf, titleFor, type ReportJob } from '../job.ts';
import { fieldsCalled } from '../names.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';

const COLUMNS: readonly Column[] = [{ width: 24 }, { grows: true }];

export function records(part: Part<'records'>, job: ReportJob): Contents {
  const { words, request, selection } = job;
  const named = request.fields ?? part.report.fields;
  const fieldsOf = (level: PublishedLevel): readonly PublishedField[] =>
    named ? fieldsCalled(level, named) : level.fields;
  // A unit that the classification table alone describes has nothing that anyone typed.
  const units = part.units.filter((unit) => unit.record !== undefined && selection.has(unit));
  const filled = units.map((unit) => ({
    unit,
    // A field that was asked for is shown even when it is empty, which may be the very fault.
    fields: fieldsOf(unit.level)
      .filter(({ key }) => named ?? unit.values.has(key))
      .map((field) => [words.text(field.label), fieldText(field, unit.values.get(field.key) ?? [], words)] as const),
  }));
  const rows = filled.flatMap(({ unit, fields }): ReportRow[] => {
    const name = `${words.text(unit.level.label)} ${unit.reference ?? unit.title}${unit.internal ? words.say('report.withheld') : ''}`;
    return [
      { source: unit, isShaded: true, cells: [[...bold(name), { text: `\u3000${unit.record}`, quiet: true }]] },
      ...fields.map((cells) => ({ source: unit, cells })),
    ];
  });
  const fixed: string[] = [message('report.record'), message('report.level'), message('report.reference')].map(
    (label) => words.text(label),
  );
  const labels = [...new Set(filled.flatMap(({ fields }) => fields.map(([label]) => label)))];
  const heading = {
    subjects: [namingOf(part.top, words)],
    total: labelled(message('report.records'), figure(units.length), words),
  };
  const own = labels.filter((label) => !fixed.includes(label));
  return {
    count: units.length,
    sections: [
      headedSection(job, part, heading, [
        { kind: 'table', look: 'grid', size: part.report.size, columns: COLUMNS, rows },
      ]),
    ],
    sheets: [
      {
        name: titleFor(job, part),
        head: [...fixed, ...own],
        rows: filled.map(({ unit, fields }) => [
          ...[unit.record ?? '', words.text(unit.level.label), unit.reference ?? ''],
          ...own.map((wanted) => fields.flatMap(([label, text]) => (label === wanted ? [text] : [])).join('\n')),
        ]),
      },
    ],
  };
}
