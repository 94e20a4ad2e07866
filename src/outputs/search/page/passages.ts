// Where a match stands in a document, and the way there.
import { say } from '../../../view/browser-words.ts';
import { SOFT_BREAK, SOFT_HYPHEN, type TextPlace } from '../../../view/document-text.ts';
import type { HitPassage } from '../messages.ts';
import { h, marked, type Child } from './elements.ts';

const twoDigits = (number: number): string => String(number).padStart(2, '0');

export function placeName({ media, page, seconds = 0 }: TextPlace): string {
  if (page !== undefined)
    return say(media === undefined ? 'viewer.pageNumber' : 'viewer.pdfPage', { page: String(page) });
  const minutes = Math.floor(seconds / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`}:${twoDigits(seconds % 60)}`;
}

/** The viewer follows the first kind, and `item-text.ts` the second. */
export const passageAnchor = ({ media, page, index }: Omit<HitPassage, 'text'>): string =>
  media === undefined ? `#page-${page}` : `#text-${index + 1}`;

export function passageItem(passage: HitPassage, href: string): HTMLElement {
  const words: Child[] = marked(
    passage.text.map((piece) => piece.replaceAll(SOFT_BREAK, '').replaceAll(SOFT_HYPHEN, '')),
  );
  return h(
    'li',
    {},
    h('a', { href: href + passageAnchor(passage) }, placeName(passage)),
    h('span', { dir: 'auto' }, ...words),
  );
}
