import { addressOf } from '../../../core/catalogue/address.ts';
import { firstText, isGroup } from '../../../core/catalogue/value.ts';
import { showSpan } from '../../../core/dates/archival-date.ts';
import type { PublishedUnit, View } from '../../../view/view.ts';
import { readProse } from '../../../core/text/prose.ts';
import { markedOnly, pointerTo } from '../pointers.ts';
import { element, textElement, type Attributes } from '../xml.ts';
import { imagesXml, isClosedLink, scanNotesXml } from './digital-object.ts';
import { FIELD_XML, namesWithheld } from './field.ts';
import { componentId, DERIVED, FIELD, STAFF_ONLY, writeUnitMarks } from './marks.ts';
import type { SharedElement } from './plan.ts';
import { proseXml } from './prose.ts';
import { pointing } from './value.ts';
import type { EadVersion } from './version.ts';
import { normalOf } from './date.ts';
import { withTags } from './tags.ts';

const LEVELS = new Set('class collection file fonds item recordgrp series subfonds subgrp subseries'.split(' '));

function gatedFields(unit: PublishedUnit): string | undefined {
  const keys: string[] = [];
  for (const field of unit.level.fields) {
    const own = field.type === 'group' || field.role === 'unit' ? unit.values.get(field.key) : undefined;
    if (!own) continue;
    if (own.some((value) => (field.role === 'link' ? isClosedLink(value) : namesWithheld(unit, field, value))))
      keys.push(field.key);
    const target = field.parts.find(({ role }) => role === 'unit')?.key;
    if (target && own.some((value) => isGroup(value) && value.internal?.includes(target)))
      keys.push(`${field.key}.${target}`);
  }
  return keys.join(';') || undefined;
}

export function componentAttributes(unit: PublishedUnit, isExtract = false): Attributes {
  const { level, parent, identifier, address } = unit;
  const written = firstText(unit.values, 'level');
  const named = level.ead ?? written ?? (parent ? undefined : 'collection');
  const audience = unit.internal ? 'internal' : undefined;
  const altrender = writeUnitMarks({
    scheme: parent ? undefined : level.scheme.name,
    extract: isExtract && !parent ? 'yes' : undefined,
    level: level.scheme.numbered ? level.key : written,
    key: identifier === unit.reference ? undefined : identifier,
    address: !parent || address === addressOf(identifier) ? undefined : address,
    audience: unit.audience,
    ...unit.embargoes,
    authorities: unit.authorities.join(';') || undefined,
    gated: gatedFields(unit),
  });
  const id = componentId(identifier);
  if (named === undefined || LEVELS.has(named)) return { level: named, audience, altrender, id };
  // The attribute takes one word, and the schema's idea of a letter is narrow.
  return {
    level: 'otherlevel',
    otherlevel: named.replace(/[^\w.À-ÖØ-öø-ÿ\u4E00-\u9FA5-]+/g, '-'),
    audience,
    altrender,
    id,
  };
}

function staffOnlyXml({ staffOnly }: PublishedUnit, version: EadVersion): string[] {
  return staffOnly.flatMap(([name, texts]) =>
    texts.map((text) =>
      element(
        'odd',
        { audience: 'internal', altrender: STAFF_ONLY },
        textElement('head', name) + proseXml(readProse(text), version),
      ),
    ),
  );
}

function markedNamesXml(view: View, unit: PublishedUnit, version: EadVersion): string[] {
  const names = markedOnly(unit).map(({ entry }) => {
    const name = entry.kind === 'people' ? 'persname' : entry.kind === 'bodies' ? 'corpname' : 'geogname';
    const attributes = pointing(pointerTo(view, entry), version);
    return version === 3
      ? element(name, attributes, textElement('part', entry.name))
      : textElement(name, entry.name, attributes);
  });
  return names.length === 0 ? [] : [element('controlaccess', { altrender: DERIVED }, names.join(''))];
}

/** All that a component says of itself, without its children; or, with `didOnly`, what identifies it. */
export function descriptionXml(view: View, unit: PublishedUnit, version: EadVersion, didOnly = false): string {
  const { level, values, span } = unit;
  const parts: Record<SharedElement, string[]> = { did: [], daodesc: [], component: [] };
  for (const field of level.fields) {
    // The level is the component's own attribute.
    if (!values.has(field.key) || field.key === 'level') continue;
    // Tags are written where their words are. Staff get the list too, so that it comes back exactly.
    if (field.role === 'tagging' && view.audience !== 'staff') continue;
    const { container, xml: untagged } = FIELD_XML[version](view, unit, field);
    const xml = unit.tags ? withTags(untagged, unit, field, version) : untagged;
    const isGathered = unit.gathered.includes(field.key);
    parts[container].push(
      isGathered ? xml.replaceAll(`altrender="${FIELD}${field.key}"`, `altrender="${DERIVED}"`) : xml,
    );
  }
  parts.component.push(...markedNamesXml(view, unit, version));
  // Harvesters list components by title and date, which some levels leave to a summary or to their children.
  if (!parts.did.some((xml) => xml.startsWith('<unittitle')))
    parts.did.push(textElement('unittitle', unit.title, { altrender: DERIVED }));
  if (span && !values.has(level.date)) {
    const type = { [version === 3 ? 'unitdatetype' : 'type']: 'inclusive' };
    parts.did.push(textElement('unitdate', showSpan(span), { ...type, normal: normalOf(span), altrender: DERIVED }));
  }
  if (version === 3 && !didOnly) parts.did.push(...imagesXml(view, unit, version));
  const did = element('did', {}, `\n${parts.did.join('\n')}\n`);
  if (didOnly) return `${did}\n`;
  // The notes on the scans carry the first link, where there are any.
  const images = version === 3 ? [] : imagesXml(view, unit, version).slice(parts.daodesc.length > 0 ? 1 : 0);
  const scans = parts.daodesc.length === 0 ? [] : [scanNotesXml(view, unit, parts.daodesc.join('\n'))];
  return [did, ...parts.component, ...scans, ...images, ...staffOnlyXml(unit, version), ''].join('\n');
}
