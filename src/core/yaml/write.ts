// Values as YAML text, written so that every reader takes them for the same text.
import { Document, visit } from 'yaml';
import type { Plain } from './node.ts';

export type Writable = Plain | ReadonlyMap<string, Plain | ReadonlyMap<string, Plain>>;

/** A long value stays on its line, where a diff shows it whole. */
const STYLE = { lineWidth: 0, flowCollectionPadding: false } as const;

/** `inBrackets` puts a list or mapping on one line. */
export function yamlText(value: Writable, inBrackets = false): string {
  const document = new Document(value, { aliasDuplicateObjects: false, flow: inBrackets });
  visit(document, {
    Scalar: (_, scalar) => {
      // Only double quotes keep these through any indent and any kind of line ending.
      if (/^[ \n]|[\t ]$|[\t ]\n|\n\n$|[\r\t\u0085\u2028\u2029\uFEFF]/.test(String(scalar.value)))
        scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ ...STYLE, doubleQuotedAsJSON: true });
}
