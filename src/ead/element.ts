import { escapeMarkup } from '../text/escape.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

export function openTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) tag += ` ${key}="${escapeMarkup(value)}"`;
  return `${tag}>`;
}

/** `content` is XML already. */
export function element(name: string, attributes: Attributes, content: string): string {
  return `${openTag(name, attributes)}${content}</${name}>`;
}

export function textElement(name: string, text: string | undefined, attributes: Attributes = {}): string {
  return text === undefined ? '' : element(name, attributes, escapeMarkup(text));
}
