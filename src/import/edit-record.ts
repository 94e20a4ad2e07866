// Writes a new record, or changes some keys of one and leaves its comments and order alone.
import { isMap, isScalar, parseDocument, stringify, visit, type Document } from 'yaml';
import type { Plain } from '../yaml/node.ts';

/** A long value stays on its line, where a diff shows it whole. */
const STYLE = { lineWidth: 0, flowCollectionPadding: false } as const;

export function newRecord(entries: ReadonlyMap<string, Plain | ReadonlyMap<string, Plain>>, comment?: string): string {
  return (comment ? `# ${comment}\n` : '') + stringify(entries, STYLE);
}

export class RecordEditor {
  readonly #document: Document;
  readonly #source: string;
  #isChanged = false;

  constructor(source: string) {
    this.#source = source;
    // Every scalar stays text, so that `017` is written back as it was.
    this.#document = parseDocument(source, { schema: 'failsafe' });
  }

  set(path: readonly string[], value: Plain): void {
    const node = this.#document.createNode(value);
    visit(node, {
      Scalar: (_, scalar) => {
        if (stringify(scalar.value, STYLE).startsWith('"')) scalar.type = 'QUOTE_DOUBLE';
      },
    });
    const earlier = this.#document.getIn(path, true);
    if (isScalar(earlier)) node.comment = earlier.comment;
    const [first] = path;
    if (path.length > 1 && !isMap(this.#document.get(first, true)))
      this.#document.set(first, this.#document.createNode({}));
    this.#document.setIn(path, node);
    this.#isChanged = true;
  }

  delete(key: string): void {
    this.#document.delete(key);
  }

  /** Undefined if nothing was set. */
  get text(): string | undefined {
    if (!this.#isChanged) return undefined;
    const text = this.#document.toString(STYLE);
    return this.#source.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
  }
}
