import { COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { message, type Phrase } from '../../i18n/message.ts';
import { error, warning, type Fault, type ProblemSink } from '../problems/problem.ts';
import { EMPTY_MAP, type YamlEntry, type MapNode, type TextNode, type YamlNode } from './node.ts';
import { simpleRecord } from './simple-record.ts';
import { explainSyntax } from './syntax-faults.ts';

const DEEPEST = 32;
/** Aliases can multiply a small file without bound. */
const MOST_REPEATED_NODES = 10_000;
const NOTHING = /^(?:~|null|Null|NULL)$/;

class Unusable extends Error {}

/** Builds nodes from js-yaml's events, which is several times quicker than a parse with `yaml`. */
class NodeBuilder {
  readonly #source: string;
  readonly #events: readonly Event[];
  readonly #report: ProblemSink;
  readonly #anchors = new Map<string, { node: YamlNode; size: number }>();
  #next = 0;
  #offset = 0;
  #line = 1;
  #size = 0;

  constructor(source: string, report: ProblemSink) {
    this.#source = source;
    this.#events = parseEvents(source, { maxDepth: DEEPEST });
    this.#report = report;
  }

  document(): YamlNode | undefined {
    let found: YamlNode | undefined;
    while (this.#events[this.#next++]?.type === EVENT_ID.DOCUMENT) {
      const node = this.#node();
      this.#next++;
      if (node.kind === 'text' && node.text === '') continue;
      if (found) this.#refuse(error('second-document'), node.line);
      found = node;
    }
    return found;
  }

  #refuse(fault: Fault, line = this.#line): never {
    this.#report(fault, line);
    throw new Unusable();
  }

  #advance(offset: number): number {
    for (; this.#offset < offset; this.#offset++) if (this.#source.charCodeAt(this.#offset) === 10) this.#line++;
    return this.#line;
  }

  #node(isKey = false): YamlNode {
    const event = this.#events[this.#next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT)
      throw new Error('YAML events out of order');
    const anchor = event.anchorStart < 0 ? '' : this.#source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor, event.anchorStart);
    if (event.tagStart >= 0 && this.#source.slice(event.tagStart, event.tagEnd) !== '!!str') {
      this.#refuse(error('yaml-tag'), this.#advance(event.tagStart));
    }
    if (anchor && !this.#source.includes(`*${anchor}`)) {
      this.#refuse(error('yaml-anchor', { anchor }), this.#advance(event.anchorStart));
    }
    const before = this.#size++;
    const node = event.type === EVENT_ID.SCALAR ? this.#text(event, isKey) : this.#collection(event);
    if (anchor) this.#anchors.set(anchor, { node, size: this.#size - before });
    return node;
  }

  #alias(name: string, offset: number): YamlNode {
    this.#advance(offset);
    const anchored = this.#anchors.get(name) ?? this.#refuse(error('yaml-alias', { name }));
    this.#size += anchored.size;
    if (this.#size > this.#events.length + MOST_REPEATED_NODES) {
      this.#refuse(error('too-many-aliases', { most: MOST_REPEATED_NODES }));
    }
    return anchored.node;
  }

  #text(event: ScalarEvent, isKey: boolean): YamlNode {
    const line = this.#advance(event.valueStart);
    const text = getScalarValue(this.#source, event);
    const written = this.#source.slice(event.valueStart, event.valueEnd);
    const node: TextNode = { kind: 'text', line, text, ...(written.includes('\n') && { source: written }) };
    if (event.style !== SCALAR_STYLE.PLAIN) return node;
    // In `title: Box #5` YAML drops `#5`. A comment that was meant has a space after its sign.
    const after = event.valueEnd < 0 ? this.#offset + 1 : event.valueEnd;
    const dropped = this.#source[after] === ' ' && /^ +(#[^\s#].*)/.exec(this.#source.slice(after, after + 80))?.[1];
    if (dropped) {
      this.#report(warning('yaml-comment', { dropped }), this.#advance(after));
    }
    this.#advance(event.valueEnd);
    return !isKey && NOTHING.test(text) ? { ...node, text: '' } : node;
  }

  #collection(event: MappingEvent | SequenceEvent): YamlNode {
    const line = this.#advance(event.start);
    const items: YamlNode[] = [];
    while (this.#events[this.#next]?.type !== EVENT_ID.POP)
      items.push(this.#node(event.type === EVENT_ID.MAPPING && items.length % 2 === 0));
    this.#next++;
    if (event.type === EVENT_ID.SEQUENCE)
      return { kind: 'list', line, items, bracketed: event.style === COLLECTION_STYLE.FLOW };
    const entries = new Map<string, YamlEntry>();
    for (let index = 0; index < items.length; index += 2) {
      const key = items[index];
      const value = items[index + 1];
      if (key?.kind !== 'text' || !value) this.#refuse(error('key-not-text'), key?.line);
      const earlier = entries.get(key.text);
      if (earlier) {
        this.#report(error('duplicate-key', { line: earlier.line }), key.line, key.text);
      } else entries.set(key.text, { key: key.text, line: key.line, value });
    }
    return { kind: 'map', line, entries: [...entries.values()] };
  }
}

/** `source` has plain line feeds. */
export function parseInFull(source: string, report: ProblemSink): MapNode | undefined {
  let stumble: { line: number; reason: Phrase };
  try {
    const node = new NodeBuilder(source, report).document() ?? { ...EMPTY_MAP, comments: source };
    if (node.kind === 'map') return node;
    stumble = { line: node.line, reason: message('shape.noKeys') };
  } catch (cause) {
    if (cause instanceof Unusable) return undefined;
    if (!(cause instanceof YAMLException)) throw cause;
    stumble = { line: (cause.mark?.line ?? 0) + 1, reason: cause.reason };
  }
  const { fault, line } = explainSyntax(source, stumble.line, stumble.reason);
  report(fault, line);
  return undefined;
}

/** Parses a file of `key: value` lines. Reports why, and gives undefined, if it is anything else. */
export function parseYaml(text: string, report: ProblemSink): MapNode | undefined {
  const source = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return simpleRecord(source) ?? parseInFull(source, report);
}
