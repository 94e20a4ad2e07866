// The elements of a `did` whose value is more than their text.
import type { Plain } from '../../../../core/yaml/node.ts';
import { writeProse } from '../../../../core/text/prose.ts';
import { statedDate } from '../../hierarchy/components/stated-date.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { blocksOf } from './block-content.ts';
import { markedText, wordsOf } from './inline-content.ts';
import { LUNAR_CALENDAR } from '../../../../outputs/exchange/ead/date.ts';
import type { Qualifiers } from '../../../../core/dates/qualifiers.ts';
import { readDates } from '../../../../core/dates/read-dates.ts';

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'code' });
/** Labels that say no more than the field's own. */
const PLAIN_LABEL =
  /^(physical )?(extent|description|location|quantity|size|dimensions|abstract|note)s?:?$|^description physique$/i;

export function languageName(code: string): string {
  return /^[a-z]{2,3}([-_][a-z\d]{2,8})?$/i.test(code) ? (LANGUAGES.of(code.replace('_', '-')) ?? code) : code;
}

function withBulk(wording: string, { attributes }: XmlElement): string {
  const isBulk = (attributes['unitdatetype'] ?? attributes['type']) === 'bulk';
  return isBulk && wording !== '' && !/bulk|predominant/i.test(wording) ? `bulk ${wording}` : wording;
}

/** Without those that go without saying. */
export function dateQualifiersFrom(attributes: XmlElement['attributes']): Qualifiers {
  const stated = (name: string, usual: RegExp): string | undefined => {
    const text = attributes[name]?.trim().toLowerCase();
    return text && !usual.test(text) ? text : undefined;
  };
  const isLunar = attributes['calendar'] === LUNAR_CALENDAR;
  return {
    kind: stated('datechar', /^(creation|création|created|single|inclusive|bulk)$/),
    certainty: isLunar
      ? undefined
      : stated('certainty', /^(certain|exact)$/)?.replace(/^(circa|ca?\.?|approx.*)$/, 'approximate'),
    calendar: isLunar ? undefined : stated('calendar', /^gr[eé]gori/)?.replace(/^julien$/, 'julian'),
  };
}

function withEra(wording: string, { attributes }: XmlElement): string {
  const isEarly = /^bce?$/i.test(attributes['era'] ?? '') && wording !== '';
  return isEarly && (readDates(wording).dates[0]?.end ?? 0) >= 0 && /\d$/.test(wording) ? `${wording} BCE` : wording;
}

export const dateIn = (element: XmlElement): string =>
  statedDate(
    withEra(withBulk(wordsOf(element), element), element),
    element.attributes['normal'],
    dateQualifiersFrom(element.attributes),
  );

/** EAD3's `unitdatestructured`: single dates, ranges, and sets of them. */
export function structuredDatesIn(structured: XmlElement): string[] {
  const standard = ({ attributes }: XmlElement, end: 'notbefore' | 'notafter'): string | undefined =>
    attributes['standarddate'] ?? attributes[end];
  return descendantsOf(structured).flatMap((element) => {
    if (element.name !== 'datesingle' && element.name !== 'daterange') return [];
    const ends = element.name === 'daterange' ? childrenOf(element) : [element];
    const [first, last = first] = ends;
    const wording = ends.map(wordsOf).filter(Boolean).join('-');
    const normal =
      first &&
      last &&
      `${standard(first, 'notbefore') ?? wordsOf(first)}~${standard(last, 'notafter') ?? wordsOf(last)}`;
    return statedDate(
      withEra(withBulk(wording, structured), structured),
      normal === '~' ? undefined : normal,
      dateQualifiersFrom(structured.attributes),
    );
  });
}

/** `Reel 3`. */
export function containerIn(element: XmlElement): string {
  const { type, localtype, label } = element.attributes;
  const kind = (localtype ?? type ?? (/\d/.test(label ?? '') ? undefined : label) ?? '').trim();
  return containerText(kind, markedText(element, 'foreign'));
}

export function containerText(kind: string, number: string): string {
  return kind === '' || number.toLowerCase().startsWith(kind.toLowerCase())
    ? number
    : `${kind.charAt(0).toUpperCase()}${kind.slice(1)} ${number}`.trim();
}

/** A bare number says nothing without its unit or its label. */
export function measureIn(element: XmlElement): string {
  const { unit, type, label } = element.attributes;
  const text = markedText(element, 'foreign');
  const isBare = /^[\d\s.,x×]+$/.test(text);
  const measure = isBare && (unit ?? (label ? undefined : type)) ? `${text} ${unit ?? type}` : text;
  return text !== '' && label?.trim() && !PLAIN_LABEL.test(label.trim())
    ? `${label.trim().replace(/\s*:$/, '')}: ${measure}`
    : measure;
}

/** EAD3's `physdescstructured`, as the `physdesc` that EAD 2002 would have. */
export function asPhysdesc(structured: XmlElement): XmlElement {
  const amount = childrenOf(structured, 'quantity', 'unittype').flatMap(({ children }) => [...children, ' ']);
  const others = childrenOf(structured).filter(({ name }) => name !== 'quantity' && name !== 'unittype');
  const extent = { ...structured, name: 'extent', attributes: {}, children: amount };
  const children = others.map((other) => (other.name === 'descriptivenote' ? { ...other, name: 'extent' } : other));
  return { ...structured, name: 'physdesc', children: [extent, ...children] };
}

/** One for a `dao`, and one for each in a group of them. The group's description goes with the first. */
export function digitalObjectsIn(element: XmlElement): Plain[] {
  const inside = descendantsOf(element).filter(({ name }) => ['dao', 'daoloc', 'extrefloc', 'refloc'].includes(name));
  const notesOf = (holder: XmlElement): string[] =>
    childrenOf(holder)
      .filter((child) => !inside.includes(child))
      .map((note) => writeProse(blocksOf(note, 'foreign')))
      .concat(wordsOf(holder.children.filter((node) => typeof node === 'string')))
      .filter(Boolean);
  return (inside.length > 0 ? inside : [element]).flatMap((object, at) => {
    const { href, entityref, role, linkrole, title, linktitle } = object.attributes;
    const caption = (title ?? linktitle ?? (at === 0 ? element.attributes['title'] : undefined))?.trim();
    const notes = [...(at === 0 && object !== element ? notesOf(element) : []), ...notesOf(object)].filter(
      (note) => note !== caption,
    );
    // A description of one line is a caption, where there is no other.
    const promoted = !caption && notes.length === 1 && !notes[0]?.includes('\n') ? notes.pop() : undefined;
    const parts = {
      href: (href ?? entityref)?.trim(),
      title: caption || promoted,
      role: role ?? linkrole,
      note: notes.join('\n\n'),
    };
    const filled = Object.entries(parts).filter((entry): entry is [string, string] => Boolean(entry[1]));
    return filled.length > 0 ? [Object.fromEntries(filled)] : [];
  });
}
