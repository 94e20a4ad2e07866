// A note is plain text with paragraphs, dashed lists and links. It is not Markdown, which would turn
// `1601~1605`, `*` and `3.` into formatting and so change what the archivist wrote.
import { splitAtNames } from './name-marks.ts';

export interface Inline {
  readonly text: string;
  readonly isName?: boolean;
  readonly href?: string;
}
export type Line = readonly Inline[];
export interface Block {
  readonly kind: 'paragraph' | 'list';
  readonly lines: readonly Line[];
}

const LINK = /\[([^\][\n]+)\]\((https?:\/\/[^\s()<>]+)\)|https?:\/\/[\w\-.~:/?#@!$&*+,;=%]*[\w\-~/#@$&*+=%]/g;
const BULLET = /^\s*[-*•]\s+/;

export function readLine(text: string): Line {
  const line: Inline[] = [];
  for (const stretch of splitAtNames(text)) {
    if (stretch.isName) {
      line.push(stretch);
      continue;
    }
    let done = 0;
    for (const link of stretch.text.matchAll(LINK)) {
      const href = link[2] ?? link[0];
      if (!URL.canParse(href)) continue;
      line.push({ text: stretch.text.slice(done, link.index) }, { text: link[1] ?? href, href });
      done = link.index + link[0].length;
    }
    line.push({ text: stretch.text.slice(done) });
  }
  return line.filter((inline) => inline.text !== '');
}

export function readProse(text: string): Block[] {
  const blocks: Block[] = [];
  let open: { kind: Block['kind']; lines: Line[] } | undefined;
  for (const line of text.split('\n')) {
    if (line.trim() === '') {
      open = undefined;
      continue;
    }
    const kind = BULLET.test(line) ? 'list' : 'paragraph';
    if (open?.kind !== kind) blocks.push((open = { kind, lines: [] }));
    open.lines.push(readLine(line.replace(BULLET, '')));
  }
  return blocks;
}
