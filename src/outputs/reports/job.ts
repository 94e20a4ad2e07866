// What every kind of report is given, and the heading that most of them share.
import type { Translator } from '../../i18n/translator.ts';
import { message } from '../../i18n/message.ts';
import type { Label } from '../../i18n/label.ts';
import { firstText, showValues } from '../../core/catalogue/value.ts';
import type { Fault, ProblemField } from '../../core/problems/problem.ts';
import { repositoryOf } from '../../view/repository-and-rights.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import { bold, lines, paragraph, type ReportBlock, type Column, type Section } from './document.ts';
import type { Selection } from './limits/selection.ts';
import type { Part } from './parts.ts';
import type { ReportRequest } from './request.ts';
import type { FontResolver } from './fonts/font-resolver.ts';
import { labelled } from './words.ts';
import type { Logo } from '../../view/look/logo.ts';

export interface PrintJob {
  readonly logo?: Logo;
  /** It takes the place of `SEAL`. */
  readonly accent: string;
  readonly view: View;
  readonly request: ReportRequest;
  readonly words: Translator;
  /** The limits, in words. */
  readonly limits: readonly string[];
  /** The date and the user. */
  readonly imprint: readonly string[];
  readonly fontResolver: FontResolver;
  warn(unit: PublishedUnit | undefined, fault: Fault, field?: ProblemField): void;
}

/** Of a report on units. */
export interface ReportJob extends PrintJob {
  readonly selection: Selection;
}

/** What a heading needs to know of a report. */
interface Headed {
  readonly report: Pick<Part['report'], 'title' | 'paper' | 'footer'>;
  readonly top?: PublishedUnit;
}

const HEADING_SIZE = 12;
const HEADING_COLUMNS: readonly Column[] = [{ grows: true }, { width: 2 }, {}];

/** A field that heads a unit may have several values, and the view's title is only the first. */
export function fullTitleOf({ values, level, title }: PublishedUnit): string {
  const all = values.get(level.title) ?? [];
  return all.length > 1 ? showValues(all) : title;
}

/** `系列：06 - 外交`. */
export function namingOf(unit: PublishedUnit, words: Translator, label: Label = unit.level.label): string {
  const number = firstText(unit.values, 'number') ?? unit.reference;
  const title = unit.values.has(unit.level.title) || number === undefined ? unit.title : undefined;
  return labelled(label, [number, title].filter(Boolean).join(' - '), words);
}

export const titleFor = ({ request, words }: PrintJob, { report }: Headed): string =>
  request.title ?? words.text(report.title);

export function institutionOf({ view: { settings }, words }: PrintJob, parts: readonly Headed[]): string {
  const holders = new Set(parts.map(({ top }) => top && repositoryOf(top)));
  return (holders.size === 1 ? [...holders][0] : undefined) ?? words.text(settings.institution ?? settings.title);
}

export function footerOf({ view, words }: PrintJob, { report }: Headed): string {
  const notes = [report.footer, view.audience === 'staff' ? message('report.forStaff') : undefined];
  return notes.flatMap((note) => (note ? words.text(note) : [])).join('　');
}

export interface ReportHeading {
  /** In bold, on the left. */
  readonly subjects?: readonly string[];
  /** Under the date and the user. */
  readonly total?: string;
  readonly institution?: string;
  readonly source?: PublishedUnit;
}

export function headedSection(
  job: PrintJob,
  part: Headed,
  heading: ReportHeading,
  body: readonly ReportBlock[],
): Section {
  const { words, limits, imprint } = job;
  const { subjects = [], total, institution = institutionOf(job, [part]), source } = heading;
  const cells = [bold(lines(subjects)), '', lines(total === undefined ? imprint : [...imprint, total])];
  const head: ReportBlock[] = [
    paragraph('institution', [{ text: institution, underline: true }]),
    paragraph('title', titleFor(job, part)),
    { kind: 'table', look: 'bare', size: HEADING_SIZE, columns: [...HEADING_COLUMNS], rows: [{ cells, source }] },
  ];
  if (limits.length > 0)
    head.push(paragraph('limits', labelled(message('report.limits'), limits.join(words.say('list.semicolon')), words)));
  return { paper: part.report.paper, layout: 'report', head, body, footer: footerOf(job, part) };
}
