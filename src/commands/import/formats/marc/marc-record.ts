// A MARCXML record's fields.
import { childrenOf, type XmlElement } from '../../readers/xml/element.ts';
import { wordsOf } from '../ead/inline-content.ts';

export class MarcField {
  readonly tag: string;
  readonly indicators: string;
  readonly #subfields: readonly (readonly [code: string, text: string])[];
  readonly #read = new Set<string>();

  constructor(element: XmlElement) {
    const { tag = '', ind1, ind2 } = element.attributes;
    this.tag = tag;
    this.indicators = (ind1 || ' ') + (ind2 || ' ');
    this.#subfields = childrenOf(element, 'subfield').map((subfield) => [
      subfield.attributes['code'] ?? '',
      wordsOf(subfield),
    ]);
  }

  /** The subfields with any of these codes, in their order. They then count as read. */
  texts(codes: string): string[] {
    for (const code of codes) this.#read.add(code);
    return this.#subfields
      .filter(([code, text]) => code !== '' && codes.includes(code) && text !== '')
      .map(([, text]) => text);
  }

  /** The same on one line, without the punctuation that cataloguing rules put at its end. An initial keeps its stop. */
  phrase(codes: string): string {
    return this.texts(codes)
      .join(' ')
      .replace(/\s*[,/:;=]$|(?<!\b\p{Lu}|\b(?:Co|Inc|Ltd|Jr|Sr|etc|ft|in|cm)|\.)\.$/u, '');
  }

  /** The subfields that nothing has read, as `$x text`. */
  get rest(): string {
    return this.#subfields
      .filter(([code]) => !this.#read.has(code))
      .map(([code, text]) => `$${code} ${text}`)
      .join(' ');
  }
}

export class MarcRecordReader {
  readonly line: number;
  readonly leader: string;
  readonly fields: readonly MarcField[];
  readonly #controls: ReadonlyMap<string | undefined, string>;

  constructor(element: XmlElement) {
    // Spaces count in the fields of fixed length.
    const raw = ({ children }: XmlElement): string => children.filter((node) => typeof node === 'string').join('');
    this.line = element.line;
    this.leader = childrenOf(element, 'leader').map(raw).join('');
    this.fields = childrenOf(element, 'datafield').map((field) => new MarcField(field));
    this.#controls = new Map(childrenOf(element, 'controlfield').map((field) => [field.attributes['tag'], raw(field)]));
  }

  control(tag: string): string {
    return this.#controls.get(tag) ?? '';
  }

  all(tags: RegExp): MarcField[] {
    return this.fields.filter(({ tag }) => tags.test(tag));
  }

  /** The first that is filled, of places like `852$j`. */
  first(...places: string[]): string {
    for (const place of places) {
      const text = this.fields.find(({ tag }) => place.startsWith(tag))?.phrase(place.slice(4));
      if (text) return text;
    }
    return '';
  }

  /** All that has not been read, which is kept for staff. */
  get remarks(): (readonly [string, string])[] {
    return this.fields.filter(({ rest }) => rest !== '').map(({ tag, rest }) => [`MARC ${tag}`, rest]);
  }
}
