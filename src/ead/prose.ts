import { escapeMarkup } from '../text/escape.ts';
import { readProse, type Line } from '../text/prose.ts';
import { element, textElement } from './element.ts';

/** Browsers forgive a stray `%`, `#` or bracket in an address; `xs:anyURI` does not. */
function strictUri(href: string): string {
  const { origin, href: whole } = new URL(href);
  const [address = '', ...fragments] = whole.replace(/%(?![\da-f]{2})/gi, '%25').split('#');
  const uri = fragments.length > 0 ? `${address}#${fragments.join('%23')}` : address;
  return uri.slice(0, origin.length) + uri.slice(origin.length).replace(/[[\]]/g, encodeURIComponent);
}

export function lineXml(line: Line): string {
  return line
    .map(({ text, isName, href }) => {
      if (href !== undefined)
        return textElement('extref', text, { 'xlink:type': 'simple', 'xlink:href': strictUri(href) });
      return isName ? textElement('persname', text) : escapeMarkup(text);
    })
    .join('');
}

/** A note as paragraphs and lists. */
export function proseXml(text: string): string {
  return readProse(text)
    .map(({ kind, lines }) =>
      kind === 'list'
        ? element('list', { type: 'marked' }, lines.map((line) => element('item', {}, lineXml(line))).join(''))
        : element('p', {}, lines.map(lineXml).join('<lb/>\n')),
    )
    .join('');
}
