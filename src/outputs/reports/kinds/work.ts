// How many records were added and updated, by period and cataloguer.
import { message, type MessageCode } from '../../../i18n/message.ts';
import { isoSpan, spanOf } from '../../../core/dates/archival-date.ts';
import { fieldOf } from '../../../core/schemes/scheme.ts';
import { figure } from '../../../core/text/figure.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import {
  bold,
  NO_CONTENTS,
  paragraph,
  type Column,
  type Contents,
  type ReportRow,
  type ReportTable,
} from '../document.ts';
import { headedSection, institutionOf, namingOf, titleFor, type ReportJob } from '../job.ts';
import { workWithin, type Work } from '../limits/cataloguing.ts';
import { showRange } from '../limits/wording.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';

const ISO_LENGTHS = { year: 4, month: 7, day: 10 };
const KINDS = ['new', 'updated'] as const;

function dayOf({ when }: Work): string {
  const start = when && spanOf(when)?.start;
  return start ? isoSpan({ start, end: start }) : '';
}

const countsOf = (done: readonly Work[]): number[] => [
  ...KINDS.map((kind) => done.filter((one) => one.kind === kind).length),
  done.length,
];

/** A row for each period and person, then each person's total, then the whole. */
function tallies(done: readonly Work[], { request, words }: ReportJob): { names: string[]; counts: number[] }[] {
  const unknown = words.say('report.unknown');
  const total = words.say('report.total');
  const sorted = (some: readonly Work[], keyOf: (one: Work) => string): [string, Work[]][] =>
    [...groupBy(some, (one) => keyOf(one) || unknown)].sort(([a], [b]) => naturalOrder(a, b));
  const byPerson = (period: string, some: readonly Work[]): ReturnType<typeof tallies> =>
    sorted(some, ({ who }) => who).map(([who, own]) => ({ names: [period, who], counts: countsOf(own) }));
  const periods = sorted(done, (one) => dayOf(one).slice(0, ISO_LENGTHS[request.period ?? 'month']));
  const people = byPerson(total, done);
  return [
    ...periods.flatMap(([period, some]) => byPerson(period, some)),
    ...(periods.length > 1 && people.length > 1 ? people : []),
    { names: [total, ''], counts: countsOf(done) },
  ];
}

export function workStatistics(parts: readonly Part<'work'>[], job: ReportJob): Contents {
  const { words, request, selection } = job;
  const [part] = parts;
  const done = parts.flatMap(({ units }) => units.filter(selection.has)).flatMap(workWithin(request));
  if (!part || !done[0]) return NO_CONTENTS;
  done.sort((a, b) => naturalOrder(a.unit.reference ?? '', b.unit.reference ?? ''));
  const say = (...codes: MessageCode[]): string[] => codes.map((code) => words.say(code));
  const nameOf = ({ unit }: Work): string => unit.reference ?? unit.title;
  const reference = words.text(fieldOf(done[0].unit.level, 'identifier')?.label ?? message('report.reference'));
  const table = (columns: Column[], rows: ReportRow[]): ReportTable => ({
    kind: 'table',
    look: 'grid',
    size: part.report.size,
    columns,
    rows,
  });
  const pairs: Column[] = [{ width: 14 }, { grows: true }];
  const limits = [
    labelled(message('report.cataloguer'), request.cataloguer ?? words.say('report.any'), words),
    labelled(message('report.work'), words.say(`report.workKind.${request.work ?? 'both'}`), words),
    labelled(
      message('report.workDates'),
      showRange({ from: request.since, to: request.until }) || words.say('report.any'),
      words,
    ),
  ];
  const totals = KINDS.map((kind, at) => `${figure(countsOf(done)[at] ?? 0)}(${words.say(`report.workKind.${kind}`)})`);
  const marked = done.map((one) => nameOf(one) + words.say(`report.workMark.${one.kind}`));
  const head = say(
    'report.period',
    'report.cataloguer',
    'report.workKind.new',
    'report.workKind.updated',
    'report.total',
  );
  const counted = tallies(done, job);
  const body = [
    table(pairs, [
      { cells: [bold(words.say('report.workLimits')), limits.join('\n')] },
      { cells: [bold(words.say('report.workTotal')), totals.join(words.say('list.semicolon'))] },
      { cells: [bold(reference), marked.join(words.say('list.semicolon'))] },
    ]),
    paragraph('caption', words.say('report.byPeriod')),
    table(
      head.map((name, at) => (at < 2 ? { head: name, grows: true } : { head: name, width: 12, align: 'right' })),
      counted.map(({ names, counts }, at) => {
        const cells = [...names, ...counts.map(figure)];
        const isLast = at === counted.length - 1;
        return { cells: isLast ? cells.map(bold) : cells, isShaded: isLast };
      }),
    ),
  ];
  const tops = new Set(done.map(({ unit }) => unit.collection));
  const covered = parts.filter(({ top }) => tops.has(top.collection));
  const subjects = tops.size === 1 ? covered.slice(0, 1).map(({ top }) => namingOf(top, words)) : [];
  return {
    sections: [headedSection(job, part, { subjects, institution: institutionOf(job, covered) }, body)],
    sheets: [
      { name: titleFor(job, part), head, rows: counted.map(({ names, counts }) => [...names, ...counts]) },
      {
        ...{ name: words.say('report.byRecord'), isAnnex: true },
        head: [reference, ...say('report.title', 'report.work', 'report.cataloguer', 'report.workDates')],
        rows: done.map((one) => [
          nameOf(one),
          one.unit.title,
          words.say(`report.workKind.${one.kind}`),
          one.who,
          dayOf(one),
        ]),
      },
    ],
    count: new Set(done.map(({ unit }) => unit)).size,
  };
}
