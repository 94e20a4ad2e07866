const PLACE = /\{(\w+)\}/g;

/** Fills `{fonds}-{file}`. The result is undefined if a place has no value. */
export function fillTemplate(template: string, valueOf: (name: string) => string | undefined): string | undefined {
  let complete = true;
  const filled = template.replace(PLACE, (_, name: string) => {
    const value = valueOf(name);
    complete &&= value !== undefined;
    return value ?? '';
  });
  return complete ? filled : undefined;
}

export function templatePlaces(template: string): string[] {
  return [...template.matchAll(PLACE)].map((place) => place[1] ?? '');
}
