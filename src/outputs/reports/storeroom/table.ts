// What the storeroom's lists share: their limits, the wording of their fields, and the page.
import { firstText, isDate, showValue } from '../../../core/catalogue/value.ts';
import { PAPERS } from '../../../core/schemes/report.ts';
import { findTerm } from '../../../core/schemes/vocabulary.ts';
import { figure } from '../../../core/text/figure.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { inAnyLanguage } from '../../../i18n/label.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import type { Container, StoreroomItem } from '../../../view/storeroom.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { paragraph, type Column, type Contents } from '../document.ts';
import { headedSection, institutionOf, type PrintJob } from '../job.ts';
import { daysWithin } from '../limits/days.ts';
import { labelled } from '../words.ts';

export interface ListColumn<Row> extends Omit<Column, 'head'> {
  readonly head: Phrase;
  readonly cell: (row: Row) => string | number;
}

export function entryTextOf({ values, fields }: StoreroomItem, key: string, { words }: PrintJob): string {
  const { vocabulary } = fields.find((field) => field.key === key) ?? {};
  const worded = (text: string): string => words.text((vocabulary && findTerm(vocabulary, text)?.label) ?? text);
  return (values.get(key) ?? []).map(showValue).map(worded).join(words.say('list.semicolon'));
}

/** Headed with the scheme's own label, which an archive may have changed. */
export function fieldColumn(
  items: readonly StoreroomItem[],
  key: string,
  job: PrintJob,
  grows = false,
): ListColumn<StoreroomItem> {
  return {
    head: items[0]?.fields.find((field) => field.key === key)?.label ?? key,
    grows,
    cell: (item) => entryTextOf(item, key, job),
  };
}

export const unitNameOf = (unit: PublishedUnit): string => [unit.reference, unit.title].filter(Boolean).join(' ');

/** `Box 3`, or else its name or its code. */
export function boxName(container: Container, job: PrintJob): string {
  const number = firstText(container.values, 'number');
  return number === undefined
    ? (firstText(container.values, 'name') ?? container.id)
    : `${entryTextOf(container, 'type', job)} ${number}`;
}

/** Those within the request's codes and collection, and within its days by their field `dateKey`. */
export function within<Item extends StoreroomItem>(
  items: readonly Item[],
  { request }: PrintJob,
  unitsOf: (item: Item) => readonly PublishedUnit[],
  dateKey = '',
): Item[] {
  const { from, to, collection, since, until } = request;
  const isInTime = daysWithin(message('refusal.noun.dates'), { from: since, to: until });
  return items
    .filter(
      ({ id }) =>
        (from === undefined || naturalOrder(from, id) <= 0) &&
        (to === undefined || naturalOrder(id, to) <= 0 || id.startsWith(`${to}-`)),
    )
    .filter((item) => collection === undefined || unitsOf(item).some((unit) => unit.collection === collection))
    .filter(({ values }) => !isInTime || values.get(dateKey)?.filter(isDate).some(isInTime))
    .sort((a, b) => naturalOrder(a.id, b.id));
}

export function listed<Row>(
  title: string,
  columns: readonly ListColumn<Row>[],
  rows: readonly Row[],
  job: PrintJob,
  count = rows.length,
): Contents {
  const { words } = job;
  const head = columns.map((column) => words.text(column.head));
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
  const report = { title: inAnyLanguage(title), paper: [PAPERS.A4[1], PAPERS.A4[0]] as const };
  const heading = {
    institution: institutionOf(job, []),
    total: labelled(message('report.total'), figure(count), words),
  };
  const table = {
    ...({ kind: 'table', look: 'grid', size: 10 } as const),
    columns: columns.map(({ grows, align, width }, at) => ({ grows, align, width, head: head[at] })),
    rows: cells.map((row) => ({ cells: row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)) })),
  };
  const body = count > 0 ? table : paragraph('notice', words.say('report.empty'));
  return {
    count,
    sections: [headedSection(job, { report }, heading, [body])],
    sheets: [{ name: title, head, rows: cells }],
  };
}
