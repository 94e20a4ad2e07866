// A scheme gives each field a path in EAD 2002. This is where EAD3 differs.
import type { EadPath, EadStep } from '../../../core/schemes/ead-path.ts';
import type { Attributes } from '../xml.ts';

export type EadVersion = 2002 | 3;

const RENAMED_ATTRIBUTES: Readonly<Record<string, string>> = { role: 'relator', type: 'localtype' };
const RENAMED_ELEMENTS: Readonly<Record<string, string>> = { archref: 'ref', note: 'odd' };

export function attributeIn(version: EadVersion, name: string): string {
  return (version === 3 && RENAMED_ATTRIBUTES[name]) || name;
}

export function stepIn(version: EadVersion, step: EadStep): EadStep {
  if (version === 2002) return step;
  const attributes = Object.entries(step.attributes).map(([name, value]) => [attributeIn(version, name), value]);
  return { element: RENAMED_ELEMENTS[step.element] ?? step.element, attributes: Object.fromEntries(attributes) };
}

const step = (element: string, attributes: EadStep['attributes'] = {}): EadStep => ({ element, attributes });

/** `holdsElements` says that the field's parts have elements of their own, which only a paragraph can hold. */
function moved(path: EadPath, holdsElements: boolean): EadPath {
  const [did, second, third] = path;
  if (did?.element === 'dao' && third) return [step('altformavail', third.attributes), ...path.slice(3)];
  if (did?.element !== 'did' || !second) return path;
  switch (second.element) {
    case 'note':
      return path.length > 3 || holdsElements ? path.slice(1) : [did, step('didnote', second.attributes)];
    case 'langmaterial':
      return third ? path : [did, step('didnote', second.attributes)];
    case 'origination':
      return third ? path : [...path, step('name')];
    case 'repository':
      return third ? path : [...path, step('corpname')];
    case 'physdesc': {
      if (!third) return path;
      if (['genreform', 'geogname'].includes(third.element)) return [step('controlaccess'), third];
      const { unit, type, ...attributes } = third.attributes;
      const kind = [third.element, type, unit].filter(Boolean).join(' ');
      return [did, step('physdesc', { ...second.attributes, ...attributes, type: kind })];
    }
    default:
      return path;
  }
}

export function pathIn(version: EadVersion, path: EadPath, holdsElements: boolean): EadPath {
  return version === 2002 ? path : moved(path, holdsElements).map((one) => stepIn(version, one));
}

export function linkAttributes(version: EadVersion, href: string | undefined): Attributes {
  return version === 3 ? { href } : { 'xlink:type': 'simple', 'xlink:href': href };
}
