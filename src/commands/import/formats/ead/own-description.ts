// One component of Fondsite's own EAD, whose elements name the fields that they came from.
import type { Setting } from '../../../../core/catalogue/restrictions/stated.ts';
import { DERIVED, FIELD, PART, readUnitMarks, STAFF_ONLY } from '../../../../outputs/exchange/ead/marks.ts';
import { attributeIn } from '../../../../outputs/exchange/ead/version.ts';
import { EAD_NOTES } from '../../../../core/schemes/ead-path.ts';
import { fieldOf, type Field, type Level } from '../../../../core/schemes/scheme.ts';
import { writeProse } from '../../../../core/text/prose.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { plainText } from '../../write/resolve-conflicts.ts';
import { asWritten, type Description } from '../../hierarchy/components/description.ts';
import { statedDate } from '../../hierarchy/components/stated-date.ts';
import { childrenOf, descendantsOf, isElement, type XmlElement, type XmlNode } from '../../readers/xml/element.ts';
import { blocksOf } from './block-content.ts';
import { isInternal, unmarked } from './components.ts';
import { noteOf, publicPart, readForeign, type ComponentValues } from './foreign-description.ts';
import { markedText } from './inline-content.ts';
import { Leftovers } from './leftovers.ts';
import type { Qualifiers } from '../../../../core/dates/qualifiers.ts';
import { dateQualifiersFrom } from './did-values.ts';
import { readDates } from '../../../../core/dates/read-dates.ts';
import { glossedDate, writeDate } from '../../../../core/dates/write-date.ts';
import { crosswalkOf } from './crosswalk.ts';
import { tagsOf } from './tags.ts';
import { normalOf } from '../../../../outputs/exchange/ead/date.ts';
import { showSpan, spanOf } from '../../../../core/dates/archival-date.ts';

const markOf = ({ attributes: { altrender = '' } }: XmlElement, prefix: string): string | undefined =>
  altrender.startsWith(prefix) ? altrender.slice(prefix.length) : undefined;

const partOf = (field: Field, element: XmlElement): Field | undefined =>
  field.parts.find(({ key }) => key === markOf(element, PART));

/** The record had no gloss where its wording says as much. */
function ownDate(text: string, normal: string | undefined, qualifiers: Qualifiers): string {
  const [asShown] = readDates(text).dates;
  const isDigits = asShown !== undefined && asShown.wording === undefined && showSpan(asShown) === text;
  const written = statedDate(text, isDigits && normalOf(spanOf(asShown)) === normal ? undefined : normal, qualifiers);
  const [only, second] = readDates(written).dates;
  return only?.wording !== undefined && !second ? writeDate(only) : written;
}

function simpleValue(element: XmlElement, field: Field): string {
  const { name, attributes } = element;
  if (name === 'note' || EAD_NOTES.includes(name)) return writeProse(blocksOf(element, 'own'));
  const text = markedText(element, 'own');
  if (field.type === 'date')
    return ['normal', 'calendar', 'datechar', 'certainty'].some((name) => name in attributes)
      ? ownDate(text, attributes['normal'], dateQualifiersFrom(element.attributes))
      : readDates(text).impossible
        ? glossedDate(text, undefined)
        : text;
  const kind =
    name === 'container' && field.ead?.at(-1)?.attributes['type'] === undefined
      ? (attributes['type'] ?? attributes['localtype'])
      : undefined;
  return kind === undefined ? text : `${kind} ${text}`;
}

/** The parts that stand in attributes. */
function attributeParts({ attributes }: XmlElement, field: Field): Record<string, string | undefined> {
  if (field.role === 'link')
    return {
      href: attributes['href'],
      title: attributes['title'] ?? attributes['linktitle'],
      role: attributes['role'] ?? attributes['localtype'],
    };
  const templates = Object.entries(field.ead?.at(-1)?.attributes ?? {});
  return Object.fromEntries(
    templates.flatMap(([name, template]) => {
      const key = /^\{(\w+)\}$/.exec(template)?.[1];
      return key === undefined ? [] : [[key, attributes[name] ?? attributes[attributeIn(3, name)]]];
    }),
  );
}

function groupValue(element: XmlElement, field: Field): Plain {
  const nodes = element.name === 'dao' ? childrenOf(element).flatMap(({ children }) => children) : element.children;
  const isPart = (node: XmlNode | undefined): boolean =>
    node !== undefined &&
    isElement(node) &&
    (partOf(field, node) !== undefined || node.attributes['altrender'] === DERIVED);
  // The first part has no element of its own, and a comma stands before each of the others.
  const bare = nodes.flatMap((node, at) =>
    isPart(node) ? [] : !isElement(node) && isPart(nodes[at + 1]) ? node.replace(/(，|,\s+)$/, '') : [node],
  );
  const inAttributes = attributeParts(element, field);
  const entries = field.parts.flatMap((part, at) => {
    const marked = nodes
      .filter(isElement)
      .filter((node) => partOf(field, node) === part)
      .map((node) => simpleValue(node, part));
    const isBare = at === (field.role === 'link' ? field.parts.length - 1 : 0);
    const texts = [isBare ? markedText(bare, 'own') : '', ...marked].filter(Boolean);
    const value = texts.length > 0 ? asWritten(part, texts) : inAttributes[part.key];
    return value ? [[part.key, value] as const] : [];
  });
  return Object.fromEntries(entries);
}

class OwnReader {
  readonly values = new Map<Field, Plain[]>();
  readonly tags: Plain[] = [];
  readonly withdrawn = new Set<string>();
  readonly kept: Description['kept'] = [];
  /** Elements that Fondsite did not write, and someone has added by hand. */
  readonly foreignNodes: XmlNode[] = [];
  readonly #level: Level;
  /** Fields that the export marked internal only because the gate hides them. They are not moved to `staff_only`. */
  readonly #gated: readonly string[];

  constructor(level: Level, gated: readonly string[]) {
    this.#level = level;
    this.#gated = gated;
  }

  #field(element: XmlElement, key: string, isAboveHidden: boolean): void {
    const isHidden = isAboveHidden || (isInternal(element) && !this.#gated.includes(key));
    const field = fieldOf(this.#level, key);
    if (!field || (isHidden && !field.staff)) {
      this.kept.push([field ? `${key} (internal)` : key, noteOf(element)]);
      this.withdrawn.add(key);
      return;
    }
    const said = field.type === 'group' ? (groupValue(element, field) as Record<string, Plain>) : {};
    // The export marks a relation's target because it is withheld, and the gate goes on hiding it.
    const staysClosed = (part: Field | undefined): boolean =>
      part !== undefined &&
      (part.staff ||
        this.#gated.includes(`${key}.${part.key}`) ||
        Object.entries(part.publicWhen ?? {}).some(([other, wanted]) => said[other] !== wanted));
    const open = field.staff
      ? element
      : publicPart(element, this.kept, (inner) => isInternal(inner) && !staysClosed(partOf(field, inner)));
    const value = field.type === 'group' ? groupValue(open, field) : simpleValue(open, field);
    if (field.type !== 'group') this.tags.push(...tagsOf(open, field));
    if (plainText(value) !== '') this.values.set(field, [...(this.values.get(field) ?? []), value]);
    else this.withdrawn.add(key);
  }

  read(parent: XmlElement, isAboveHidden: boolean): void {
    for (const node of parent.children) {
      if (!isElement(node)) {
        if (/\S/.test(node))
          this.foreignNodes.push({
            ...parent,
            name: 'p',
            attributes: isAboveHidden ? { audience: 'internal' } : {},
            children: [node],
          });
        continue;
      }
      const isHidden = isAboveHidden || isInternal(node);
      const key = markOf(node, FIELD);
      const mark = node.attributes['altrender'];
      const isOurs = (inner: XmlElement): boolean =>
        markOf(inner, FIELD) !== undefined || inner.attributes['altrender'] === DERIVED;
      if (key !== undefined) this.#field(node, key, isAboveHidden);
      else if (mark === STAFF_ONLY) {
        const [head] = childrenOf(node, 'head');
        const body = { ...node, children: node.children.filter((child) => child !== head) };
        this.kept.push([head ? markedText(head, 'own') : STAFF_ONLY, writeProse(blocksOf(body, 'own'))]);
      } else if (mark === DERIVED) continue;
      else if (descendantsOf(node).some(isOurs)) this.read(node, isHidden);
      else
        this.foreignNodes.push(isHidden ? { ...node, attributes: { ...node.attributes, audience: 'internal' } } : node);
    }
  }
}

/** Each statement of extent has an element to itself. */
const together = (field: Field, values: readonly Plain[]): Plain =>
  field.ead?.at(-1)?.element === 'extent' && field.type === 'note' && !field.repeatable
    ? values.map(plainText).join('\n')
    : asWritten(field, values);

/** `element` is without the components beneath it. */
export function readOwn(element: XmlElement, setting: Setting, leftovers: Leftovers): ComponentValues {
  const { level } = setting;
  const reader = new OwnReader(level, readUnitMarks(element.attributes['altrender'])?.gated?.split(';') ?? []);
  reader.read(element, false);
  const { kept, foreignNodes, withdrawn } = reader;
  const values = new Map([...reader.values].map(([field, own]) => [field.key, together(field, own)]));
  const { tagging } = crosswalkOf(level);
  const hasDerivedTags = tagging !== undefined && !values.has(tagging.key) && reader.tags.length > 0;
  if (hasDerivedTags) values.set(tagging.key, reader.tags);
  const children = foreignNodes.filter(
    (node) => isElement(node) && (node.name !== 'dsc' || /\S/.test(markedText(node, 'foreign'))),
  );
  const added =
    children.length === 0 ? undefined : readForeign({ ...element, attributes: {}, children }, setting, leftovers);
  for (const [key, value] of added?.values ?? []) {
    const field = fieldOf(level, key);
    const present = values.get(key);
    if (present === undefined) values.set(key, value);
    else if (value === '') continue;
    else if (field?.repeatable) values.set(key, [present, value].flat());
    else if (field?.type === 'note') values.set(key, `${plainText(present)}\n\n${plainText(value)}`);
    else kept.push([key, plainText(value)]);
  }
  for (const key of withdrawn) if (!values.has(key)) values.set(key, '');
  const hasHidden = (withdrawn.size > 0 || added?.wholeValues !== undefined) && descendantsOf(element).some(isInternal);
  const wholeValues = hasHidden ? readOwn(unmarked(element), setting, new Leftovers()).values : undefined;
  return { values, wholeValues, hasDerivedTags, kept: [...kept, ...(added?.kept ?? [])] };
}
