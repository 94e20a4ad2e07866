// Sorts the elements of another system's description into a scheme's fields. What has no field is set aside, not dropped.
import { namesIn } from '../../../../i18n/label.ts';
import { EAD_NOTES, NAMES } from '../../../../core/schemes/ead-path.ts';
import type { Field } from '../../../../core/schemes/scheme.ts';
import { nameKey } from '../../../../core/text/name-key.ts';
import { plainLine } from '../../../../core/text/inline.ts';
import { writeProse, type Block } from '../../../../core/text/prose.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { asWritten } from '../../hierarchy/components/description.ts';
import {
  childrenOf,
  descendantsOf,
  hasOwnText,
  isElement,
  without,
  type XmlElement,
} from '../../readers/xml/element.ts';
import { blocksOf } from './block-content.ts';
import type { Crosswalk } from './crosswalk.ts';
import {
  asPhysdesc,
  containerIn,
  dateIn,
  digitalObjectsIn,
  languageName,
  measureIn,
  structuredDatesIn,
} from './did-values.ts';
import { markedText, wordsOf } from './inline-content.ts';
import { extentsIn, isMeasure, needStatements } from './extents.ts';
import { isHolderRole } from '../agents.ts';
import { tagsOf } from './tags.ts';

/** They only group other elements. `admininfo` and `add` are from EAD 1.0. */
const GROUPS = new Set(['did', 'dsc', 'descgrp', 'admininfo', 'add', 'controlaccess', 'physdescset']);
const ACCESS_POINTS = new Set([...NAMES.split(' '), 'title']);
/** They may hold their text directly, or in children that say more exactly what it is. */
const HOLDERS = new Set(['origination', 'repository', 'physdesc']);
const HEADINGS: Readonly<Record<string, string>> = {
  address: 'Address',
  fileplan: 'File plan',
  index: 'Index',
  legalstatus: 'Legal status',
  relations: 'Relations',
};

export class FieldFiller {
  /** What the scheme has no field for, by the element's name. */
  readonly unplaced: { readonly name: string; readonly element: XmlElement; readonly blocks: readonly Block[] }[] = [];
  /** The headings of groups, which say nothing of the unit. */
  readonly headings: string[] = [];
  readonly #values = new Map<Field, Plain[]>();
  readonly #tagged = new Set<string>();
  readonly #crosswalk: Crosswalk;
  readonly #byLabel: boolean;
  /** The unit has several extents, so each keeps its own details. */
  #hasStatements = false;

  /** With `byLabel`, an element's label counts for more than its name. */
  constructor(crosswalk: Crosswalk, byLabel: boolean) {
    this.#crosswalk = crosswalk;
    this.#byLabel = byLabel;
  }

  add(field: Field, value: Plain): void {
    const values = this.#values.get(field) ?? [];
    if (value !== '' && !values.includes(value)) this.#values.set(field, [...values, value]);
  }

  #tag(field: Field, element: XmlElement, parent?: XmlElement, text?: string): void {
    const { tagging } = this.#crosswalk;
    if (!tagging) return;
    const tags = this.#values.get(tagging) ?? [];
    for (const tag of tagsOf(element, field, parent, text)) {
      if (!this.#tagged.has(JSON.stringify(tag))) tags.push(tag);
      this.#tagged.add(JSON.stringify(tag));
    }
    if (tags.length > 0) this.#values.set(tagging, tags);
  }

  /** For what was set aside, once it has a field. */
  tagUnplaced(field: Field): void {
    for (const { element } of this.unplaced) this.#tag(field, element, element);
  }

  get values(): Map<string, Plain> {
    const together = (field: Field, values: readonly Plain[]): Plain => {
      if (field.repeatable || values.some((value) => typeof value !== 'string')) return asWritten(field, values);
      return values.join(field.type !== 'note' ? '; ' : field.ead?.at(-1)?.element === 'p' ? '\n\n' : '\n');
    };
    return new Map([...this.#values].map(([field, values]) => [field.key, together(field, values)]));
  }

  #labelled({ attributes }: XmlElement): Field | undefined {
    return this.#byLabel ? this.#crosswalk.labelled(attributes['label']) : undefined;
  }

  #setAside(element: XmlElement): void {
    const blocks = blocksOf(
      {
        ...element,
        name: 'odd',
        children: HEADINGS[element.name] && element.name !== 'address' ? element.children : [element],
      },
      'foreign',
    );
    const heading =
      Object.hasOwn(HEADINGS, element.name) && blocks[0]?.kind !== 'heading' ? HEADINGS[element.name] : undefined;
    if (blocks.length > 0)
      this.unplaced.push({
        name: element.name,
        element,
        blocks: heading ? [{ kind: 'heading', line: [{ text: heading }] }, ...blocks] : blocks,
      });
  }

  #put(field: Field | undefined, element: XmlElement, value?: string): void {
    if (!field) return this.#setAside(element);
    this.#tag(field, element, undefined, element.name === 'language' ? value : undefined);
    if (value !== undefined) return this.add(field, value);
    if (field.type === 'date') return this.add(field, dateIn(element));
    if (field.ead?.at(-1)?.element !== 'p') {
      const text = field.type === 'note' && !this.#byLabel ? measureIn(element) : markedText(element, 'foreign');
      return this.add(field, field.type === 'note' ? text : text.replaceAll('\n', ' '));
    }
    const blocks = blocksOf(element, 'foreign');
    const [first] = blocks;
    const labels = [...namesIn(field.label), ...(field.sourceLabel ? [field.sourceLabel] : [])].map(nameKey);
    const repeatsLabel =
      first?.kind === 'heading' && !this.#values.has(field) && labels.includes(nameKey(plainLine(first.line)));
    this.add(field, writeProse(repeatsLabel ? blocks.slice(1) : blocks));
  }

  /** The first title or code is the unit's own, and any more are its others. */
  #putName(element: XmlElement): void {
    const path = `did/${element.name}`;
    const field = this.#crosswalk.at(path, element.attributes);
    const isTaken = field !== undefined && !field.repeatable && this.#values.has(field);
    const isSecondary = /uri|url|ark|handle|doi/i.test(
      element.attributes['localtype'] ?? element.attributes['type'] ?? '',
    );
    this.#put(isTaken || isSecondary ? this.#crosswalk.at(path, { type: 'other' }) : field, element);
    for (const date of descendantsOf(element).filter(({ name }) => name === 'unitdate')) this.take(date);
  }

  #putHolder(element: XmlElement): void {
    const path = `did/${element.name}`;
    const whole = this.#crosswalk.at(path) ?? this.#crosswalk.within(path);
    const own = without(
      element,
      ({ name }) => name === 'address',
      (address) => this.#setAside(address),
    );
    const { holders } = this.#crosswalk;
    const fieldFor = ({ attributes }: XmlElement): Field | undefined => {
      const roles = [element.attributes['label'], attributes['role'], attributes['relator']];
      return element.name === 'origination' && roles.some(isHolderRole) ? holders : undefined;
    };
    if (hasOwnText(own)) return this.#put(fieldFor(childrenOf(own)[0] ?? own) ?? whole, own);
    for (const child of childrenOf(own).filter(({ name }) => name !== 'lb')) {
      const field = fieldFor(child) ?? this.#crosswalk.at(`${path}/${child.name}`, child.attributes);
      if (!field && /^(ext)?(ptr|ref)$/.test(child.name)) this.#setAside(child);
      else
        this.#put(field ?? whole, {
          ...child,
          attributes: { label: element.attributes['label'], ...child.attributes },
        });
    }
  }

  #putPhysdesc(physdesc: XmlElement): void {
    const field = this.#crosswalk.at('did/physdesc/extent');
    const statements = this.#hasStatements ? extentsIn(physdesc) : undefined;
    if (!field || !statements) return this.#putHolder(physdesc);
    for (const statement of statements) this.add(field, statement);
    for (const measure of childrenOf(physdesc).filter(isMeasure)) this.#tag(field, measure, physdesc);
    this.#putHolder(without(physdesc, isMeasure));
  }

  #putLanguages(element: XmlElement): void {
    const field = this.#crosswalk.at('did/langmaterial/language') ?? this.#crosswalk.within('did/langmaterial');
    const rest = without(
      element,
      ({ name }) => name === 'language',
      (language) =>
        this.#put(
          field,
          language,
          wordsOf(language).replace(/[.,]$/, '') || languageName(language.attributes['langcode'] ?? ''),
        ),
    );
    if (/[\p{L}\p{N}]/u.test(wordsOf(rest)))
      this.#put(this.#crosswalk.at('did/langmaterial'), element, markedText(element, 'foreign'));
  }

  /** Box 1, folder 2, box 2, folder 1 would lose its pairs in a field for boxes and one for folders. */
  #putContainers(containers: readonly XmlElement[]): void {
    const general = this.#crosswalk.at('did/container');
    const fields = containers.map(
      (container) => this.#labelled(container) ?? this.#crosswalk.at('did/container', container.attributes),
    );
    const areApart = !general || (!fields.includes(general) && new Set(fields).size === fields.length);
    for (const [at, container] of containers.entries()) {
      if (areApart) this.#put(fields[at], container);
      else this.#values.set(general, [...(this.#values.get(general) ?? []), containerIn(container)].filter(Boolean));
    }
  }

  #putStructuredDates(element: XmlElement): void {
    const field = this.#crosswalk.at('did/unitdate');
    const wordsIn = (text: string): string[] => text.split(' = ')[0]?.match(/[\p{L}\p{N}]+/gu) ?? [];
    const said = new Set((field && this.#values.get(field))?.flatMap((date) => wordsIn(String(date))));
    // EAD3 files often give one date both ways.
    const dates = structuredDatesIn(element).filter((date) => !wordsIn(date).every((word) => said.has(word)));
    for (const date of dates) this.#put(field, element, date);
  }

  takeAll(group: XmlElement): void {
    const isLater = ({ name }: XmlElement): boolean => name === 'unitdatestructured';
    const children = childrenOf(group);
    const physdescs = children.flatMap((child) =>
      child.name === 'physdescstructured' ? [asPhysdesc(child)] : child.name === 'physdesc' ? [child] : [],
    );
    this.#hasStatements ||= !this.#byLabel && needStatements(physdescs);
    for (const child of children) if (child.name !== 'container' && !isLater(child)) this.take(child);
    for (const child of children.filter(isLater)) this.#putStructuredDates(child);
    this.#putContainers(childrenOf(group, 'container'));
    if (hasOwnText(group)) this.#setAside({ ...group, children: group.children.filter((node) => !isElement(node)) });
  }

  take(whole: XmlElement): void {
    if (GROUPS.has(whole.name)) return this.takeAll(whole);
    const element = this.#byLabel
      ? without(
          whole,
          (inner) => this.#labelled(inner) !== undefined,
          (inner) => this.take(inner),
        )
      : whole;
    const { name, attributes } = element;
    const labelled = this.#labelled(element);
    const { links } = this.#crosswalk;
    if (labelled) this.#put(labelled, element);
    else if (name === 'head' || name === 'thead') this.headings.push(wordsOf(element));
    else if (name === 'unittitle' || name === 'unitid') this.#putName(element);
    else if (name === 'langmaterial') this.#putLanguages(element);
    else if (name === 'physdescstructured') this.#putPhysdesc(asPhysdesc(element));
    else if (name === 'physdesc') this.#putPhysdesc(element);
    else if (HOLDERS.has(name)) this.#putHolder(element);
    else if (links && /^dao(grp|set)?$/.test(name))
      for (const object of digitalObjectsIn(element)) this.add(links, object);
    else if (ACCESS_POINTS.has(name))
      this.#put(
        this.#crosswalk.at(`controlaccess/${name}`, attributes) ?? this.#crosswalk.at(`did/physdesc/${name}`),
        element,
      );
    else if (name === 'note' || name === 'didnote')
      this.#put(this.#crosswalk.at('note') ?? this.#crosswalk.at('odd'), element);
    else this.#put(this.#crosswalk.at(EAD_NOTES.includes(name) ? name : `did/${name}`, attributes), element);
  }
}
