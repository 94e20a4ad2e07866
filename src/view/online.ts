import { firstText, isGroup, showValue, type Value } from '../core/catalogue/value.ts';
import { isLinkable } from '../core/text/inline.ts';
import type { PublishedUnit } from './view.ts';
import { fieldsWithRole } from './level-fields.ts';

function linksOf({ level, values }: PublishedUnit): readonly Value[] {
  const [field] = fieldsWithRole(level, 'link');
  return (field && values.get(field.key)) ?? [];
}

export const isWebLink = (link: Value): boolean =>
  isLinkable((isGroup(link) ? firstText(link.parts, 'href') : showValue(link)) ?? '');

/** A reader can open a copy: a scan on the site, or a link to the web. A path in another system is neither. */
export function isOnline(unit: PublishedUnit): boolean {
  if (unit.scans?.open && unit.scans.files.length > 0) return true;
  return linksOf(unit).some(isWebLink);
}

/** A digital copy exists, wherever it is. */
export const isDigitised = (unit: PublishedUnit): boolean => unit.scans !== undefined || linksOf(unit).length > 0;
