// A collection as a book: title page, contents, notes and inventory.
import { message } from '../../../i18n/message.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { readProse, splitHeading } from '../../../core/text/prose.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { widthOf } from '../../../core/text/width.ts';
import { datesTextOf } from '../cells.ts';
import {
  bold,
  joined,
  paragraph,
  plain,
  type Anchor,
  type ReportBlock,
  type Contents,
  type Section,
} from '../document.ts';
import { fieldText } from '../field-text.ts';
import { footerOf, institutionOf, titleFor, fullTitleOf, type ReportJob } from '../job.ts';
import type { Part } from '../parts.ts';
import { labelled } from '../words.ts';
import { detailOf, holdingsInWords, fieldHeadingOf } from './book-fields.ts';
import { inventory, type AnchorFor } from './book-inventory.ts';
import { proseBlocks, runsIn } from './book-prose.ts';
import { LOGO_BOX } from '../styles.ts';

/** The table of contents goes as deep as it can within about two pages. */
const MOST_ENTRIES = 70;
const LONG_TITLE = 56;
const LABEL_WIDTH = 24;
const SHORT_NOTE = 80;

function logoBlocks({ logo, accent }: ReportJob): ReportBlock[] {
  if (!logo) return [];
  const scale = Math.min(LOGO_BOX.width / logo.width, LOGO_BOX.height / logo.height);
  const ground = logo.ground === 'dark' ? accent : undefined;
  return [{ kind: 'logo', png: logo.png, width: logo.width * scale, height: logo.height * scale, ground }];
}

function titlePage(part: Part<'book'>, job: ReportJob): ReportBlock[] {
  const { top } = part;
  const { words, limits } = job;
  const selection =
    limits.length > 0 ? labelled(message('report.selection'), limits.join(words.say('list.semicolon')), words) : '';
  const facts = [
    top.reference && `${words.text(top.level.label)} ${top.reference}`,
    datesTextOf(top),
    holdingsInWords(top, words),
    selection,
  ];
  return [
    ...logoBlocks(job),
    paragraph('publisher', institutionOf(job, [part])),
    paragraph(widthOf(top.title) > LONG_TITLE ? 'longBookTitle' : 'bookTitle', fullTitleOf(top), top),
    paragraph('subtitle', titleFor(job, part)),
    paragraph('extent', facts.filter(Boolean).join('\n'), top),
    paragraph('imprint', [...job.imprint, footerOf(job, part)].filter(Boolean).join('\n')),
  ];
}

function description(top: PublishedUnit, { words }: ReportJob, anchorFor: AnchorFor): ReportBlock[] {
  const fields = detailOf(top).map((field) => {
    const values = top.values.get(field.key) ?? [];
    const text = fieldText(field, values, words);
    const isShort = widthOf(text) <= SHORT_NOTE && !text.includes('\n');
    return { label: fieldHeadingOf(field, words), values, text, isProse: field.type === 'note' && !isShort };
  });
  const facts = [
    [words.say('report.reference'), top.reference ?? ''],
    [words.say('report.title'), fullTitleOf(top)],
    [words.say('report.dates'), datesTextOf(top)],
    [words.say('report.holds'), holdingsInWords(top, words)],
    ...fields.filter(({ isProse }) => !isProse).map(({ label, text }) => [label, text] as const),
  ] as const;
  const rows = facts
    .filter(([, text]) => text !== '')
    .map(([label, text]) => ({ source: top, cells: [bold(label), text] }));
  const notes = fields
    .filter(({ isProse }) => isProse)
    .flatMap(({ label, values }) =>
      values
        .filter((value) => typeof value === 'string')
        .flatMap((value, at) => {
          const { heading, blocks } = splitHeading(value);
          if (!heading && at > 0) return proseBlocks(readProse(value), top);
          const title = heading ? plain(runsIn(heading)) : label;
          return [{ ...paragraph('note', title, top), anchor: anchorFor(title, 1) }, ...proseBlocks(blocks, top)];
        }),
    );
  return [
    { kind: 'table', look: 'ruled', size: 10, columns: [{ width: LABEL_WIDTH }, { grows: true }], rows },
    ...notes,
  ];
}

function tableOfContents(anchors: readonly Anchor[]): Anchor[] {
  let depth = 1;
  const downTo = (deepest: number): Anchor[] => anchors.filter((anchor) => anchor.depth <= deepest);
  while (depth < 4 && downTo(depth + 1).length <= MOST_ENTRIES) depth++;
  return downTo(depth);
}

function book(part: Part<'book'>, job: ReportJob, count: number): Contents {
  const { top, report } = part;
  const { words } = job;
  const anchors: Anchor[] = [];
  const anchorFor: AnchorFor = (title, depth) => {
    const anchor = { id: `${top.collection}-${anchors.length}`, title: shorten(title, 120), depth };
    anchors.push(anchor);
    return anchor;
  };
  const chapter = (title: string): ReportBlock => ({ ...paragraph('chapter', title), anchor: anchorFor(title, 0) });
  const footer = [shorten(top.title, 60), footerOf(job, part)].filter(Boolean).join('　');
  const section = (layout: Section['layout'], body: ReportBlock[]): Section => ({
    paper: report.paper,
    layout,
    head: [],
    body,
    footer,
  });
  const chapters = [[chapter(words.say('report.description')), ...description(top, job, anchorFor)]];
  if (top.children.some(job.selection.holds))
    chapters.push([chapter(words.say('report.inventory')), ...inventory(part, job, anchorFor)]);
  const contents: ReportBlock[] = [
    paragraph('chapter', words.say('report.contents')),
    { kind: 'contents', anchors: tableOfContents(anchors) },
  ];
  const sections = [
    section('title', titlePage(part, job)),
    ...[contents, ...chapters].map((body) => section('book', body)),
  ];
  return { sections, sheets: [], count };
}

/** One book a collection, however many schemes it has. */
export function books(parts: readonly Part<'book'>[], job: ReportJob): Contents {
  return joined(
    [...groupBy(parts, ({ top }) => top).values()].flatMap((same) => {
      const count = same.flatMap(({ units }) => units).filter(job.selection.holds).length;
      return same[0] && count > 0 ? [book(same[0], job, count)] : [];
    }),
  );
}
