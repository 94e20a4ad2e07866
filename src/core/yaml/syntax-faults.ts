import { error, type Fault } from '../problems/problem.ts';

const SLIPS: readonly (readonly [RegExp, Fault])[] = [
  [
    /^(<{7}|={7}|>{7})/,
    error('The file still has the marks of a merge conflict.', 'Keep the right version and delete the marked lines.'),
  ],
  [/^ *\t/, error('The line is indented with a tab.', 'Indent with spaces.')],
  [/^ *\u3000/, error('The line is indented with a full-width space.', 'Indent with ordinary spaces.')],
  [
    /^[^:#'"]*：/,
    error('The key ends in a full-width colon (：).', 'Type a half-width colon and a space after the key.'),
  ],
  [
    /^[\p{L}_ ]+:[^ \t]/u,
    error('There is no ordinary space after the colon.', 'Put a space between the colon and the value.'),
  ],
  [
    /^\s*(?:- |[^:#]+: +)\{#/,
    error('A value that starts with a name mark needs quotes.', 'Put the whole value in quotes: "{#name#}…".'),
  ],
  [
    /^\s*(?:- |[^:#]+: +)(?:[@`%]|\[[^\]]*\]\s*[^\s#])/,
    error('A value that starts with this sign needs quotes.', 'Put the whole value in quotes.'),
  ],
  [
    /^\s*[^:#]+: +[^"'[{|>\s].*:( |$)/,
    error('The value has a colon in it, which YAML takes for another key.', 'Put the whole value in quotes.'),
  ],
];

/** Names the usual slip behind a syntax error. Parsers often stumble one line after the slip itself. */
export function explainSyntax(source: string, line: number, reason: string): { fault: Fault; line: number } {
  const deepest = /maxDepth \((\d+)/.exec(reason)?.[1];
  if (deepest)
    return {
      fault: error(`Values are nested more than ${deepest} levels deep.`, 'Close the brackets, or lessen the indents.'),
      line,
    };
  const lines = source.split('\n');
  const conflict = lines.findIndex((text) => text.startsWith('<<<<<<<')) + 1;
  for (const suspect of [conflict, line, line - 1, line - 2]) {
    const slip = SLIPS.find(([pattern]) => pattern.test(lines[suspect - 1] ?? ''));
    if (slip) return { fault: slip[1], line: suspect };
  }
  const fix = 'Write one "key: value" a line, line up the indents, and close every quote and bracket.';
  return { fault: error(`This is not valid YAML: ${reason}.`, fix), line: Math.min(line, lines.length) };
}
