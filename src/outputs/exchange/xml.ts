import { escapeMarkup } from '../../core/text/escape.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

export function openTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${escapeMarkup(value)}"`;
  }
  return `${tag}>`;
}

/** `content` is XML already. */
export function element(name: string, attributes: Attributes, content: string): string {
  return `${openTag(name, attributes)}${content}</${name}>`;
}

export function textElement(name: string, text: string | undefined, attributes: Attributes = {}): string {
  return text === undefined ? '' : element(name, attributes, escapeMarkup(text));
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** Tells a harvester where the schema of a namespace lies. */
export const schemaAt = (namespace: string, location: string): Attributes => ({
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:schemaLocation': `${namespace} ${location}`,
});

/** Browsers forgive a stray `%`, `#`, bracket or colon in an address; `xs:anyURI` does not. */
export function strictUri(href: string): string {
  const isWeb = /^https?:\/\//i.test(href) && URL.canParse(href);
  // An address is left as it was written, unless its host needs putting in order.
  const whole = isWeb && !/^\w+:\/\/[\w.-]+(:\d+)?([/?#]|$)/.test(href) ? new URL(href).href : href;
  const [address = '', ...fragments] = whole.replace(/%(?![\da-f]{2})/gi, '%25').split('#');
  const uri = fragments.length > 0 ? `${address}#${fragments.join('%23')}` : address;
  const start = isWeb ? (/^\w+:\/\/[^/?#]*/.exec(uri)?.[0].length ?? 0) : 0;
  const rest = uri.slice(start).replace(/[[\]]/g, encodeURIComponent);
  const isSound = isWeb || /^[a-z][a-z\d+.-]*:(?!\/\/[^/]*[:@])/i.test(rest);
  return uri.slice(0, start) + (isSound ? rest : rest.replace(/[:@]/g, encodeURIComponent));
}
