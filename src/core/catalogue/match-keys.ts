// Sorts the keys of a record or a group into the fields that they name.
import type { Phrase } from '../../i18n/message.ts';
import { suggest } from '../problems/suggest.ts';
import { nameInFiles } from '../../i18n/label.ts';
import { error, type ProblemSink } from '../problems/problem.ts';
import type { Field, Target } from '../schemes/scheme.ts';
import { isBlank, type YamlEntry, type MapNode, type YamlNode } from '../yaml/node.ts';

export interface Written {
  readonly line: number;
  readonly node: YamlNode;
}

export function suggestKey(key: string, fields: readonly Field[], others: readonly string[] = []): Phrase {
  const names = [...fields.flatMap((field) => [field.key, nameInFiles(field.label)]), ...others];
  return suggest(key, names);
}

function nest(path: readonly string[], { line, value }: YamlEntry): YamlEntry {
  const [key = '', ...rest] = path;
  return {
    key,
    line,
    value: rest.length === 0 ? value : { kind: 'map', line, entries: [nest(rest, { key, line, value })] },
  };
}

/** Keys for single boxes, such as `時間起` and `時間迄`, are put together under their field. */
export function matchKeys(
  entries: readonly YamlEntry[],
  find: (key: string) => Target | undefined,
  onUnknown: (entry: YamlEntry) => void,
  report: ProblemSink,
): Map<string, Written> {
  const written = new Map<string, Written>();
  const assembled = new Map<string, MapNode>();
  for (const entry of entries) {
    const target = find(entry.key);
    if (!target) {
      onUnknown(entry);
      continue;
    }
    if (isBlank(entry.value)) continue;
    const { field, path } = target;
    const earlier = written.get(field.key);
    const boxes = assembled.get(field.key);
    if (earlier && !(boxes && path.length > 0)) {
      const fault = error('field-given-twice', { line: earlier.line });
      report(fault, entry.line, field);
    } else if (path.length === 0) written.set(field.key, { line: entry.line, node: entry.value });
    else if (boxes) boxes.entries.push(nest(path, entry));
    else {
      const node: MapNode = { kind: 'map', line: entry.line, entries: [nest(path, entry)] };
      assembled.set(field.key, node);
      written.set(field.key, { line: entry.line, node });
    }
  }
  return written;
}
