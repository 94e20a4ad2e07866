// The EAD that the specifications print puts some fields in attributes, and tells others apart only by their order:
// `<c05 langmaterial="日文">` and `<dao id="03540035003 - 7" actuate="不開放">`.
import { fieldOf, type Field, type Level, type Scheme } from '../../../../core/schemes/scheme.ts';
import { findTerm } from '../../../../core/schemes/vocabulary.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { soundsRestricted } from '../../restrictions/words.ts';
import { childrenOf, descendantsOf, hasOwnText, without, type XmlElement } from '../../readers/xml/element.ts';
import { isLinkBehaviour } from './attributes.ts';
import { crosswalkOf } from './crosswalk.ts';
import { wordsOf } from './inline-content.ts';

type Stated = readonly [Field, Plain];

const SCAN_RANGE = /^(.+?)\s+[-–—~]\s+(\S+)$|^([^-\s]+)-(\d{1,4})$/;

const pathOf = ({ ead = [] }: Field): string => ead.map(({ element }) => element).join('/');

/** In another scheme `actuate` counts only if it plainly restricts, since systems write what they like there. */
function imageAccessIn(actuate: string, scheme: Scheme, level: Level): Stated[] {
  const field = fieldOf(level, scheme.access.images?.field ?? '');
  if (!field || actuate === '' || isLinkBehaviour(actuate)) return [];
  const isTerm = field.vocabulary !== undefined && findTerm(field.vocabulary, actuate) !== undefined;
  return scheme.numbered || isTerm || soundsRestricted(actuate) ? [[field, actuate]] : [];
}

/** The first scan's number, and then the last page or the count of pages, whichever the scheme has. */
function scansIn(id: string, level: Level): Stated[] {
  const { first = '', last, count } = level.scans ?? {};
  const [field, measure] = [first, last ?? count ?? ''].map((key) => fieldOf(level, key));
  if (!field || id === '') return [];
  const [, number = id, pages] = ((measure && SCAN_RANGE.exec(id)) || []).filter((piece) => piece !== undefined);
  return measure && pages !== undefined
    ? [
        [field, number],
        [measure, pages],
      ]
    : [[field, number]];
}

/** Unlabelled, one `daodesc` stands for each of the scheme's notes on the scans, in the scheme's order. */
function notesOnScans(dao: XmlElement, scheme: Scheme, level: Level): Map<XmlElement, Stated> {
  const inAttributes = [level.scans?.first, level.scans?.last, level.scans?.count, scheme.access.images?.field];
  const fields = level.fields.filter(
    (field) => pathOf(field).startsWith('dao/daodesc') && !inAttributes.includes(field.key),
  );
  const notes = childrenOf(dao, 'daodesc').filter(({ attributes }) => attributes['label'] === undefined);
  const [only] = fields;
  if (only && only.parts.length > 0)
    return new Map(
      notes.flatMap((note) => {
        const texts = childrenOf(note, 'p').map(wordsOf);
        const parts = only.parts.flatMap(({ key }, at) => (texts[at] ? [[key, texts[at]] as const] : []));
        return texts.length === only.parts.length ? [[note, [only, Object.fromEntries(parts)]] as const] : [];
      }),
    );
  if (notes.length !== fields.length || !notes.every((note) => hasOwnText(note) || note.children.length === 0))
    return new Map();
  return new Map(notes.flatMap((note, at) => (fields[at] ? [[note, [fields[at], wordsOf(note)]] as const] : [])));
}

/** One `userestrict` with a paragraph for each of the fields that share its `encodinganalog`, an access field among them. */
function restrictionsInOrder(element: XmlElement, scheme: Scheme, level: Level): Stated[] {
  const governing = fieldOf(level, scheme.access.images?.field ?? '');
  if (!governing || !/^user?restrict$/.test(element.name) || !pathOf(governing).startsWith('userestrict')) return [];
  const fields = level.fields.filter((field) => pathOf(field) === pathOf(governing) && field.marc === governing.marc);
  const texts = childrenOf(element, 'p').map(wordsOf);
  return fields.length > 1 && texts.length === fields.length ? fields.map((field, at) => [field, texts[at] ?? '']) : [];
}

/** Gives those values, and the component without the elements that they came from. */
export function readPrintedForm(
  component: XmlElement,
  scheme: Scheme,
  level: Level,
): { stated: Stated[]; rest: XmlElement } {
  const inside = descendantsOf(component);
  const objects = inside.filter(({ name }) => name.startsWith('dao'));
  const stated = objects.flatMap(({ attributes }) => imageAccessIn(attributes['actuate']?.trim() ?? '', scheme, level));
  const language = crosswalkOf(level).at('did/langmaterial/language');
  const spoken = component.attributes['langmaterial']?.trim();
  if (language && spoken) stated.push([language, spoken]);
  if (!scheme.numbered) return { stated, rest: component };
  const read = new Set<XmlElement>();
  for (const dao of objects.filter(({ name }) => name === 'dao')) {
    stated.push(...scansIn(dao.attributes['id']?.trim() ?? '', level));
    for (const [note, value] of notesOnScans(dao, scheme, level)) {
      read.add(note);
      stated.push(value);
    }
  }
  for (const element of inside) {
    const restrictions = restrictionsInOrder(element, scheme, level);
    if (restrictions.length > 0) read.add(element);
    stated.push(...restrictions);
  }
  return { stated, rest: without(component, (element) => read.has(element)) };
}
