// Follows `container/@parent`, so that each `did` lists its containers from the outermost in.
import { childrenOf, isElement, type XmlElement, type XmlNode } from '../../readers/xml/element.ts';
import { isComponent, isInternal } from './components.ts';

const LONGEST_CHAIN = 8;

/** By their own ids, and by that of a component that stands for one container. Internal ones are not lent. */
function publicContainers(element: XmlElement, into: Map<string, XmlElement>): Map<string, XmlElement> {
  for (const child of childrenOf(element).filter((one) => !isInternal(one))) {
    const { id } = child.attributes;
    const dids = isComponent(child) ? childrenOf(child, 'did').filter((did) => !isInternal(did)) : [];
    const [named, second] = child.name === 'container' ? [child] : dids.flatMap((did) => childrenOf(did, 'container'));
    if (id && named && !second && !isInternal(named)) into.set(id, named);
    publicContainers(child, into);
  }
  return into;
}

function inChains(did: XmlElement, byId: ReadonlyMap<string, XmlElement>): XmlElement {
  const own = childrenOf(did, 'container');
  const parentOf = ({ attributes: { parent = '' } }: XmlElement): XmlElement | undefined => byId.get(parent.trim());
  if (!own.some(parentOf)) return did;
  const parents = new Set(own.map(parentOf));
  const listed: XmlElement[] = [];
  let previous: XmlElement[] = [];
  for (const innermost of own.filter((container) => !parents.has(container))) {
    const chain = [innermost];
    for (let above = parentOf(innermost); above && chain.length < LONGEST_CHAIN; above = parentOf(above))
      chain.unshift(above);
    listed.push(...chain.filter((container, at) => container !== previous[at]));
    previous = chain;
  }
  // Containers that name one another in a circle stay as they were.
  if (!own.every((container) => listed.includes(container)) || previous.length === LONGEST_CHAIN) return did;
  const lent = (container: XmlElement): XmlElement => {
    const { type, localtype } = container.attributes;
    return own.includes(container)
      ? container
      : { ...container, attributes: { ...(type && { type }), ...(localtype && { localtype }) } };
  };
  const others = did.children.filter((node) => !isElement(node) || node.name !== 'container');
  return { ...did, children: [...others, ...listed.map(lent)] };
}

export function withParentContainers(archdesc: XmlElement): XmlElement {
  const byId = publicContainers(archdesc, new Map());
  const visit = (element: XmlElement): XmlElement =>
    element.name === 'did'
      ? inChains(element, byId)
      : { ...element, children: element.children.map((node): XmlNode => (isElement(node) ? visit(node) : node)) };
  return byId.size === 0 ? archdesc : visit(archdesc);
}
