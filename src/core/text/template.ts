const PLACE = /\{(\w+)\}/g;

/** Caches each template split into text and placeholders. The schemes have few templates. */
const split = new Map<string, readonly string[]>();

/** Fills `{fonds}-{file}`. The result is undefined if a placeholder has no value. */
export function fillTemplate(template: string, valueOf: (name: string) => string | undefined): string | undefined {
  let pieces = split.get(template);
  if (!pieces) {
    pieces = template.split(PLACE);
    split.set(template, pieces);
  }
  let filled = pieces[0] ?? '';
  for (let at = 1; at < pieces.length; at += 2) {
    const value = valueOf(pieces[at] ?? '');
    if (value === undefined) return undefined;
    filled += value + pieces[at + 1];
  }
  return filled;
}

export function templatePlaces(template: string): string[] {
  return [...template.matchAll(PLACE)].map((place) => place[1] ?? '');
}
