// Paragraphs, and the entries of a table of contents.
import type { Anchor, Paragraph } from '../document.ts';
import { GREY, LIST_INDENT, SEAL, STYLES } from '../styles.ts';
import { wrap } from '../fonts/wrap.ts';
import { textMark, type Flow } from './flow.ts';

const FOLIO_ROOM = 30;
const SHORT_RULE = 72;

export function setParagraph({ style: name, text, item, anchor, source }: Paragraph, flow: Flow): void {
  const style = STYLES[name];
  const { leading, before = 0, after = 0, inset = 0 } = style;
  const indent = inset + (item?.depth ?? 0) * LIST_INDENT;
  const measure = flow.width - indent - inset;
  const lines = wrap(text, measure, style, flow.fontResolver);
  const isHeading = style.rank !== undefined || style.staysWithNext;
  const isSpaced = (): boolean => !flow.isAtTop || flow.page.section.layout !== 'book';
  // A first line is not left alone at the foot of a page.
  flow.need(before + Math.min(2, lines.length) * leading);
  if (isSpaced()) flow.y += before;
  if (isHeading) flow.keepWithNext();
  if (anchor) flow.add({ is: 'anchor', y: flow.y, anchor });
  lines.forEach((line, at) => {
    flow.need(at === lines.length - 2 && at > 1 ? 2 * leading : leading);
    const x = flow.left + indent + (style.align === 'center' ? (measure - line.width) / 2 : 0);
    const [marker] = item && at === 0 ? wrap(item.marker, Infinity, style, flow.fontResolver) : [];
    if (marker) flow.add(textMark(marker, x - marker.width - 5, flow.y, style));
    flow.add(textMark(line, x, flow.y, style, source));
    flow.y += leading;
    if (!isHeading) flow.release();
  });
  if (style.isRuled) {
    const width = style.align === 'center' ? SHORT_RULE : flow.width;
    flow.y += style.align === 'center' ? after : 3;
    flow.add({
      is: 'rule',
      x: flow.left + (flow.width - width) / 2,
      y: flow.y,
      width,
      height: 0,
      colour: SEAL,
      weight: 0.9,
    });
  }
  flow.y += after;
}

export function setContents(anchors: readonly Anchor[], flow: Flow): void {
  for (const anchor of anchors) {
    const style = STYLES[anchor.depth === 0 ? 'chapterEntry' : 'entry'];
    const x = flow.left + anchor.depth * LIST_INDENT;
    const right = flow.left + flow.width;
    const lines = wrap(anchor.title, right - FOLIO_ROOM - x, style, flow.fontResolver);
    flow.y += style.before ?? 0;
    flow.need(lines.length * style.leading);
    for (const line of lines) {
      flow.add(textMark(line, x, flow.y, style));
      flow.y += style.leading;
    }
    const start = x + (lines.at(-1)?.width ?? 0) + 6;
    const y = flow.y - style.leading;
    const width = right - FOLIO_ROOM + 8 - start;
    flow.add({ is: 'leader', x: start, y: y + style.leading * 0.65, width, height: 0, colour: GREY, weight: 0.6 });
    flow.add({ is: 'entry', anchor, x, y, width: right - x, height: style.leading });
    flow.release();
  }
}
