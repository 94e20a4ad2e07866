/** V8 keeps a whole source for as long as any string that was cut from it. This gives a copy that stands alone. */
export const detached = (text: string): string =>
  text.length < 13 ? text : (JSON.parse(JSON.stringify(text)) as string);
