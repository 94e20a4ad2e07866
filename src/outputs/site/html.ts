// Text and attributes as HTML, escaped just as Astro escapes them.

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&#39;',
  '"': '&quot;',
};
const entityFor = (sign: string): string => ENTITIES[sign] ?? '';
export const escapeText = (text: string): string => (/[&<>'"]/.test(text) ? text.replace(/[&<>'"]/g, entityFor) : text);

/** HTML's boolean attributes. */
const SWITCHES = new Set(
  'async autofocus autoplay checked controls default defer disabled inert loop muted open playsinline readonly required reversed selected'.split(
    ' ',
  ),
);

export function attributeHtml(value: unknown, name: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'object') throw new Error(`The attribute ${name} must be given as text.`);
  if (SWITCHES.has(name) || (typeof value === 'boolean' && (name === 'hidden' || name === 'download')))
    return value ? ` ${name}` : '';
  const text = String(value);
  return text === '' ? ` ${name}` : ` ${name}="${/[&"]/.test(text) ? text.replace(/[&"]/g, entityFor) : text}"`;
}

export function attributesHtml(props: Readonly<Record<string, unknown>>): string {
  let html = '';
  for (const name in props) html += attributeHtml(props[name], name);
  return html;
}
