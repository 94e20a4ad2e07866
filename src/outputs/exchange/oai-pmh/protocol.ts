// What the responder and the static lists both say in OAI-PMH's terms.
import { schemaAt, textElement, type Attributes } from '../xml.ts';

export const OAI_NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';

export const OAI_ROOT: Attributes = { xmlns: OAI_NAMESPACE, ...schemaAt(OAI_NAMESPACE, `${OAI_NAMESPACE}OAI-PMH.xsd`) };

/** An element on a line for each entry. */
export const elementLines = (entries: Readonly<Record<string, string | undefined>>, prefix = ''): string =>
  Object.entries(entries).reduce((xml, [name, text]) => `${xml}${textElement(prefix + name, text)}\n`, '\n');

/** The protocol allows few characters in a set's name, and harvesters often mangle a `%` in a token. */
export const tildeEncoded = (text: string): string =>
  encodeURIComponent(text).replaceAll('~', '%7E').replaceAll('%', '~');
