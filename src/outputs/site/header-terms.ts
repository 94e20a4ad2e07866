// Import lists a finding aid's header under English terms of its own choosing, which readers get in their language.
import type { Line } from '../../core/text/inline.ts';
import { message, type Message, type MessageCode } from '../../i18n/message.ts';

/** Records hold these words, so they stay when a message is reworded. */
const CODES = new Map<string, MessageCode>([
  ['Identifier', 'site.header.identifier'],
  ['Title', 'site.header.title'],
  ['Author', 'site.header.author'],
  ['Sponsor', 'site.header.sponsor'],
  ['Edition', 'site.header.edition'],
  ['Publisher', 'site.header.publisher'],
  ['Address', 'site.header.address'],
  ['Date', 'site.header.date'],
  ['Number', 'site.header.number'],
  ['Series', 'site.header.series'],
  ['Encoding', 'site.header.encoding'],
  ['Language', 'site.header.language'],
  ['Rules', 'site.header.rules'],
  ['Rights', 'site.header.rights'],
  ['Revision', 'site.header.revision'],
  ['Maintained by', 'site.header.maintainer'],
  ['Also at', 'site.header.alsoAt'],
  ['Source', 'site.header.source'],
  ['Note', 'site.header.note'],
]);

/** Undefined for a term that an archivist wrote. */
export function headerTerm([first, ...rest]: Line): Message | undefined {
  const code = first && rest.length === 0 ? CODES.get(first.text) : undefined;
  return code && message(code);
}
