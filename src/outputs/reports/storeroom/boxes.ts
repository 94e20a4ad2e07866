// What is in each box, what is on each shelf, and a label for each box.
import JsBarcode from 'jsbarcode';
import { showSpan, widen, type Span } from '../../../core/dates/archival-date.ts';
import { Refusal } from '../../../core/problems/refusal.ts';
import { PAPERS, POINTS_PER_MM } from '../../../core/schemes/report.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { message } from '../../../i18n/message.ts';
import { chainsInWords, foldersOf } from '../../../view/containers.ts';
import type { Container, PublishedStoreroom } from '../../../view/storeroom.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { datesTextOf } from '../cells.ts';
import type { Contents, FittedLabel } from '../document.ts';
import { wrap } from '../fonts/wrap.ts';
import type { PrintJob } from '../job.ts';
import { boxName, fieldColumn, listed, unitNameOf, entryTextOf, within, type ListColumn } from './table.ts';

/** Ten labels of 99 by 57 mm, as they are sold. */
const SHEET = {
  margins: { top: 6, bottom: 6, left: 6, right: 6 },
  across: 2,
  down: 5,
  lines: 6,
  width: 40,
  hasOwnDateLine: false,
};
const LABEL_WIDTH = 86 * POINTS_PER_MM;
const LABEL_SIZE = 12;

const unitsOf = ({ collection, contents }: Container): PublishedUnit[] => [
  ...(collection ? [collection] : []),
  ...contents,
];

function inShelfOrder(containers: readonly Container[], job: PrintJob): Container[] {
  const keyOf = (container: Container): string =>
    `${container.collection?.collection ?? '~'} ${boxName(container, job)}`;
  return containers.toSorted((a, b) => naturalOrder(keyOf(a), keyOf(b)));
}

/** A series that only holds what is in the box is not itself in it. */
function lowestIn({ contents }: Container): PublishedUnit[] {
  const above = new Set(contents.map(({ parent }) => parent));
  return contents.filter((unit) => !above.has(unit));
}

export function boxList(title: string, { containers }: PublishedStoreroom, job: PrintJob): Contents {
  const boxes = inShelfOrder(within(containers, job, unitsOf), job);
  const rows = boxes.flatMap((box) =>
    (box.contents.length > 0 ? lowestIn(box) : [undefined]).map((unit) => ({ box, unit })),
  );
  const ofBox = (key: string): ListColumn<(typeof rows)[number]> => ({
    ...fieldColumn(containers, key, job),
    cell: ({ box }) => entryTextOf(box, key, job),
  });
  const columns: ListColumn<(typeof rows)[number]>[] = [
    { head: message('report.collection'), cell: ({ box }) => box.collection?.reference ?? box.collection?.title ?? '' },
    { head: message('report.container'), cell: ({ box }) => boxName(box, job) },
    { ...ofBox('barcode'), cell: ({ box }) => box.barcode },
    ofBox('location'),
    { head: message('report.folder'), cell: ({ unit }) => job.words.text(chainsInWords(foldersOf(unit?.whereabouts))) },
    { head: message('report.reference'), cell: ({ unit }) => unit?.reference ?? '' },
    { head: message('report.title'), grows: true, cell: ({ unit }) => unit?.title ?? '' },
    { head: message('report.dates'), cell: ({ unit }) => (unit ? datesTextOf(unit) : '') },
  ];
  return listed(title, columns, rows, job, boxes.length);
}

export function shelfList(
  title: string,
  { locations, containers, movements }: PublishedStoreroom,
  job: PrintJob,
): Contents {
  const { collection, from, to } = job.request;
  const ownOnly = containers.filter(
    (box) => collection === undefined || unitsOf(box).some((unit) => unit.collection === collection),
  );
  const byLocation = groupBy(inShelfOrder(ownOnly, job), ({ location }) => location ?? null);
  const shelves = within(locations, job, (location) => (byLocation.get(location) ?? []).flatMap(unitsOf));
  const unplaced = (from ?? to) === undefined && byLocation.has(null) ? [null] : [];
  const rows = [...shelves, ...unplaced].flatMap((shelf) =>
    (byLocation.get(shelf) ?? [undefined]).map((box) => ({ shelf, box })),
  );
  const out = new Map(
    movements
      .filter(({ isReturned }) => !isReturned)
      .flatMap((movement) => movement.containers.map((box) => [box, movement] as const)),
  );
  const stateOf = (box: Container | undefined): string => {
    const movement = box && out.get(box);
    return movement
      ? job.words.say('report.outUntil', {
          purpose: entryTextOf(movement, 'purpose', job),
          due: entryTextOf(movement, 'due', job),
        })
      : '';
  };
  const columns: ListColumn<(typeof rows)[number]>[] = [
    { head: message('report.location'), cell: ({ shelf }) => shelf?.id ?? job.words.say('report.noPlace') },
    {
      head: message('report.place'),
      cell: ({ shelf }) =>
        shelf
          ? ['room', 'name']
              .map((key) => entryTextOf(shelf, key, job))
              .filter(Boolean)
              .join(' · ')
          : '',
    },
    {
      head: message('report.collection'),
      grows: true,
      cell: ({ box }) => (box?.collection ? unitNameOf(box.collection) : ''),
    },
    { head: message('report.container'), cell: ({ box }) => (box ? boxName(box, job) : '') },
    { head: message('report.barcode'), cell: ({ box }) => box?.barcode ?? '' },
    { head: message('report.movements.out'), cell: ({ box }) => stateOf(box) },
  ];
  return listed(title, columns, rows, job);
}

/** Code 128, as a 1 for each dark module. Undefined for a code that it cannot hold. */
function modulesOf(code: string): string | undefined {
  if (!/^[ -~]+$/.test(code)) return undefined;
  const encoded: { encodings?: { data: string }[] } = {};
  JsBarcode(encoded, code, { format: 'CODE128' });
  return encoded.encodings?.map(({ data }) => data).join('');
}

function labelOf(box: Container, job: PrintJob): FittedLabel {
  const lines = (text: string, most: number): string[] => {
    const all = wrap(text, LABEL_WIDTH - LABEL_SIZE, { size: LABEL_SIZE }, job.fontResolver).map(({ pieces }) =>
      pieces.map((piece) => piece.text).join(''),
    );
    return Array.from({ length: most }, (_, at) => (all[at] ?? '') + (at === most - 1 && all.length > most ? '…' : ''));
  };
  const span = lowestIn(box).reduce<Span | undefined>((all, unit) => widen(all, unit.span), undefined);
  const [first = '', second = ''] = lines(box.collection?.title ?? entryTextOf(box, 'name', job), 2);
  const [heading = ''] = lines([box.collection?.reference, boxName(box, job)].filter(Boolean).join('　'), 1);
  const rows = [[heading], [first], [second], [span ? showSpan(span) : '', box.barcode]] as const;
  return { size: LABEL_SIZE, rows, barcode: modulesOf(box.barcode), source: box.collection };
}

export function boxLabels(title: string, { containers }: PublishedStoreroom, job: PrintJob): Contents {
  const { skip = 0 } = job.request;
  const count = SHEET.across * SHEET.down;
  if (skip >= count) throw new Refusal('call', message('refusal.skipTooMany', { count }));
  const own = inShelfOrder(within(containers, job, unitsOf), job).map((box) => labelOf(box, job));
  if (own.length === 0) return listed(title, [], [], job);
  const labels = [...Array.from({ length: skip }, () => ({ size: LABEL_SIZE, rows: [] })), ...own];
  const body = [
    { kind: 'labels', sheet: SHEET, labels, imprint: [title, ...job.imprint], width: LABEL_WIDTH } as const,
  ];
  return {
    sections: [{ paper: PAPERS.A4, layout: 'labels', head: [], body, footer: '' }],
    sheets: [],
    count: own.length,
  };
}
