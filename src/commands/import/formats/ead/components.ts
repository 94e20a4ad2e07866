// The shape of a finding aid: its components, and who may see each part.
import { childrenOf, isElement, without, type XmlElement } from '../../readers/xml/element.ts';

export const isComponent = ({ name }: XmlElement): boolean => /^c(\d\d)?$/.test(name);

/** Anything but a plain `external` counts, since when in doubt it is not public. */
export function isInternal({ attributes: { audience = '' } }: XmlElement): boolean {
  return !['', 'external'].includes(audience.trim().toLowerCase());
}

export interface Beneath {
  readonly element: XmlElement;
  /** It is marked internal itself, or lies in a `dsc` that is. */
  readonly isMarked: boolean;
}

/** The components next beneath an element, through `dsc` and whatever else stands between. */
export function componentsIn(element: XmlElement, isMarked = false): Beneath[] {
  return childrenOf(element).flatMap((child) =>
    isComponent(child)
      ? [{ element: child, isMarked: isMarked || isInternal(child) }]
      : child.name === 'did' || !child.children.some(isElement)
        ? []
        : componentsIn(child, isMarked || isInternal(child)),
  );
}

/** As it would be if nothing in it were marked internal. */
export const unmarked = (element: XmlElement): XmlElement => ({
  ...element,
  attributes: { ...element.attributes, audience: undefined },
  children: element.children.map((node) => (isElement(node) ? unmarked(node) : node)),
});

/** What a component says of itself. */
export const ownPart = (component: XmlElement): XmlElement => without(component, isComponent);
