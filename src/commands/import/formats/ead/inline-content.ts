// EAD's mixed content within a line, as marked text.
import { DERIVED, NAME } from '../../../../outputs/exchange/ead/marks.ts';
import {
  isLinkable,
  literally,
  RECORD_LINK,
  writeLine,
  type Inline,
  type InlineStyle,
} from '../../../../core/text/inline.ts';
import { childrenOf, hasOwnText, isElement, type XmlElement, type XmlNode } from '../../readers/xml/element.ts';
import { POINTER, targetFor } from '../../../../core/text/record-links.ts';

/** Text from Fondsite's own export is read literally. Other systems' text has its white space collapsed. */
export type Origin = 'own' | 'foreign';

const RENDERINGS: Readonly<Record<string, readonly InlineStyle[]>> = {
  italic: ['italic'],
  bold: ['bold'],
  bolditalic: ['bold', 'italic'],
  boldunderline: ['bold', 'underline'],
  bolddoublequote: ['bold'],
  boldsinglequote: ['bold'],
  boldsmcaps: ['bold'],
  underline: ['underline'],
  super: ['super'],
  sub: ['sub'],
};
const LINKS = new Set([
  'extref',
  'extptr',
  'ref',
  'ptr',
  'archref',
  'bibref',
  'title',
  'dao',
  'daoloc',
  'citation',
  'representation',
  'relation',
  'extrefloc',
  'refloc',
]);
const OWN_LINES = new Set([
  'addressline',
  'address',
  'p',
  'item',
  'defitem',
  'chronitem',
  'row',
  'head',
  'event',
  'list',
  'blockquote',
]);
/** They may stand inside a word, so nothing is put between them and their neighbours. */
const WITHIN_WORDS = new Set(['emph', 'abbr', 'expan', 'foreign', 'lb']);
const LINE_BETWEEN_CHARACTERS =
  /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}，。、；：）」])[ \t]*\n[ \t\n]*(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}（「])/gu;

type Around = Omit<Inline, 'text'>;

function stylesOf({ name, attributes: { render, altrender } }: XmlElement, origin: Origin): readonly InlineStyle[] {
  if (render !== undefined && altrender !== DERIVED && Object.hasOwn(RENDERINGS, render))
    return RENDERINGS[render] ?? [];
  return origin === 'foreign' && render === undefined && (name === 'emph' || name === 'title') ? ['italic'] : [];
}

function quotesOf({ name, attributes: { render = '' } }: XmlElement): string {
  if (render.includes('singlequote')) return '‘’';
  if (render.includes('doublequote') || name === 'quote') return '“”';
  return name === 'footnote' || name === 'note' ? '[]' : '';
}

/** A link to another system's `id` has this before it, until that element's unit is placed. */
export const SOURCE_LINK = '@';

function targetOf({ name, attributes, children }: XmlElement, origin: Origin): string | undefined {
  const { target, href, altrender, title, linktitle } = attributes;
  if (!['ref', 'ptr', 'refloc', 'ptrloc'].includes(name)) return undefined;
  if (origin === 'own' && altrender?.startsWith(RECORD_LINK)) return altrender;
  const id = target?.trim() || /^#(.+)/.exec(href ?? '')?.[1];
  const isEmpty = children.every((node) => typeof node === 'string' && node.trim() === '') && !(title ?? linktitle);
  return id === undefined || isLinkable(href ?? '') ? undefined : targetFor(SOURCE_LINK + id, isEmpty);
}

class LineReader {
  readonly inlines: { -readonly [Key in keyof Inline]: Inline[Key] }[] = [];
  readonly #origin: Origin;

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  #add(text: string, around: Around): void {
    const last = this.inlines.at(-1);
    const isSame =
      last &&
      last.href === around.href &&
      last.target === around.target &&
      last.isName === around.isName &&
      last.styles?.join() === around.styles?.join();
    // Two names or links side by side are two, unless one element holds both pieces.
    if (last && isSame && (this.#open === around || (!around.isName && (around.href ?? around.target) === undefined)))
      last.text += text;
    else if (text !== '') this.inlines.push({ ...around, text });
    this.#open = around;
  }
  #open: Around | undefined;

  get #endsInSpace(): boolean {
    return /(^|[ \n])$/.test(this.inlines.at(-1)?.text ?? '');
  }

  #text(written: string, around: Around): void {
    if (this.#origin === 'own') {
      const afterBreak = this.inlines.at(-1)?.text.endsWith('\n') ? written.replace(/^\n/, '') : written;
      return this.#add(afterBreak.replace(/[ \t]*\n[ \t\n]*/g, ' '), around);
    }
    const text = literally(written.replace(LINE_BETWEEN_CHARACTERS, '').replace(/[ \t\n]+/g, ' '));
    if (text.startsWith(' ') && !this.#endsInSpace) this.#add(' ', this.#open === around ? around : {});
    this.#add(text.replace(/^ /, ''), around);
  }

  #element(element: XmlElement, around: Around): void {
    const { name, attributes } = element;
    if (name === 'lb') return this.#add('\n', around);
    const href = LINKS.has(name) ? attributes['href']?.trim() || undefined : undefined;
    const target = targetOf(element, this.#origin);
    if (target?.endsWith('#')) return this.#add(POINTER, { ...around, target });
    const styles = [...new Set([...(around.styles ?? []), ...stylesOf(element, this.#origin)])];
    const inside: Around = {
      styles: styles.length > 0 ? styles : undefined,
      isName: around.isName ?? (name === 'persname' || attributes['altrender'] === NAME || undefined),
      href: href !== undefined && isLinkable(href) ? href : around.href,
      target: target ?? around.target,
    };
    const [opening = '', closing = ''] = quotesOf(element);
    const breaks = OWN_LINES.has(name);
    const breakLine = (): void =>
      void (breaks && !/(^|\n)$/.test(this.inlines.at(-1)?.text ?? '') && this.#add('\n', {}));
    breakLine();
    if (opening === '[') this.#text(' ', around);
    this.#add(opening, around);
    const before = this.#words();
    this.read(
      opening === '['
        ? element.children.flatMap((node) => (isElement(node) && node.name === 'p' ? [...node.children, ' '] : [node]))
        : element,
      inside,
    );
    const caption = attributes['title'] ?? attributes['linktitle'];
    const isEmpty = this.#words() === before;
    if (isEmpty && LINKS.has(name)) this.#text(caption ?? href ?? '', inside);
    if (href !== undefined && !target && !isLinkable(href) && (!isEmpty || caption !== undefined))
      this.#text(` (${href})`, {});
    if (closing === ']') this.#trimEnd();
    this.#add(closing, around);
    breakLine();
  }

  #words(): string {
    return `${this.inlines.length} ${this.inlines.at(-1)?.text.trimEnd().length}`;
  }

  #trimEnd(): void {
    const last = this.inlines.at(-1);
    if (last) last.text = last.text.trimEnd();
  }

  read(content: XmlElement | readonly XmlNode[], around: Around): void {
    const parent = 'name' in content ? content : undefined;
    const nodes = 'name' in content ? content.children : content;
    const parts = parent && !hasOwnText(parent) ? childrenOf(parent, 'part') : [];
    for (const [at, node] of (parts.length > 0 && parent ? childrenOf(parent) : nodes).entries()) {
      if (!isElement(node)) {
        this.#text(node, around);
        continue;
      }
      const previous = nodes[at - 1];
      if (parts.length > 0 && at > 0) {
        this.#trimEnd();
        const isPunctuated = /[,.]$/.test(this.inlines.at(-1)?.text ?? '');
        this.#text(/name$|^title$/.test(parent?.name ?? '') ? (isPunctuated ? ' ' : ', ') : ' -- ', around);
      } else if (
        this.#origin === 'foreign' &&
        previous &&
        isElement(previous) &&
        !WITHIN_WORDS.has(node.name) &&
        !WITHIN_WORDS.has(previous.name)
      )
        this.#text(' ', around);
      // A date set straight after a title's last word relies on a stylesheet to part them.
      if (node.name === 'unitdate' && /[\p{sc=Latin}\d,]$/u.test(this.inlines.at(-1)?.text ?? ''))
        this.#text(' ', around);
      if (node.name === 'part') this.read(node, around);
      else this.#element(node, around);
    }
  }
}

/** The lines between its breaks, without the spaces that stand at their ends or just inside a mark. */
function tidied(inlines: readonly Inline[], origin: Origin): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const inline of inlines) {
    for (const [at, text] of inline.text.split('\n').entries()) {
      if (at > 0) lines.push([]);
      const isMarked =
        origin === 'foreign' && (inline.isName ?? inline.href ?? inline.target ?? inline.styles) !== undefined;
      const pieces =
        isMarked && text.endsWith(' ') ? [{ ...inline, text: text.trimEnd() }, { text: ' ' }] : [{ ...inline, text }];
      lines.at(-1)?.push(...pieces.filter((piece) => piece.text !== ''));
    }
  }
  if (origin === 'own') return lines;
  return lines.map((line) => {
    const last = line.findLastIndex(({ text }) => /\S/.test(text));
    return line
      .slice(0, last + 1)
      .map((inline, at) => (at === last ? { ...inline, text: inline.text.trimEnd() } : inline));
  });
}

export function linesOf(content: XmlElement | readonly XmlNode[], origin: Origin): Inline[][] {
  const reader = new LineReader(origin);
  reader.read(content, {});
  return tidied(reader.inlines, origin);
}

/** For a place that has room for only one line, such as a cell. */
export function lineOf(content: XmlElement | readonly XmlNode[], origin: Origin): Inline[] {
  return linesOf(content, origin)
    .filter((line) => line.length > 0)
    .flatMap((line, at) => (at === 0 ? line : [{ text: ' ' }, ...line]));
}

export function markedText(content: XmlElement | readonly XmlNode[], origin: Origin): string {
  const lines = linesOf(content, origin).map(writeLine);
  return (origin === 'own' ? lines : lines.filter(Boolean)).join('\n').trim();
}

/** The words alone, on one line. */
export function wordsOf(content: XmlElement | readonly XmlNode[]): string {
  return lineOf(content, 'foreign').reduce((words, { text }) => words + text, '');
}
