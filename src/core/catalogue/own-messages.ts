// A file of a catalogue's `messages/`: lines of `key: text`, and the labels of schemes by their English.
import { listOf, type MessageCode, type Translation } from '../../i18n/message.ts';
import { messages as ENGLISH_MESSAGES } from '../../i18n/messages/en.ts';
import { paramsOf } from '../../i18n/template-params.ts';
import { error, warning, type Fault, type ProblemSink } from '../problems/problem.ts';
import { suggest } from '../problems/suggest.ts';
import type { MapNode, YamlEntry } from '../yaml/node.ts';

const LABELS = 'labels';

const isCode = (key: string): key is MessageCode => Object.hasOwn(ENGLISH_MESSAGES, key);

/** `site:` with `search:` beneath it is another way to write `site.search:`. */
const flatten = (entry: YamlEntry): YamlEntry[] =>
  entry.value.kind === 'map' && !isCode(entry.key)
    ? entry.value.entries.flatMap((inner) => flatten({ ...inner, key: `${entry.key}.${inner.key}` }))
    : [entry];

/** Some parameters are there for languages other than English. */
const knownParams = (code: MessageCode, shipped: readonly Translation[]): string[] => [
  ...new Set(
    shipped.flatMap(({ messages }) => {
      const template = messages[code];
      return typeof template === 'string' ? paramsOf(template, 'en') : [];
    }),
  ),
];

function templateFault(text: string, language: string, known: readonly string[]): Fault | undefined {
  let used: string[];
  try {
    used = paramsOf(text, language);
  } catch {
    return error('message-malformed');
  }
  const name = used.find((one) => !known.includes(one));
  if (name === undefined) return undefined;
  return error('message-unknown-param', { name, count: known.length, known: listOf(known.map((one) => `{${one}}`)) });
}

export function readOwnMessages(
  node: MapNode,
  language: string,
  shipped: readonly Translation[],
  report: ProblemSink,
): Translation {
  const messages: Partial<Record<MessageCode, string>> = {};
  const labels: [string, string][] = [];
  for (const { key, line, value } of node.entries.flatMap(flatten)) {
    if (value.kind !== 'text') report(error('message-not-text'), line, key);
    // A line that is not yet translated.
    else if (value.text === '') continue;
    else if (key.startsWith(`${LABELS}.`)) labels.push([key.slice(LABELS.length + 1), value.text]);
    else if (!isCode(key))
      report(warning('message-unknown', { suggestion: suggest(key, Object.keys(ENGLISH_MESSAGES)) }), line, key);
    else {
      const fault = templateFault(value.text, language, knownParams(key, shipped));
      if (fault) report(fault, line, key);
      else messages[key] = value.text;
    }
  }
  return { messages, labels: Object.fromEntries(labels) };
}
