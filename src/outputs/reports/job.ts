// What every kind of report is given, and the heading that most of them share.
import { firstText, showValues } from '../../core/catalogue/value.ts';
import type { Fault } from '../../core/problems/problem.ts';
import { archiveName, repositoryOf } from '../../view/repository-and-rights.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import type { Label, Language } from '../../core/text/label.ts';
import { bold, lines, paragraph, type ReportBlock, type Column, type Section } from './document.ts';
import type { Selection } from './limits/selection.ts';
import type { Part } from './parts.ts';
import type { ReportRequest } from './request.ts';
import type { FontResolver } from './fonts/font-resolver.ts';
import { labelled, SEMICOLON, REPORT_WORDS } from './words.ts';

export interface ReportJob {
  readonly view: View;
  readonly request: ReportRequest;
  readonly language: Language;
  readonly selection: Selection;
  /** The limits, in words. */
  readonly limits: readonly string[];
  /** The date and the user. */
  readonly imprint: readonly string[];
  readonly fontResolver: FontResolver;
  warn(unit: PublishedUnit | undefined, fault: Fault, field?: string): void;
}

const HEADING_SIZE = 12;
const HEADING_COLUMNS: readonly Column[] = [{ grows: true }, { width: 2 }, {}];

/** A field that heads a unit may have several values, and the view's title is only the first. */
export function fullTitleOf({ values, level, title }: PublishedUnit): string {
  const all = values.get(level.title) ?? [];
  return all.length > 1 ? showValues(all) : title;
}

/** `系列：06 - 外交`. */
export function namingOf(unit: PublishedUnit, language: Language, label: Label = unit.level.label): string {
  const number = firstText(unit.values, 'number') ?? unit.reference;
  const title = unit.values.has(unit.level.title) || number === undefined ? unit.title : undefined;
  return labelled(label, [number, title].filter(Boolean).join(' - '), language);
}

export const titleFor = ({ request, language }: ReportJob, { report }: Part): string =>
  request.title ?? report.title[language];

export function institutionOf({ view: { settings }, language }: ReportJob, parts: readonly Part[]): string {
  const holders = new Set(parts.map(({ top }) => repositoryOf(top)));
  return (holders.size === 1 ? [...holders][0] : undefined) ?? archiveName({ ...settings, language });
}

export function footerOf({ view, language }: ReportJob, { report }: Part): string {
  const notes = [report.footer, view.audience === 'staff' ? REPORT_WORDS.forStaff : undefined];
  return notes.flatMap((note) => note?.[language] ?? []).join('　');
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
  job: ReportJob,
  part: Part,
  heading: ReportHeading,
  body: readonly ReportBlock[],
): Section {
  const { language, limits, imprint } = job;
  const { subjects = [], total, institution = institutionOf(job, [part]), source } = heading;
  const cells = [bold(lines(subjects)), '', lines(total === undefined ? imprint : [...imprint, total])];
  const head: ReportBlock[] = [
    paragraph('institution', [{ text: institution, underline: true }]),
    paragraph('title', titleFor(job, part)),
    { kind: 'table', look: 'bare', size: HEADING_SIZE, columns: [...HEADING_COLUMNS], rows: [{ cells, source }] },
  ];
  if (limits.length > 0)
    head.push(paragraph('limits', labelled(REPORT_WORDS.limits, limits.join(SEMICOLON[language]), language)));
  return { paper: part.report.paper, layout: 'report', head, body, footer: footerOf(job, part) };
}
