import { isUtf8 } from 'node:buffer';
import { decodeXML } from 'entities';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { error, warning, type ProblemSink } from '../../../../core/problems/problem.ts';
import { decodeText } from '../../../../core/yaml/decode.ts';
import { shorten } from '../../../../core/text/shorten.ts';
import { soundsRestricted } from '../../restrictions/words.ts';
import { isElement, type XmlElement, type XmlNode } from './element.ts';
import { expandEntities, PROLOG } from './entities.ts';

const LARGEST = 256 * 1024 * 1024;
const DEEPEST = 200;
const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  removeNSPrefix: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: '#cdata',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  maxNestedTags: DEEPEST,
});

type Parsed = Readonly<Record<string | symbol, unknown>>;

/** The opening of a file with its zeros dropped, which reads the same in UTF-8, UTF-16 and the legacy encodings. */
const openingOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.subarray(0, 2048))
    .toString('latin1')
    .replace(/^(\xEF\xBB\xBF)+|^\xFF\xFE|^\xFE\xFF|\0/g, '');

export const looksLikeXml = (bytes: Uint8Array): boolean => /^\s*<(\?|!|[A-Za-z][\w:.-]*[\s>])/.test(openingOf(bytes));

function decodeXml(bytes: Uint8Array, report: ProblemSink, chosen: string | undefined): string | undefined {
  const wide =
    bytes[0] === 0x3c && bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 && bytes[1] === 0x3c ? 'utf-16be' : undefined;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(openingOf(bytes))?.[1];
  if (wide ?? chosen) return decodeText(bytes, report, wide ?? chosen);
  // An editor that saves in another encoding leaves the declaration as it was, so the bytes decide the encoding.
  if (declared === undefined || /^utf-?(8|16)/i.test(declared)) return decodeText(bytes, report);
  if (isUtf8(bytes) && !/2022/.test(declared)) {
    if (bytes.subarray(3).some((byte) => byte > 127)) report(warning('misdeclared-encoding', { declared }), 1);
    return decodeText(bytes, report);
  }
  try {
    return decodeText(
      bytes,
      report,
      new TextDecoder(declared.replace(/^(cp|ms)950$/i, 'big5').replace(/^cp932$/i, 'sjis')).encoding,
    );
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    report(error('unknown-encoding', { declared }), 1);
    return undefined;
  }
}

/** The elements and text of well-formed XML that has no DTD. */
export function parseXml(text: string): XmlNode[] {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  const nodeOf = (parsed: Parsed): XmlNode => {
    const name = Object.keys(parsed).find((key) => key !== ':@') ?? '';
    if (name === '#text') return decodeXML(String(parsed[name]));
    const content = parsed[name] as Parsed[];
    if (name === '#cdata') return String(content[0]?.['#text'] ?? '');
    const { startIndex = 0 } = (parsed[METADATA] ?? {}) as { startIndex?: number };
    for (; lineEnd >= 0 && lineEnd < startIndex; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    const attributes = Object.entries(parsed[':@'] ?? {}).map(([key, value]) => [
      key.toLowerCase(),
      decodeXML(String(value).replace(/[\n\t]/g, ' ')),
    ]);
    return {
      name: name.toLowerCase(),
      line,
      attributes: Object.fromEntries(attributes),
      children: content.map(nodeOf),
    };
  };
  return (parser.parse(text) as Parsed[]).map(nodeOf);
}

function isWellFormed(text: string, report: ProblemSink): boolean {
  const verdict = XMLValidator.validate(text);
  if (verdict === true) return true;
  const root = /<([A-Za-z][\w:.-]*)[\s>]/.exec(text.replace(PROLOG, ''))?.[1];
  if (root === undefined || !new RegExp(`</${root}\\s*>`).test(text)) {
    report(error('xml-cut-short', { isEmpty: root === undefined, root }), text.trimEnd().split('\n').length);
  } else {
    report(
      error('malformed-xml', { reason: verdict.err.msg.slice(0, 200), isAmpersand: verdict.err.msg.includes("'&'") }),
      verdict.err.line,
    );
  }
  return false;
}

/** Comments are dropped, being mostly a template's, but one may be all that marks a restriction. */
function warnOfComments(text: string, report: ProblemSink): void {
  let line = 1;
  let counted = 0;
  for (const { 1: comment = '', index } of text.matchAll(/<!--([^]*?)(?:-->|$)/g)) {
    const words = comment.replace(/\s+/g, ' ').trim();
    if (!soundsRestricted(words)) continue;
    line = line + text.slice(counted, index).split('\n').length - 1;
    counted = index;
    report(warning('comment-restricts', { words: shorten(words, 60) }), line);
  }
}

/** The root element. Reports why, and gives undefined, if the file is no XML that can be read. */
export function readXml(bytes: Uint8Array, report: ProblemSink, encoding?: string): XmlElement | undefined {
  if (bytes.length > LARGEST) {
    report(error('xml-too-large'), 1);
    return undefined;
  }
  const decoded = decodeXml(bytes, report, encoding)
    ?.replace(/\r+\n|\r/g, '\n')
    .replace(/^[\s\uFEFF]*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]+/g, ''))
    .replace(/\cZ\s*$/, '');
  if (decoded !== undefined && /^\s*(<!doctype html|<html)/i.test(decoded))
    return { name: 'html', attributes: {}, children: [], line: 1 };
  const text = decoded === undefined ? undefined : expandEntities(decoded, report);
  if (text === undefined || !isWellFormed(text, report)) return undefined;
  warnOfComments(text, report);
  try {
    return parseXml(text).find(isElement);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const isDeep = /nested/i.test(reason);
    report(error('unreadable-xml', { isDeep, deepest: DEEPEST, reason }), 1);
    return undefined;
  }
}
