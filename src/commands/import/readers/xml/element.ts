// XML as an import sees it: names without prefixes, text decoded, and every element with its line.

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlNode[];
  readonly line: number;
}
export type XmlNode = XmlElement | string;

export const isElement = (node: XmlNode): node is XmlElement => typeof node !== 'string';

export function childrenOf({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.filter(isElement).filter(({ name }) => names.length === 0 || names.includes(name));
}

/** In document order, without the element itself. */
export function descendantsOf(element: XmlElement, into: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    if (!isElement(child)) continue;
    into.push(child);
    descendantsOf(child, into);
  }
  return into;
}

/** Whether it has words of its own, beside those in its children. */
export const hasOwnText = ({ children }: XmlElement): boolean =>
  children.some((node) => !isElement(node) && /\S/.test(node));

/** A copy without the descendants that `test` picks; `onRemoved` is told of each, with its parent. */
export function without(
  element: XmlElement,
  test: (descendant: XmlElement) => boolean,
  onRemoved?: (removed: XmlElement, parent: XmlElement) => void,
): XmlElement {
  const children = element.children.flatMap((node): XmlNode[] => {
    if (!isElement(node)) return [node];
    if (!test(node)) return [without(node, test, onRemoved)];
    onRemoved?.(node, element);
    return [];
  });
  return { ...element, children };
}
