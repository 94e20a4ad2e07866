// A group with the role `link`, as a `dao`. Its parts `href`, `title` and `role` are attributes, and the rest describe it.
import { firstText, isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import { imageLinks } from '../../../view/published-images.ts';
import type { PublishedField, PublishedUnit, View } from '../../../view/view.ts';
import { element, strictUri } from '../xml.ts';
import { DERIVED, FIELD, PART } from './marks.ts';
import { textXml } from './prose.ts';
import { linkAttributes, type EadVersion } from './version.ts';

/** A harvester makes an `href` a link, so one that would run as a script stays text, in the description. */
const RUNS = /^(javascript|vbscript|data):/i;

/** In the staff view: the public sees no part of it. */
export const isClosedLink = (value: Value): boolean =>
  isGroup(value) && [...value.parts.keys()].every((key) => value.internal?.includes(key));

export function digitalObjectXml(value: Value, field: PublishedField, version: EadVersion): string {
  const parts = isGroup(value) ? value.parts : new Map([['href', [value]]]);
  const stated = (key: string): string | undefined =>
    field.parts.some((part) => part.key === key && part.internal) ? undefined : firstText(parts, key);
  const href = stated('href');
  const title = stated('title');
  const role = stated('role');
  const inAttributes: Record<string, string | undefined> = {
    href: href && !RUNS.test(href.replace(/[\s\p{Cc}]/gu, '')) ? strictUri(href) : undefined,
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
