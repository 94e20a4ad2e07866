// What a sheet holds beside its cells' texts: comments, and the addresses behind links.
import { childrenOf, isElement } from '../xml/element.ts';
import { eachElement, placeOf, stringIn } from './sheet.ts';

export interface CellRemark {
  readonly kind: 'comment' | 'link';
  /** Counted from zero. */
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export interface Related {
  readonly id?: string;
  readonly type?: string;
  readonly target: string;
  readonly path: string;
}

export function remarksIn(sheet: string, related: readonly Related[], part: (path: string) => string): CellRemark[] {
  const remark = (kind: CellRemark['kind'], reference = '', text = ''): CellRemark => ({
    kind,
    ...placeOf(reference.split(':')[0] ?? ''),
    text: text.replace(/\r\n?/g, '\n').trim(),
  });
  const elements = (type: string, name: string): ReturnType<typeof childrenOf> =>
    related.filter((one) => one.type === type).flatMap(({ path }) => [...eachElement(part(path), name)]);
  const threads = elements('threadedComment', 'threadedComment');
  // Excel repeats each thread as an old-style comment, under a notice of its own.
  const threaded = new Set(threads.map(({ attributes }) => attributes['ref']));
  const targets = new Map(related.filter(({ type }) => type === 'hyperlink').map(({ id, target }) => [id, target]));
  return [
    ...threads.map((thread) => {
      const words = childrenOf(thread, 'text').flatMap(({ children }) => children.filter((node) => !isElement(node)));
      return remark('comment', thread.attributes['ref'], words.join(''));
    }),
    ...elements('comments', 'comment')
      .filter(({ attributes }) => !threaded.has(attributes['ref']))
      .map((note) => remark('comment', note.attributes['ref'], childrenOf(note, 'text').map(stringIn).join(''))),
    ...(targets.size === 0 ? [] : [...eachElement(sheet, 'hyperlink')]).map(({ attributes }) =>
      remark('link', attributes['ref'], targets.get(attributes['id'])),
    ),
  ].filter(({ text }) => text !== '');
}
