// Draws the pages, with real text and a subset of each font embedded.
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { htmlTag } from '../../../i18n/languages.ts';
import type { Contents } from '../document.ts';
import type { PrintJob } from '../job.ts';
import { GREY, INK, LOGO_BOX, SEAL, SHADE } from '../styles.ts';
import type { PageElement } from './flow.ts';
import { reportMissingCharacters } from './missing-characters.ts';
import { setPages } from './set-pages.ts';
import { unshaped } from './unshaped.ts';

type Pdf = PDFKit.PDFDocument;

/** In ems. */
const THICKENING = 0.03;
const RISE = { super: 0.5, sub: -0.2 };

function drawText(document: Pdf, { line, x, y, colour }: PageElement & { is: 'text' }): void {
  for (const { styledFont, run, size, text, width, x: offset } of line.pieces) {
    const left = x + offset;
    const ink = run.quiet ? GREY : colour;
    document.font(unshaped(styledFont.font) as unknown as Buffer, size).fillColor(ink);
    if (styledFont.isThickened) document.strokeColor(ink).lineWidth(size * THICKENING);
    document.text(text, left, y - (run.shift ? RISE[run.shift] * size : 0), {
      ...{ lineBreak: false, baseline: 'alphabetic', features: [] },
      ...{ fill: true, stroke: styledFont.isThickened, oblique: styledFont.isSlanted && 12 },
    });
    if (run.underline) document.rect(left, y + size * 0.2, width, size / 20).fill(ink);
    if (run.href !== undefined) document.link(left, y - size, width, size * 1.2, new URL(run.href).href);
  }
}

/** `outline` has the last bookmark at each depth. */
function draw(document: Pdf, mark: PageElement, outline: PDFKit.PDFOutline[]): void {
  if (mark.is === 'text') return drawText(document, mark);
  if (mark.is === 'anchor') {
    const { id, title, depth } = mark.anchor;
    document.addNamedDestination(id, 'XYZ', 0, mark.y, null as never);
    outline.splice(depth, Infinity, (outline[depth - 1] ?? document.outline).addItem(title));
    return;
  }
  const { x, y, width, height } = mark;
  if (mark.is === 'entry') document.goTo(x, y, width, height, mark.anchor.id);
  else if (mark.is === 'logo') {
    const { margin } = LOGO_BOX;
    if (mark.ground)
      document.roundedRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin, 3).fill(mark.ground);
    document.image(mark.png, x, y, { width, height });
  } else if (mark.is === 'shade') document.rect(x, y, width, height).fill(SHADE);
  else if (mark.is === 'bar') document.rect(x, y, width, height).fill(INK);
  else if (mark.is === 'frame') document.lineWidth(mark.weight).rect(x, y, width, height).stroke(mark.colour);
  else {
    if (mark.is === 'leader') document.dash(mark.weight, { space: 3 });
    // From the right, so that the dots of all leaders line up.
    document
      .lineWidth(mark.weight)
      .moveTo(x + width, y)
      .lineTo(x, y)
      .stroke(mark.colour);
    if (mark.is === 'leader') document.undash();
  }
}

export async function pdf(
  { sections }: Contents,
  job: PrintJob,
  title: string,
): Promise<{ bytes: Uint8Array; pages: number }> {
  const pages = setPages(sections, job);
  reportMissingCharacters(pages, job);
  const document = new PDFDocument({
    ...{ autoFirstPage: false, font: '', pdfVersion: '1.7', displayTitle: true, lang: htmlTag(job.words.language) },
    info: { Title: title, Author: job.request.user, Creator: 'Fondsite', CreationDate: job.request.time },
  });
  const inAccent = (mark: PageElement): PageElement =>
    'colour' in mark && mark.colour === SEAL ? { ...mark, colour: job.accent } : mark;
  const bytes = buffer(document);
  const outline: PDFKit.PDFOutline[] = [];
  for (const { width, height, marks } of pages) {
    document.addPage({ size: [width, height], margin: 0 });
    // A row's shade would otherwise cover half of the rule above it.
    for (const mark of marks) if (mark.is === 'shade') draw(document, mark, outline);
    for (const mark of marks.splice(0)) if (mark.is !== 'shade') draw(document, inAccent(mark), outline);
  }
  document.end();
  return { bytes: await bytes, pages: pages.length };
}
