// One line of text, with its marks: {#a name#}, {/italic/}, {*bold*}, {_underlined_}, {^raised^}, {~lowered~},
// and links. It is not Markdown, which would turn `1601~1605` and `*` into formatting.
import { splitAtNames, withoutNameMarks } from './name-marks.ts';

const SIGNS = { italic: '/', bold: '*', underline: '_', super: '^', sub: '~' } as const;
export type InlineStyle = keyof typeof SIGNS;

export interface Inline {
  readonly text: string;
  readonly isName?: boolean;
  readonly href?: string;
  /** A link to a unit of the same collection, as it is written: `record:MS-12`. */
  readonly target?: string;
  /** The outermost first. */
  readonly styles?: readonly InlineStyle[];
}
export type Line = readonly Inline[];

const STYLE_BY_SIGN = new Map<string | undefined, InlineStyle>(
  Object.entries(SIGNS).map(([style, sign]) => [sign, style as InlineStyle]),
);
export const RECORD_LINK = 'record:';
const STYLED = /\{([/*_^~])((?:(?!\{\1).)+?)\1\}/g;
const LINK =
  /\[([^\][\n]+)\]\(((?:https?:\/\/|mailto:|record:)[^\s()<>]+)\)|https?:\/\/[\w\-.~:/?#@!$&*+,;=%]*[\w\-~/#@$&*+=%]/g;

export const isLinkable = (href: string): boolean => /^(https?:\/\/|mailto:)/.test(href) && URL.canParse(href);

function addLinks(text: string, styles: readonly InlineStyle[], into: Inline[]): void {
  const add = (inline: Inline): void => {
    if (inline.text !== '') into.push(styles.length > 0 ? { ...inline, styles } : inline);
  };
  for (const stretch of splitAtNames(text)) {
    if (stretch.isName) {
      add(stretch);
      continue;
    }
    let done = 0;
    for (const link of stretch.text.matchAll(LINK)) {
      const href = link[2] ?? link[0];
      if (!URL.canParse(href)) continue;
      add({ text: stretch.text.slice(done, link.index) });
      add(href.startsWith(RECORD_LINK) ? { text: link[1] ?? '', target: href } : { text: link[1] ?? href, href });
      done = link.index + link[0].length;
    }
    add({ text: stretch.text.slice(done) });
  }
}

function addStyled(text: string, styles: readonly InlineStyle[], into: Inline[]): void {
  let done = 0;
  for (const { 0: whole, 1: sign, 2: inside = '', index } of text.matchAll(STYLED)) {
    addLinks(text.slice(done, index), styles, into);
    addStyled(inside, [...styles, STYLE_BY_SIGN.get(sign) ?? 'italic'], into);
    done = index + whole.length;
  }
  addLinks(text.slice(done), styles, into);
}

export function readLine(text: string): Line {
  if (!/[{#:]/.test(text)) return text === '' ? [] : [{ text }];
  const line: Inline[] = [];
  addStyled(text, [], line);
  return line;
}

/** The words alone, as a reader sees them. */
export function withoutMarks(text: string): string {
  if (!/[#{\]]/.test(text)) return text;
  if (!/\{[/*_^~]|\]\(/.test(text)) return withoutNameMarks(text);
  return readLine(text).reduce((words, inline) => words + inline.text, '');
}

/** For formats that hold only text: a link's address follows its words. */
export function plainLine(line: Line): string {
  return line.map(({ text, href }) => (href === undefined || href === text ? text : `${text} <${href}>`)).join('');
}

/** Text from elsewhere that happens to look like a mark gets an invisible joiner, and so stays text. */
export function literally(text: string): string {
  return text.replace(/\{(?=[/*_^~#])|[/*_^~#](?=\})|\](?=\((?:http|mailto|record:))/g, '$&\u2060');
}

function writeLink(text: string, href: string): string {
  const address = href.replace(/[\s()<>{}]/g, (sign) =>
    '()'.includes(sign) ? `%${sign.charCodeAt(0).toString(16)}` : encodeURIComponent(sign),
  );
  if (href.startsWith(RECORD_LINK))
    return `[${text.replaceAll('[', '(').replaceAll(']', ')').replaceAll('\n', ' ')}](${href})`;
  return /[[\]\n]/.test(text) ? `${text} (${address})` : `[${text}](${address})`;
}

/** The inverse of `readLine`. */
export function writeLine(line: Line): string {
  return line
    .map(({ text, isName, href: address, target, styles = [] }, at) => {
      const href = address ?? target;
      // A bare address would run on into what follows it.
      const isBare = href === text && readLine(text + (line[at + 1]?.text ?? ''))[0]?.href === href;
      const marked = href !== undefined ? (isBare ? text : writeLink(text, href)) : isName ? `{#${text}#}` : text;
      const styled = (part: string): string =>
        styles.reduceRight((inside, style) => `{${SIGNS[style]}${inside}${SIGNS[style]}}`, part);
      return styles.length === 0 ? marked : marked.replace(/.+/g, styled);
    })
    .join('');
}
