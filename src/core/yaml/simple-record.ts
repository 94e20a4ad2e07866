// Most records are only `key: value` lines and lists of such values. Those are read here, several times quicker than
// by a whole parser, which gets everything else and so gives every message. A test holds the two to the same result.
import type { YamlEntry, MapNode, YamlNode } from './node.ts';

/** Any character that YAML might take for more than text, or refuse. */
const UNUSUAL = /[^\n\x20-\x7E\xA1-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD]|[ :]#| \n| $/;
const KEY = /^[\w\u3400-\u9FFF]{1,100}$/;
const PLAIN = /^(?![-?:,[\]{}#&*!|>'"%@` ]|(?:~|null|Null|NULL)$)[^:]+(?::[^ :][^:]*)*$/;
const QUOTED = /^(?:'[^']+'|"[^"\\]+")$/;
const ITEM = /^ *- /;

/** Interned keys, which V8 compares by address. */
const keys = new Map<string, string>();

function keyFor(written: string): string | undefined {
  const known = keys.get(written);
  if (known !== undefined || !KEY.test(written)) return known;
  if (keys.size < 1000) keys.set(written, written);
  return written;
}

function textNode(written: string, line: number): YamlNode | undefined {
  if (PLAIN.test(written)) return { kind: 'text', line, text: written };
  return QUOTED.test(written) ? { kind: 'text', line, text: written.slice(1, -1) } : undefined;
}

/** Undefined if the text is anything else. */
export function simpleRecord(source: string): MapNode | undefined {
  if (source.length > 20_000 || UNUSUAL.test(source)) return undefined;
  const lines = source.split('\n');
  const entries: YamlEntry[] = [];
  if (lines.at(-1) === '') lines.pop();
  for (let at = 0; at < lines.length;) {
    const text = lines[at] ?? '';
    const line = ++at;
    const colon = text.indexOf(':');
    const key = keyFor(text.slice(0, Math.max(colon, 0)));
    if (key === undefined || entries.some((entry) => entry.key === key)) return undefined;
    let value = text[colon + 1] === ' ' ? textNode(text.slice(colon + 2), line) : undefined;
    const bullet = colon === text.length - 1 ? ITEM.exec(lines[at] ?? '')?.[0] : undefined;
    if (bullet !== undefined) {
      value = { kind: 'list', line: line + 1, items: [], bracketed: false };
      for (let next = lines[at]; next?.startsWith(bullet); next = lines[at]) {
        at++;
        const item = textNode(next.slice(bullet.length), at);
        if (!item) return undefined;
        value.items.push(item);
      }
    }
    if (!value) return undefined;
    entries.push({ key, line, value });
  }
  return entries.length > 0 ? { kind: 'map', line: 1, entries } : undefined;
}
