// Entities are expanded here, before the parser sees them: nothing is fetched, and nothing grows without bound.
import { decodeHTMLStrict } from 'entities';
import { error, warning, type ProblemSink } from '../../../../core/problems/problem.ts';

const LARGEST_ENTITY = 1_000_000;
const MOST_EXPANDED = 20_000_000;
const DEEPEST = 16;
const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);
const REFERENCE = /&([\p{L}_][\p{L}\p{N}_.:-]*);/gu;
const REFERENCE_OR_VERBATIM = new RegExp(
  `<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<!--[^]*?(?:-->|$)|${REFERENCE.source}`,
  'gu',
);
export const PROLOG = /^(?:\s+|<\?[^]*?\?>|<!--[^]*?-->)*/;
const DOCTYPE_TOKEN = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"|'[^']*'|[<>]/g;
const DECLARATION = /<!--[^]*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\b)/g;

class ExpansionLimitError extends Error {}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** Where the document type declaration starts and ends. Undefined if there is none, or if it never ends. */
function findDoctype(text: string): readonly [number, number] | undefined {
  const start = PROLOG.exec(text)?.[0].length ?? 0;
  if (!/^<!DOCTYPE/i.test(text.slice(start, start + 9))) return undefined;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(DOCTYPE_TOKEN)) {
    depth += Number(token === '<') - Number(token === '>');
    if (depth === 0) return [start, start + index + 1];
  }
  return undefined;
}

class Entities {
  /** An external entity has no value. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #expanded = new Map<string, string>();
  readonly unresolved = new Map<string, 'external' | 'undeclared'>();

  constructor(doctype: string) {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION))
      if (name !== undefined && !this.#declared.has(name)) this.#declared.set(name, double ?? single);
  }

  /** Stops as soon as a value passes the limit, so an entity bomb costs no more than that. */
  expand(name: string, depth = 0): string {
    if (PREDEFINED.has(name)) return `&${name};`;
    const known = this.#expanded.get(name);
    if (known !== undefined) return known;
    const value = this.#declared.get(name);
    if (value === undefined) return this.#character(name);
    if (depth > DEEPEST) throw new ExpansionLimitError(name);
    let size = value.length;
    const text = value.replace(REFERENCE, (_, inner: string) => {
      const piece = this.expand(inner, depth + 1);
      size += piece.length;
      if (size > LARGEST_ENTITY) throw new ExpansionLimitError(name);
      return piece;
    });
    // On one line, so that the lines after it keep their numbers.
    const line = text.replaceAll('\n', ' ');
    this.#expanded.set(name, line);
    return line;
  }

  /** EAD's DTD brings in the ISO character names, which HTML has too. */
  #character(name: string): string {
    const character = this.#declared.has(name) ? undefined : decodeHTMLStrict(`&${name};`);
    if (character && character !== `&${name};`) return [...character].map((one) => `&#${one.codePointAt(0)};`).join('');
    this.unresolved.set(name, this.#declared.has(name) ? 'external' : 'undeclared');
    return `&amp;${name};`;
  }
}

/** The document without its DTD, and with only XML's five entities. Undefined, with a report, if the expansion is too large. */
export function expandEntities(source: string, report: ProblemSink): string | undefined {
  const [start, end] = findDoctype(source) ?? [0, 0];
  const doctype = source.slice(start, end);
  const text = end === 0 ? source : source.slice(0, start) + doctype.replace(/[^\n]+/g, '') + source.slice(end);
  const entities = new Entities(doctype);
  let grown = 0;
  let at = 0;
  let expanded: string;
  try {
    expanded = text.replace(REFERENCE_OR_VERBATIM, (whole, name: string | undefined, offset: number) => {
      if (name === undefined) return whole;
      at = offset;
      const piece = entities.expand(name);
      grown += piece.length - whole.length;
      if (grown > MOST_EXPANDED) throw new ExpansionLimitError(name);
      return piece;
    });
  } catch (cause) {
    if (!(cause instanceof ExpansionLimitError)) throw cause;
    report(error('endless-entity', { name: cause.message }), lineAt(text, at));
    return undefined;
  }
  for (const [name, kind] of [...entities.unresolved].slice(0, 20)) {
    const fault = warning('unknown-entity', { name, kind });
    report(fault, lineAt(text, Math.max(0, text.indexOf(`&${name};`))));
  }
  return expanded;
}
