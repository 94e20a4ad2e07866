import { HEADER_TERMS } from '../../core/catalogue/header-terms.ts';
import type { Line } from '../../core/text/inline.ts';
import { message, type Message } from '../../i18n/message.ts';

const CODES = new Map(HEADER_TERMS.map(({ term, code }) => [term, code]));

/** Undefined for a term that an archivist wrote. */
export function headerTerm([first, ...rest]: Line): Message | undefined {
  const code = first && rest.length === 0 ? CODES.get(first.text) : undefined;
  return code && message(code);
}
