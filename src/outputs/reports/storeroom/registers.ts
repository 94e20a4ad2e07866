// The registers of what came in, and of what went out.
import { dayFrom, isoDay } from '../../../core/dates/archival-date.ts';
import { PURPOSES } from '../../../core/schemes/field-kinds.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { message } from '../../../i18n/message.ts';
import type { Movement, PublishedStoreroom } from '../../../view/storeroom.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { Contents } from '../document.ts';
import type { PrintJob } from '../job.ts';
import { boxName, fieldColumn, listed, unitNameOf, entryTextOf, within, type ListColumn } from './table.ts';

const ISO_LENGTHS = { year: 4, month: 7, day: 10 };

export function accessionRegister(title: string, { accessions }: PublishedStoreroom, job: PrintJob): Contents {
  const keys = ['identifier', 'date', 'name', 'source', 'method', 'terms', 'extent', 'processing', 'records'];
  const columns = keys.map((key) => fieldColumn(accessions, key, job, ['name', 'source', 'terms'].includes(key)));
  return listed(
    title,
    columns,
    within(accessions, job, ({ records }) => records, 'date'),
    job,
  );
}

function use(title: string, movements: readonly Movement[], job: PrintJob): Contents {
  const periodOf = ({ out }: Movement): string =>
    out === undefined ? '' : isoDay(out).slice(0, ISO_LENGTHS[job.request.period ?? 'month']);
  const rows = [...groupBy(movements, periodOf)].sort(([a], [b]) => naturalOrder(a, b));
  type Row = readonly [string, readonly Movement[]];
  const counted = (head: ListColumn<Row>['head'], count: (some: readonly Movement[]) => number): ListColumn<Row> => ({
    head,
    align: 'right',
    cell: ([, some]) => count(some),
  });
  const columns: ListColumn<Row>[] = [
    { head: message('report.period'), grows: true, cell: ([period]) => period },
    ...PURPOSES.map((purpose) =>
      counted(message(`report.purpose.${purpose}`), (some) => some.filter((one) => one.purpose === purpose).length),
    ),
    counted(message('report.total'), ({ length }) => length),
    counted(
      message('report.readers'),
      (some) => new Set(some.map((one) => entryTextOf(one, 'reader', job)).filter(Boolean)).size,
    ),
    counted(message('report.itemsMoved'), (some) =>
      some.reduce((sum, { records, containers }) => sum + records.length + containers.length, 0),
    ),
  ];
  return listed<Row>(title, columns, [...rows, [job.words.say('report.total'), movements]], job, movements.length);
}

export function movementList(name: string, { movements }: PublishedStoreroom, job: PrintJob): Contents {
  const { words, request } = job;
  const { show = request.period ? 'use' : 'out', time = new Date() } = request;
  const title =
    request.title ?? words.say('site.labelled', { label: name, value: message(`report.movements.${show}`) });
  const today = dayFrom(time.getFullYear(), time.getMonth() + 1, time.getDate());
  const isOverdue = ({ isReturned, due }: Movement): boolean => !isReturned && due !== undefined && due < today;
  const unitsOf = ({ records, containers }: Movement): PublishedUnit[] => [
    ...records,
    ...containers.flatMap(({ collection }) => collection ?? []),
  ];
  const all = within(movements, job, unitsOf, 'out').sort((a, b) => (a.out ?? 0) - (b.out ?? 0));
  if (show === 'use') return use(title, all, job);
  const what = ({ records, containers }: Movement): string =>
    [
      ...records.map(unitNameOf),
      ...containers.map((box) => [box.collection?.reference, boxName(box, job)].filter(Boolean).join(' ')),
    ].join('\n');
  const field = (key: string): ListColumn<Movement> => fieldColumn(movements, key, job);
  const columns: ListColumn<Movement>[] = [
    ...['identifier', 'purpose'].map(field),
    {
      head: message('report.movedTo'),
      cell: (one) =>
        ['reader', 'destination']
          .map((key) => entryTextOf(one, key, job))
          .filter(Boolean)
          .join(' · '),
    },
    { ...field('records'), grows: true, cell: what },
    ...['out', 'due'].map(field),
    {
      ...field('returned'),
      cell: (one) => (isOverdue(one) ? words.say('report.movements.overdue') : entryTextOf(one, 'returned', job)),
    },
    field('approver'),
  ];
  return listed(
    title,
    columns,
    all.filter((one) => show === 'all' || (show === 'out' ? !one.isReturned : isOverdue(one))),
    job,
  );
}
