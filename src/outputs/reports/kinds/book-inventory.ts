// A finding aid's inventory: a heading for each unit that holds others, and a row for each that does not.
import type { PublishedUnit } from '../../../view/view.ts';
import { readProse } from '../../../core/text/prose.ts';
import { datesTextOf } from '../cells.ts';
import { paragraph, type Anchor, type ReportBlock, type Column, type ReportRow, type TextRun } from '../document.ts';
import { fullTitleOf, type ReportJob } from '../job.ts';
import type { Part } from '../parts.ts';
import { holdingsInWords, inventoryFields, isProse, isSummary, fieldHeadingOf, statementOf } from './book-fields.ts';
import { proseBlocks } from './book-prose.ts';
import { containerFields, whereaboutsInWords } from '../../../view/containers.ts';

const HEADINGS = ['division', 'subdivision', 'minor'] as const;
const ROW_SIZE = 9.5;
const BOX_WIDTH = 17;

export type AnchorFor = (title: string, depth: number) => Anchor;

export function inventory({ top, report, units }: Part<'book'>, job: ReportJob, anchorFor: AnchorFor): ReportBlock[] {
  const { words, selection, request } = job;
  const named = request.fields ?? report.fields;
  // Where no row has a code, readers order by box.
  const isByBox =
    !named &&
    units.some(({ whereabouts }) => whereabouts) &&
    units.every(({ children, reference, parent }) => !parent || children.length > 0 || !reference);
  const columns: Column[] = [
    isByBox ? { head: words.say('site.keptIn'), width: BOX_WIDTH } : { head: words.say('report.reference') },
    { head: words.say('report.title'), grows: true },
    { head: words.say('report.dates'), width: 23 },
  ];
  const withheld = ({ internal }: PublishedUnit): string => (internal ? words.say('report.withheld') : '');
  const statements = (unit: PublishedUnit, areNotes: boolean): string[] =>
    inventoryFields(unit, named)
      .filter((field) => isProse(field) === areNotes)
      .filter((field) => !unit.whereabouts || named || !containerFields(unit.level).includes(field))
      .map((field) => statementOf(unit, field, words));
  const keptIn = ({ whereabouts }: PublishedUnit): string =>
    whereabouts && !named ? words.text(whereaboutsInWords(whereabouts)) : '';

  const rowOf = (source: PublishedUnit): ReportRow => {
    const facts = [...statements(source, false), isByBox ? '' : keptIn(source)].filter(Boolean);
    const details = [...statements(source, true), facts.join('　')].filter(Boolean);
    const title: TextRun[] = [
      { text: fullTitleOf(source) + withheld(source) },
      ...details.map((text) => ({ text: `\n${text}`, quiet: true })),
    ];
    return { source, cells: [isByBox ? keptIn(source) : (source.reference ?? ''), title, datesTextOf(source)] };
  };

  const headingOf = (unit: PublishedUnit, depth: number): ReportBlock[] => {
    const title = fullTitleOf(unit) + withheld(unit);
    const facts = [
      [words.text(unit.level.label), unit.reference].filter(Boolean).join(' '),
      datesTextOf(unit),
      holdingsInWords(unit, words),
      keptIn(unit),
    ];
    const notes = inventoryFields(unit, named).filter(isProse);
    return [
      { ...paragraph(HEADINGS[depth] ?? 'minor', title, unit), anchor: anchorFor(title, depth + 1) },
      paragraph(
        'facts',
        [facts.filter(Boolean).join(' ・ '), statements(unit, false).join('　')].filter(Boolean).join('\n'),
        unit,
      ),
      ...notes.flatMap((field) => [
        ...(isSummary(field) && field === notes[0] ? [] : [paragraph('lead', fieldHeadingOf(field, words))]),
        ...(unit.values.get(field.key) ?? []).flatMap((value) =>
          typeof value === 'string' ? proseBlocks(readProse(value), unit) : [],
        ),
      ]),
    ];
  };

  const blocks: ReportBlock[] = [];
  const visit = (parent: PublishedUnit, depth: number): void => {
    let rows: ReportRow[] | undefined;
    let isAfterHeading = false;
    for (const unit of parent.children.filter(selection.holds)) {
      if (unit.children.length > 0) {
        blocks.push(...headingOf(unit, depth));
        visit(unit, depth + 1);
        rows = undefined;
        isAfterHeading = true;
        continue;
      }
      if (!rows) {
        // Or these would seem to belong under the heading before them.
        if (isAfterHeading)
          blocks.push(paragraph(HEADINGS[depth] ?? 'minor', parent.title + words.say('report.continued'), parent));
        rows = [];
        blocks.push({ kind: 'table', look: 'ruled', size: ROW_SIZE, columns, rows });
      }
      rows.push(rowOf(unit));
    }
  };
  visit(top, 0);
  return blocks;
}
