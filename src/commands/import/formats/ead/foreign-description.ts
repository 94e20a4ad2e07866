// One component of another system's finding aid.
import type { Setting } from '../../../../core/catalogue/restrictions/stated.ts';
import { writeProse, type Block } from '../../../../core/text/prose.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import type { Description } from '../../hierarchy/components/description.ts';
import { descendantsOf, hasOwnText, without, type XmlElement } from '../../readers/xml/element.ts';
import { keptAttributes } from './attributes.ts';
import { blocksOf } from './block-content.ts';
import { isInternal } from './components.ts';
import { crosswalkOf } from './crosswalk.ts';
import { FieldFiller } from './field-filler.ts';
import type { Leftovers } from './leftovers.ts';
import { readPrintedForm } from './printed-form.ts';

export interface ComponentValues extends Pick<Description, 'values' | 'kept'> {
  readonly wholeValues?: ReadonlyMap<string, Plain>;
  /** Fondsite's own export did not list the tags, so they were read from its elements. */
  readonly hasDerivedTags?: boolean;
}

/** All of an element's text as one note. It is for staff, so being complete matters more than layout. */
export function noteOf(element: XmlElement): string {
  const addresses = [element, ...descendantsOf(element)].flatMap(({ name, attributes }) =>
    name.startsWith('dao')
      ? [attributes['title'] ?? attributes['linktitle'], attributes['href']].filter(Boolean).join(': ')
      : [],
  );
  return [writeProse(blocksOf({ ...element, attributes: {} }, 'foreign')), ...addresses].filter(Boolean).join('\n\n');
}

/** The element without its internal parts, which go to `kept`. One inside a sentence is kept with the sentence. */
export function publicPart(element: XmlElement, kept: Description['kept'], isHidden = isInternal): XmlElement {
  return without(element, isHidden, (hidden, parent) => {
    const whole = hasOwnText(parent) ? parent : hidden;
    kept.push([`${whole.name} (internal)`, noteOf(whole)]);
  });
}

/** Gives the values, and adds to `kept` what the scheme has not even a catch-all for. */
function fill(
  element: XmlElement,
  { scheme, level }: Setting,
  header: readonly Block[],
  kept: Description['kept'],
  leftovers?: Leftovers,
): Map<string, Plain> {
  const crosswalk = crosswalkOf(level);
  const filler = new FieldFiller(crosswalk, level.identifier !== undefined);
  const { stated, rest } = readPrintedForm(element, scheme, level);
  filler.takeAll(rest);
  for (const [field, value] of stated) filler.add(field, value);
  const setAside = (type: string, name: string, text: string): void => {
    const field = crosswalk.at('odd', { type });
    const isCatchAll = field?.ead?.[0]?.attributes['type'] === type;
    if (text === '') return;
    if (isCatchAll) filler.add(field, text);
    else kept.push([name, text]);
    leftovers?.count(isCatchAll ? field.key : 'staff_only', name);
  };
  for (const { name, blocks } of filler.unplaced.toSorted(
    (a, b) => Number(a.blocks[0]?.kind === 'heading') - Number(b.blocks[0]?.kind === 'heading'),
  ))
    setAside('further', name, writeProse(blocks));
  const further = crosswalk.at('odd', { type: 'further' });
  if (further) filler.tagUnplaced(further);
  for (const heading of filler.headings) setAside('headings', 'head', heading);
  setAside('header', 'header', writeProse(header));
  return filler.values;
}

/**
 * `element` is without the components beneath it. `header` is what the finding aid says of itself, for the top unit,
 * and `wholeHeader` is the same with its internal parts.
 */
export function readForeign(
  element: XmlElement,
  setting: Setting,
  leftovers: Leftovers,
  header: readonly Block[] = [],
  wholeHeader = header,
): ComponentValues {
  const kept: Description['kept'] = [];
  const open = publicPart(element, kept);
  const hasHidden = kept.length > 0 || wholeHeader !== header;
  for (const [name] of kept) leftovers.count('staff_only', name);
  const values = fill(open, setting, header, kept, leftovers);
  for (const { name, text, isShared } of keptAttributes(element, crosswalkOf(setting.level).tagging !== undefined)) {
    leftovers.count('staff_only', name);
    if (isShared) leftovers.share(name, text);
    else kept.push([name, text]);
  }
  if (!hasHidden) return { values, kept };
  // What an earlier import published, and this file marks internal, must be taken back.
  const wholeValues = fill(element, setting, wholeHeader, []);
  for (const key of wholeValues.keys()) if (!values.has(key)) values.set(key, '');
  return { values, kept, wholeValues };
}
