// What a finding aid says of itself, in `eadheader`, `control` and `frontmatter`, as terms and their values.
import { HEADER_TERMS, OTHER_HEADER_TERM } from '../../../../core/catalogue/header-terms.ts';
import { plainLine, type Line } from '../../../../core/text/inline.ts';
import type { Block } from '../../../../core/text/prose.ts';
import { childrenOf, hasOwnText, isElement, type XmlElement } from '../../readers/xml/element.ts';
import { blocksOf } from './block-content.ts';
import { linesOf } from './inline-content.ts';

const TERMS = new Map(HEADER_TERMS.flatMap(({ term, elements }) => elements.map((name) => [name, term] as const)));

function statementsIn(element: XmlElement): (readonly [Line, Line])[] {
  const term = TERMS.get(element.name);
  const isLeaf = term !== undefined || hasOwnText(element) || ['p', 'item', 'defitem'].includes(element.name);
  if (!isLeaf) return childrenOf(element).flatMap(statementsIn);
  const pieces = hasOwnText(element) || !element.children.some(isElement) ? [element] : childrenOf(element);
  const lines = pieces
    .flatMap((piece) => linesOf(piece.name === 'p' ? piece : [piece], 'foreign'))
    .filter((line) => line.length > 0);
  const separator = (before: Line | undefined): string => (/[,.;:]$/.test(before?.at(-1)?.text ?? '') ? ' ' : ', ');
  return lines.length === 0
    ? []
    : [
        [
          [{ text: term ?? OTHER_HEADER_TERM }],
          lines.flatMap((line, at) => (at === 0 ? line : [{ text: separator(lines[at - 1]) }, ...line])),
        ],
      ];
}

export function headerBlocks(ead: XmlElement): Block[] {
  const parts = childrenOf(ead).filter(({ name }) => name !== 'archdesc');
  const prefaces = parts.flatMap((part) => childrenOf(part, 'div'));
  const statements = parts.flatMap((part) =>
    statementsIn({ ...part, children: part.children.filter((node) => !prefaces.includes(node as XmlElement)) }),
  );
  // A title page repeats the header.
  const pairs = [...new Map(statements.map((pair) => [plainLine(pair[1]), pair])).values()];
  return [
    ...(pairs.length > 0 ? [{ kind: 'pairs' as const, pairs }] : []),
    ...prefaces.flatMap((div) => blocksOf(div, 'foreign')),
  ];
}
