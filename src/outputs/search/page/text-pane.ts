// One page of an item's text, with the matches of a search marked.
import { say } from '../../../view/browser-words.ts';
import { withLines, type TextPage } from '../../../view/document-text.ts';
import { markRanges, type TextRange } from '../engine/highlight.ts';
import { h, marked, redraw, type Child } from './elements.ts';

export function drawText(
  pane: Element,
  page: TextPage | undefined,
  ranges: readonly TextRange[],
  ...before: Child[]
): void {
  const text = page ? marked(markRanges(withLines(page.text), ranges, page.text.length)) : [say('viewer.noText')];
  const words = h('p', { dir: 'auto', class: page ? 'words' : 'quiet' }, ...text);
  redraw(pane, ...before, words);
  const scroller = pane.closest('[tabindex]');
  const mark = words.querySelector('mark');
  if (!scroller) return;
  scroller.scrollTop = 0;
  const depth = (mark?.getBoundingClientRect().bottom ?? 0) - scroller.getBoundingClientRect().top;
  if (mark && depth > scroller.clientHeight) scroller.scrollTop = depth - scroller.clientHeight / 2;
}
