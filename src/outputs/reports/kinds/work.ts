// How many records were added and updated, by period and cataloguer.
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
import { labelled, SEMICOLON, REPORT_WORDS } from '../words.ts';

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
function tallies(done: readonly Work[], { request, language }: ReportJob): { names: string[]; counts: number[] }[] {
  const unknown = REPORT_WORDS.unknown[language];
  const total = REPORT_WORDS.total[language];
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
  const { language, request, selection } = job;
  const [part] = parts;
  const done = parts.flatMap(({ units }) => units.filter(selection.has)).flatMap(workWithin(request));
  if (!part || !done[0]) return NO_CONTENTS;
  done.sort((a, b) => naturalOrder(a.unit.reference ?? '', b.unit.reference ?? ''));
  const say = (...words: (keyof typeof REPORT_WORDS)[]): string[] => words.map((word) => REPORT_WORDS[word][language]);
  const nameOf = ({ unit }: Work): string => unit.reference ?? unit.title;
  const reference = (fieldOf(done[0].unit.level, 'identifier')?.label ?? REPORT_WORDS.reference)[language];
  const table = (columns: Column[], rows: ReportRow[]): ReportTable => ({
    kind: 'table',
    look: 'grid',
    size: part.report.size,
    columns,
    rows,
  });
  const pairs: Column[] = [{ width: 14 }, { grows: true }];
  const limits = [
    labelled(REPORT_WORDS.cataloguer, request.cataloguer ?? REPORT_WORDS.any[language], language),
    labelled(REPORT_WORDS.work, REPORT_WORDS[request.work ?? 'both'][language], language),
    labelled(
      REPORT_WORDS.workDates,
      showRange({ from: request.since, to: request.until }) || REPORT_WORDS.any[language],
      language,
    ),
  ];
  const totals = KINDS.map((kind, at) => `${figure(countsOf(done)[at] ?? 0)}(${REPORT_WORDS[kind][language]})`);
  const marked = done.map((one) => nameOf(one) + REPORT_WORDS[`${one.kind}Mark`][language]);
  const head = say('period', 'cataloguer', 'new', 'updated', 'total');
  const counted = tallies(done, job);
  const body = [
    table(pairs, [
      { cells: [bold(REPORT_WORDS.workLimits[language]), limits.join('\n')] },
      { cells: [bold(REPORT_WORDS.workTotal[language]), totals.join(SEMICOLON[language])] },
      { cells: [bold(reference), marked.join(SEMICOLON[language])] },
    ]),
    paragraph('caption', REPORT_WORDS.byPeriod[language]),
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
  const subjects = tops.size === 1 ? covered.slice(0, 1).map(({ top }) => namingOf(top, language)) : [];
  return {
    sections: [headedSection(job, part, { subjects, institution: institutionOf(job, covered) }, body)],
    sheets: [
      { name: titleFor(job, part), head, rows: counted.map(({ names, counts }) => [...names, ...counts]) },
      {
        ...{ name: REPORT_WORDS.byRecord[language], isAnnex: true },
        head: [reference, ...say('title', 'work', 'cataloguer', 'workDates')],
        rows: done.map((one) => [nameOf(one), one.unit.title, REPORT_WORDS[one.kind][language], one.who, dayOf(one)]),
      },
    ],
    count: new Set(done.map(({ unit }) => unit)).size,
  };
}
