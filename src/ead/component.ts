import { firstText } from '../catalogue/value.ts';
import { isoSpan, showSpan } from '../dates/archival-date.ts';
import type { PublishedUnit } from '../publish/view.ts';
import { element, textElement, type Attributes } from './element.ts';
import { fieldXml, type Container } from './field.ts';
import { proseXml } from './prose.ts';

const LEVELS = new Set('class collection file fonds item recordgrp series subfonds subgrp subseries'.split(' '));

export function componentAttributes(unit: PublishedUnit): Attributes {
  const named = unit.level.ead ?? firstText(unit.values, 'level') ?? (unit.parent ? undefined : 'collection');
  const audience = unit.internal ? 'internal' : undefined;
  if (named === undefined || LEVELS.has(named)) return { level: named, audience };
  // The attribute takes one word, and the schema's idea of a letter is narrow.
  return { level: 'otherlevel', otherlevel: named.replace(/[^\w.\u4E00-\u9FA5-]+/g, '-'), audience };
}

/** All that a component says of itself, without its children. */
export function descriptionXml(unit: PublishedUnit): string {
  const { level, values, span } = unit;
  const parts: Record<Container, string[]> = { did: [], daodesc: [], component: [] };
  for (const field of level.fields) {
    const own = values.get(field.key);
    // The level is the component's own attribute.
    if (!own || (field.key === 'level' && level.ead !== undefined)) continue;
    const { container, xml } = fieldXml(field, own);
    parts[container].push(xml);
  }
  // Harvesters list components by title and date, which some levels leave to a summary or to their children.
  if (!parts.did.some((xml) => xml.startsWith('<unittitle')))
    parts.did.push(textElement('unittitle', unit.title, { altrender: 'derived' }));
  if (span && !values.has(level.date)) {
    parts.did.push(
      textElement('unitdate', showSpan(span), { type: 'inclusive', normal: isoSpan(span), altrender: 'derived' }),
    );
  }
  const staffOnly = unit.staffOnly
    .filter(([, texts]) => texts.length > 0)
    .map(([name, texts]) =>
      element('odd', { audience: 'internal' }, textElement('head', name) + texts.map(proseXml).join('')),
    );
  const scans =
    parts.daodesc.length === 0
      ? []
      : [element('dao', { 'xlink:type': 'simple' }, element('daodesc', {}, parts.daodesc.join('\n')))];
  return [element('did', {}, `\n${parts.did.join('\n')}\n`), ...parts.component, ...scans, ...staffOnly, ''].join('\n');
}
