/** One line of at most `limit` characters, with an ellipsis where it was cut. For display only. */
export function shorten(text: string, limit: number): string {
  const line = text.includes('\n') ? text.replace(/\s*\n\s*/g, ' ') : text;
  if (line.length <= limit) return line;
  const characters = [...line];
  return characters.length <= limit ? line : `${characters.slice(0, limit - 1).join('')}…`;
}

/** Two texts, short enough for a message, from just before where they begin to differ. */
export function contrast(a: string, b: string): [string, string] {
  const first = [...a];
  const second = [...b];
  const differs = first.findIndex((character, at) => character !== second[at]);
  const same = differs < 0 ? first.length : differs;
  const excerpt = (characters: string[]): string =>
    shorten(same > 24 ? `…${characters.slice(same - 10).join('')}` : characters.join(''), 40);
  return [excerpt(first), excerpt(second)];
}
