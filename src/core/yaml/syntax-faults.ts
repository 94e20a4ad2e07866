import type { Phrase } from '../../i18n/message.ts';
import { error, type Fault } from '../problems/problem.ts';

const SLIPS: readonly (readonly [RegExp, Fault])[] = [
  [/^(<{7}|={7}|>{7})/, error('merge-conflict')],
  [/^ *\t/, error('tab-indent')],
  [/^ *\u3000/, error('full-width-indent')],
  [/^[^:#'"]*：/, error('full-width-colon')],
  [/^[\p{L}_ ]+:[^ \t]/u, error('no-space-after-colon')],
  [/^\s*(?:- |[^:#]+: +)\{#/, error('unquoted-name-mark')],
  [/^\s*(?:- |[^:#]+: +)(?:[@`%]|\[[^\]]*\]\s*[^\s#])/, error('unquoted-sign')],
  [/^\s*[^:#]+: +[^"'[{|>\s].*:( |$)/, error('unquoted-colon')],
];

/** Names the usual slip behind a syntax error. Parsers often stumble one line after the slip itself. */
export function explainSyntax(source: string, line: number, reason: Phrase): { fault: Fault; line: number } {
  const deepest = typeof reason === 'string' ? /maxDepth \((\d+)/.exec(reason)?.[1] : undefined;
  if (deepest)
    return {
      fault: error('nested-too-deep', { deepest }),
      line,
    };
  const lines = source.split('\n');
  const conflict = lines.findIndex((text) => text.startsWith('<<<<<<<')) + 1;
  for (const suspect of [conflict, line, line - 1, line - 2]) {
    const slip = SLIPS.find(([pattern]) => pattern.test(lines[suspect - 1] ?? ''));
    if (slip) return { fault: slip[1], line: suspect };
  }
  return { fault: error('invalid-yaml', { reason }), line: Math.min(line, lines.length) };
}
