// What EAD's elements and attributes say of some words, as the values of a field with the role `tagging`.
import { EAD_NOTES, NAMES } from '../../../../core/schemes/ead-path.ts';
import type { Field } from '../../../../core/schemes/scheme.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { languageCode } from '../../../../outputs/exchange/language-codes.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { wordsOf } from './inline-content.ts';

/** These can run to pages, so their first words stand for them. */
const TYPED = [...EAD_NOTES, 'unittitle'];
const FIRST_WORDS = /^.{1,30}(?= |$)|^.{1,30}/u;
const OF_TERMS = ['role', 'source', 'id', 'normal', 'rules', 'type'];
const OF_MEASURES = ['type', 'unit'];
const PARTS = new Map<string, readonly string[]>([
  ...[...NAMES.split(' '), 'title'].map((name) => [name, OF_TERMS] as const),
  ...['extent', 'physfacet', 'dimensions'].map((name) => [name, OF_MEASURES] as const),
  ['language', ['langcode', 'scriptcode']],
  ['unitid', ['type', 'countrycode', 'repositorycode']],
  ['date', ['type', 'normal']],
  ['num', ['type']],
  ['abbr', ['normal']],
  ['expan', ['normal']],
  ['foreign', ['langcode']],
  ['bibref', []],
  ['archref', []],
  ...TYPED.map((name) => [name, ['type']] as const),
]);
/** The attributes that fill each part, in EAD 2002 and EAD3. */
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  role: ['role', 'relator'],
  id: ['authfilenumber', 'identifier'],
  type: ['type', 'localtype'],
  normal: ['normal', 'expan', 'abbr'],
  langcode: ['langcode', 'lang'],
};

const attributesFor = (part: string): readonly string[] => ATTRIBUTES[part] ?? [part];

export const isTagged = (element: string, attribute: string): boolean =>
  PARTS.get(element)?.some((part) => attributesFor(part).includes(attribute)) ?? false;

function detailsOf({ name, attributes }: XmlElement, text: string, field: Field): Record<string, string> {
  const usual = field.ead?.find(({ element }) => element === name)?.attributes ?? {};
  const pointsHome = attributes['source'] === 'local' && attributes['altrender'] !== undefined;
  const isImplied = (part: string, value: string): boolean =>
    usual[part] === value ||
    (part === 'type' && value === 'simple') ||
    (part === 'langcode' && languageCode(value) !== undefined && languageCode(value) === languageCode(text)) ||
    (pointsHome && (part === 'source' || part === 'id'));
  const entries = (PARTS.get(name) ?? []).flatMap((part) => {
    const value = attributesFor(part)
      .map((attribute) => attributes[attribute]?.trim())
      .find(Boolean);
    return value === undefined || isImplied(part, value) ? [] : [[part, value] as const];
  });
  return Object.fromEntries(entries);
}

function firstWordsOf(element: XmlElement): string {
  const holders = [element, ...descendantsOf(element)].filter(({ name }) => name !== 'head');
  const first = holders.flatMap(({ children }) => children).find((node) => typeof node === 'string' && /\S/.test(node));
  return FIRST_WORDS.exec(wordsOf(first === undefined ? [] : [first]))?.[0] ?? '';
}

/** For an element that went into `field`, and all inside it. `text` is its value, where that is not its words. */
export function tagsOf(element: XmlElement, field: Field, parent?: XmlElement, text?: string): Plain[] {
  const { name } = element;
  const inside = childrenOf(element).flatMap((child) => tagsOf(child, field, element));
  if (!PARTS.has(name) || field.type === 'date') return inside;
  const isTyped = TYPED.includes(name);
  if (isTyped && !(element.attributes['type'] ?? element.attributes['localtype'])) return inside;
  const words = isTyped ? firstWordsOf(element) : (text ?? wordsOf(element));
  const details = detailsOf(element, words, field);
  // An export writes these elements by itself.
  const comesBack = parent
    ? name === 'persname' || name === 'unitid' || parent.name === 'chronitem'
    : name === field.ead?.at(-1)?.element || name === 'name';
  if (words === '' || ((comesBack || isTyped) && Object.keys(details).length === 0)) return inside;
  return [{ text: words, field: field.key, element: name, ...details }, ...inside];
}
