// The directives of an exhibit, such as `::record{id="A/1"}` and `::scan[The north pier]{id="A/1" page=2}`.
import { warning, type Fault, type ProblemSink } from '../../problems/problem.ts';
import { suggest } from '../../problems/suggest.ts';
import { CODE_OR_COMMENT } from '../../text/markdown-code.ts';

/** Each with its attributes, beside `caption`. */
const DIRECTIVES = {
  record: ['id'],
  scan: ['id', 'page', 'region', 'alt'],
  gallery: ['id', 'limit'],
  search: ['q', 'id', 'from', 'to', 'url'],
  map: ['id'],
  timeline: ['id'],
  toc: [],
  exhibits: [],
} as const satisfies Record<string, readonly string[]>;

export type EmbedKind = keyof typeof DIRECTIVES;

const OTHER_NAMES: Readonly<Record<string, string>> = {
  image: 'scan',
  detail: 'scan',
  contents: 'toc',
  ids: 'id',
  in: 'id',
  query: 'q',
  title: 'caption',
  label: 'caption',
};

/** Left, top, width and height, as percentages of the scan. */
export type Region = readonly [x: number, y: number, width: number, height: number];

export interface EmbedOptions {
  readonly kind: EmbedKind;
  readonly caption?: string;
  readonly alt?: string;
  readonly page: number;
  readonly region?: Region;
  /** The parameters of a search. */
  readonly query: string;
}

export interface WrittenEmbed {
  readonly options: EmbedOptions;
  readonly line: number;
  readonly ids: readonly string[];
  readonly limit: number;
}

const GALLERY_LIMIT = 24;
const QUOTED = /"[^"\n]*"|'[^'\n]*'|[“”][^“”\n]*[“”]|「[^」\n]*」/.source;
const ATTRIBUTE = new RegExp(`([\\w-]+)\\s*[=＝]\\s*(${QUOTED}|[^\\s"“”]+)`, 'g');
/** With braces it may stand anywhere. Without them, or with one that is never closed, it must start its line. */
const DIRECTIVE = new RegExp(
  `${CODE_OR_COMMENT.source}|(?<![\\w:\\\\])(?<colons>[:：]{1,3})(?<name>[a-z]+)(?:\\[(?<label>(?:[^\\][\\n]|\\[[^\\][\\n]*\\])*)\\])?` +
    `(?: ?[{｛](?<attributes>(?:[=＝]\\s*(?:${QUOTED})(?=[\\s,}｝])|(?![=＝]\\s*(?:${QUOTED})[\\s,}｝])[^}｝\\n]|\\n(?!\\s*\\n))*)(?<end>[}｝])?)?` +
    '(?:\\n *:::[ \\t]*$)?',
  'gim',
);

/** What stands in a page's Markdown for the embed with this index. */
export const embedMarker = (index: number): string => `::embed{${index}}`;
export const EMBED_MARKER = /^ *::embed\{(\d+)\} *(?:\n+|$)/;

const unquoted = (value: string): string =>
  new RegExp(`^(?:${QUOTED})$`).test(value) ? value.slice(1, -1) : value.replace(/,$/, '');
const isKind = (name: string): name is EmbedKind => Object.hasOwn(DIRECTIVES, name);
const usualName = (name: string): string => (Object.hasOwn(OTHER_NAMES, name) ? (OTHER_NAMES[name] ?? name) : name);

function readRegion(written: string): Region | undefined {
  const numbers = written
    .normalize('NFKC')
    .replace(/^pct:|%/g, '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [x = NaN, y = NaN, width = NaN, height = NaN] = numbers;
  const fits = x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= 100.01 && y + height <= 100.01;
  return fits && numbers.length === 4 ? [x, y, width, height] : undefined;
}

function queryOf(attributes: ReadonlyMap<string, string>): string {
  const query = new URLSearchParams(
    attributes
      .get('url')
      ?.replace(/^[^?=]*\?/, '')
      .replace(/#.*/, ''),
  );
  for (const name of ['q', 'from', 'to']) {
    const value = attributes.get(name);
    if (value) query.set(name, value);
  }
  return query.toString();
}

function readEmbed(kind: EmbedKind, label: string | undefined, written: string, line: number): WrittenEmbed | Fault {
  const known: readonly string[] = [...DIRECTIVES[kind], 'caption'];
  const attributes = new Map<string, string>();
  const rest = written.replace(ATTRIBUTE, (_, name: string, value: string) => {
    attributes.set(usualName(name.toLowerCase()), unquoted(value).trim());
    return '';
  });
  if (/[^\s,]/.test(rest)) return warning('unreadable-directive', { kind });
  const unknown = [...attributes.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined)
    return warning('unknown-attribute', { kind, name: unknown, suggestion: suggest(unknown, known) });
  const id = attributes.get('id') ?? '';
  const isSingle = kind === 'record' || kind === 'scan' || kind === 'search';
  const ids = (isSingle ? [id] : id.split(/\s*[,，、]\s*/)).filter(Boolean);
  if (ids.length === 0 && ['record', 'scan', 'gallery'].includes(kind)) return warning('embed-without-id', { kind });
  const numberOf = (name: string, usual: number): number => Number(attributes.get(name)?.normalize('NFKC') ?? usual);
  const page = numberOf('page', 1);
  const limit = numberOf('limit', GALLERY_LIMIT);
  if (![page, limit].every((number) => Number.isInteger(number) && number > 0)) return warning('bad-embed-number');
  const region = readRegion(attributes.get('region') ?? '');
  if (attributes.has('region') && !region) return warning('bad-region');
  const caption = attributes.get('caption') ?? label;
  const options = { kind, page, region, caption, alt: attributes.get('alt'), query: queryOf(attributes) };
  return { options, line, ids, limit };
}

/**
 * Gives the Markdown with a marker for each directive. One that cannot be read is left out, since it may name a
 * withheld record. `lineOf` finds a directive in its file.
 */
export function readEmbeds(
  markdown: string,
  lineOf: (directive: string) => number,
  report: ProblemSink,
): { markdown: string; embeds: WrittenEmbed[] } {
  const embeds: WrittenEmbed[] = [];
  let rest = 0;
  let marked = '';
  for (const { 0: whole, index, groups = {} } of markdown.matchAll(DIRECTIVE)) {
    const { colons = '', name = '', label, attributes, end } = groups as Partial<Record<string, string>>;
    const kind = usualName(name.toLowerCase());
    const before = markdown.slice(markdown.lastIndexOf('\n', index - 1) + 1, index);
    const startsLine = /^[\s>]*(?:(?:[-*+]|\d+\.) +)?$/.test(before);
    const endsLine = /^[ \t]*(?:\n|$)/.test(markdown.slice(index + whole.length));
    const isAlone = startsLine && endsLine && colons.length > 1;
    const isDirective = attributes === undefined ? isKind(kind) && isAlone : isKind(kind) || isAlone;
    if (name === '' || !isDirective) continue;
    marked += markdown.slice(rest, index);
    rest = index + whole.length;
    const line = lineOf(whole);
    let read: WrittenEmbed | Fault;
    if (!isKind(kind))
      read = warning('unknown-directive', { name, suggestion: suggest(name, Object.keys(DIRECTIVES)) });
    else if (attributes !== undefined && !end) read = warning('unreadable-directive', { kind });
    else read = readEmbed(kind, label, attributes ?? '', line);
    if ('severity' in read) {
      report(read, line);
      continue;
    }
    const marker = embedMarker(embeds.push(read) - 1);
    marked += startsLine && endsLine ? marker : `\n\n${marker}\n\n`;
  }
  return { markdown: marked + markdown.slice(rest), embeds };
}
