/** V8 keeps a joined string as a tree of its pieces, and walks it at every use. This makes it join them now. */
export function flattened(text: string): string {
  Number(text);
  return text;
}
