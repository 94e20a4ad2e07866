// A group with the role `link`, as a `dao`. Its parts `href`, `title` and `role` are attributes, and the rest describe it.
import { firstText, isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import { imageLinks, viewerUrl } from '../../../view/published-images.ts';
import type { PublishedField, PublishedUnit, View } from '../../../view/view.ts';
import { element, strictUri } from '../xml.ts';
import { DERIVED, FIELD, PART } from './marks.ts';
import { textXml } from './prose.ts';
import { linkAttributes, type EadVersion } from './version.ts';
import { isWebLink } from '../../../view/online.ts';

/** In the staff view: the public sees no part of it. */
export const isClosedLink = (value: Value): boolean =>
  isGroup(value) && [...value.parts.keys()].every((key) => value.internal?.includes(key));

/** Harvesters take any `dao` for a copy online, so one that is not on the web is a note. */
function offlineObjectXml(value: Value, field: PublishedField, version: EadVersion): string {
  const name = version === 3 ? 'emph' : 'p';
  const partXml = (text: Value, part?: PublishedField): string =>
    element(
      name,
      { altrender: part && PART + part.key, audience: part?.internal ? 'internal' : undefined },
      textXml(typeof text === 'string' ? text : showValue(text), name, version),
    );
  const parts = isGroup(value)
    ? field.parts.flatMap((part) => (value.parts.get(part.key) ?? []).map((text) => partXml(text, part)))
    : [partXml(value)];
  const audience = field.internal || isClosedLink(value) ? 'internal' : undefined;
  const attributes = { altrender: FIELD + field.key, audience };
  return version === 3
    ? element('didnote', attributes, parts.join(', '))
    : element('altformavail', attributes, parts.join(''));
}

/** What the record says of its scans, in EAD 2002. */
export function scanNotesXml(view: View, unit: PublishedUnit, notes: string): string {
  const url = viewerUrl(view, unit);
  if (url === undefined) return element('altformavail', {}, notes);
  return element('dao', linkAttributes(2002, url), element('daodesc', {}, notes));
}

export function digitalObjectXml(value: Value, field: PublishedField, version: EadVersion): string {
  if (!isWebLink(value)) return offlineObjectXml(value, field, version);
  const parts = isGroup(value) ? value.parts : new Map([['href', [value]]]);
  const stated = (key: string): string | undefined =>
    field.parts.some((part) => part.key === key && part.internal) ? undefined : firstText(parts, key);
  const href = stated('href');
  const title = stated('title');
  const role = stated('role');
  const inAttributes: Record<string, string | undefined> = {
    href: href && strictUri(href),
    title,
    role,
  };
  const notes = field.parts.flatMap(({ key, internal }) =>
    (parts.get(key) ?? [])
      // An attribute keeps neither a line break nor a mark.
      .filter((text) => text !== inAttributes[key] || /[\n\t]|\{/.test(showValue(text)) || text !== showValue(text))
      .map((text) =>
        element(
          'p',
          { altrender: PART + key, audience: internal ? 'internal' : undefined },
          textXml(typeof text === 'string' ? text : showValue(text), 'p', version),
        ),
      ),
  );
  const [caption, use] = [title, role].map((text) => text && showValue(text));
  const attributes = {
    ...linkAttributes(version, inAttributes['href']),
    ...(version === 3
      ? { daotype: 'unknown', linktitle: caption, localtype: use }
      : { 'xlink:title': caption, 'xlink:role': use }),
    altrender: FIELD + field.key,
    audience: field.internal || isClosedLink(value) ? 'internal' : undefined,
  };
  return element(
    'dao',
    attributes,
    notes.length > 0 ? element(version === 3 ? 'descriptivenote' : 'daodesc', {}, notes.join('')) : '',
  );
}

/** Where the site shows the unit's scans. */
export function imagesXml(view: View, unit: PublishedUnit, version: EadVersion): string[] {
  const audience = unit.scans?.files.every(({ internal }) => internal) ? 'internal' : undefined;
  return imageLinks(view, unit).map(({ url, title }) => {
    const named = version === 3 ? { daotype: 'derived', linktitle: title } : { 'xlink:title': title };
    return element('dao', { ...linkAttributes(version, url), ...named, altrender: DERIVED, audience }, '');
  });
}
