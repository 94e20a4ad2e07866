// Attributes that no field holds. They are kept for staff, since they may be barcodes or the numbers of other systems.
import { shorten } from '../../../../core/text/shorten.ts';
import { descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { isComponent } from './components.ts';
import { wordsOf } from './inline-content.ts';
import { isTagged } from './tags.ts';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Attributes that need no keeping: they are for layout or cross-references, or are read elsewhere. */
const NOT_KEPT = words(
  'audience href linktype render schemalocation nonamespaceschemalocation level otherlevel cols colname colnum colwidth colsep rowsep frame align valign listtype numeration standarddate parent tpattern',
);
const SPENT_ON: Readonly<Record<string, ReadonlySet<string>>> = {
  unitdate: words('normal datechar certainty'),
  container: words('type localtype'),
  list: words('type'),
  ref: words('target type'),
  ptr: words('target type'),
  dao: words('title linktitle role type'),
  daoloc: words('title linktitle role type'),
  extref: words('type'),
  extptr: words('type title'),
};
/** They repeat from one component to the next, so the top unit keeps each value once. */
const SHARED = words(
  'label encodinganalog altrender source rules era calendar type unitdatetype daotype coverage physdescstructuredtype langcode',
);

/** The values that EAD and XLink give `show` and `actuate`. The specifications put a restriction there instead. */
export const isLinkBehaviour = (value: string): boolean =>
  /^(?:(?:show|actuate)?(?:other|none)|new|replace|embed|on(?:load|request)|auto|user)$/i.test(value.trim());

export interface KeptAttribute {
  readonly name: string;
  readonly text: string;
  readonly isShared: boolean;
}

export const SOURCE_ID = 'c/@id';

export function keptAttributes(description: XmlElement, hasTagging = false): KeptAttribute[] {
  return [description, ...descendantsOf(description)].flatMap((element) => {
    const owner = isComponent(element) ? 'c' : element.name;
    return Object.entries(element.attributes).flatMap(([key, value = '']) => {
      const isSpent =
        NOT_KEPT.has(key) ||
        (hasTagging && isTagged(owner, key)) ||
        (Object.hasOwn(SPENT_ON, owner) && SPENT_ON[owner]?.has(key)) ||
        (['show', 'actuate'].includes(key) && isLinkBehaviour(value)) ||
        (key === 'langcode' && wordsOf(element) === '') ||
        // The specifications put scan numbers in a `dao`'s id.
        (key === 'id' && owner !== 'c' && owner !== 'dao');
      if (isSpent || value.trim() === '') return [];
      const isShared = SHARED.has(key) && !(owner === 'container' && /\d/.test(value));
      const about = isShared || element === description ? '' : shorten(wordsOf(element), 60);
      return [{ name: `${owner}/@${key}`, text: (about === '' ? '' : `${about}: `) + value.trim(), isShared }];
    });
  });
}
