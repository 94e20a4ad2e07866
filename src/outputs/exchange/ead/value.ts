// One value of a field, as the element that holds it.
import {
  commaFor,
  firstText,
  isDate,
  isGroup,
  showValue,
  type Group,
  type Value,
} from '../../../core/catalogue/value.ts';
import { showSpan } from '../../../core/dates/archival-date.ts';
import { writeDate } from '../../../core/dates/write-date.ts';
import type { PublishedField } from '../../../view/view.ts';
import { NAMES, TAKES_NO_ANALOG, type EadStep } from '../../../core/schemes/ead-path.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import { fillTemplate, templatePlaces } from '../../../core/text/template.ts';
import { languageCode, languageCodeIn } from '../language-codes.ts';
import { element, type Attributes } from '../xml.ts';
import { DERIVED, FIELD, PART } from './marks.ts';
import { textXml } from './prose.ts';
import { attributeIn, stepIn, type EadVersion } from './version.ts';
import { dateAttributes, dateText } from './date.ts';

/** In EAD3 their text stands in `part`. */
const HAS_PARTS = new Set([...NAMES.split(' '), 'title']);
const DATES = ['unitdate', 'date'];
/** `Reel 3`. EAD 2002 takes one word for a container's type, and its idea of a letter is narrow. */
const TYPED_CONTAINER = /^([A-Za-zÀ-ÖØ-öø-ÿ\u4E00-\u9FA5-]+) (\S.*)$/;

const hasParts = (name: string, version: EadVersion): boolean => version === 3 && HAS_PARTS.has(name);

function attributesFor(step: EadStep, field: PublishedField, value: Value, version: EadVersion): Attributes {
  const attributes: Record<string, string | undefined> = { ...step.attributes };
  if (isGroup(value)) {
    for (const [name, template] of Object.entries(step.attributes)) {
      attributes[name] = fillTemplate(template, (part) => firstText(value.parts, part));
    }
  }
  if (step.element === 'language')
    attributes['langcode'] = languageCode(attributes['langcode']) ?? languageCodeIn(field, value);
  if (isDate(value) && DATES.includes(step.element))
    Object.assign(attributes, dateAttributes(value, step.element, version));
  return attributes;
}

function wordsXml(value: Value, within: string, version: EadVersion): string {
  if (!isDate(value)) {
    const xml = textXml(
      typeof value === 'string' ? value : showValue(value),
      hasParts(within, version) ? 'part' : within,
      version,
    );
    return hasParts(within, version) ? element('part', {}, xml) : xml;
  }
  // A date's digits are in `normal`, so its wording stands alone where the element has that attribute.
  const text = DATES.includes(within)
    ? dateText(value, within)
    : value.wording === undefined
      ? showSpan(value)
      : writeDate(value);
  return hasParts(within, version) ? element('part', {}, escapeMarkup(text)) : escapeMarkup(text);
}

const isInternalIn = (group: Group, { key, internal }: PublishedField): boolean =>
  group.parts.has(key) && (internal || group.internal?.includes(key) === true);

/** Where no inner element can take `audience`, a part for staff closes the whole value. */
const closesWhole = (group: Group, field: PublishedField, within: string, version: EadVersion): boolean =>
  field.parts.some(
    (part) => isInternalIn(group, part) && (version === 3 ? within === 'language' : within !== 'p' && !part.ead),
  );

function partXml(
  group: Group,
  part: PublishedField,
  value: Value,
  isFirst: boolean,
  within: string,
  version: EadVersion,
): string {
  const isInternal = isInternalIn(group, part);
  const marks = {
    altrender: group.filled?.includes(part.key) ? DERIVED : PART + part.key,
    audience: isInternal ? 'internal' : undefined,
  };
  if (hasParts(within, version))
    return element('part', { localtype: part.key, ...marks }, wordsXml(value, 'part', version));
  const step = part.ead?.[0] && (version === 2002 || within === 'p') ? stepIn(version, part.ead[0]) : undefined;
  if (step) {
    const encodinganalog = TAKES_NO_ANALOG.has(step.element) ? undefined : part.marc;
    const attributes = { ...attributesFor(step, part, value, version), label: undefined, encodinganalog, ...marks };
    return element(step.element, attributes, wordsXml(value, step.element, version));
  }
  if ((isFirst && !isInternal) || (version === 3 && within === 'language')) return wordsXml(value, within, version);
  if (version === 3 || !isInternal) return element('emph', marks, wordsXml(value, 'emph', version));
  // In EAD 2002 `emph` takes no `audience`.
  return within === 'p'
    ? element('ref', marks, wordsXml(value, 'ref', version))
    : element('emph', { altrender: marks.altrender }, wordsXml(value, 'emph', version));
}

function groupXml(
  group: Group,
  field: PublishedField,
  pageImage: EadStep,
  written: Attributes,
  version: EadVersion,
): string {
  // A part that went into an attribute as it stands is not said again.
  const spent = Object.entries(pageImage.attributes).flatMap(([name, template]) =>
    templatePlaces(template).filter((key) => written[name] === firstText(group.parts, key)),
  );
  const pieces = field.parts
    .filter(({ key }) => !spent.includes(key) || group.parts.size === 1)
    .flatMap((part) =>
      (group.parts.get(part.key) ?? []).map((value, at) =>
        partXml(group, part, value, at === 0 && part === field.parts[0], pageImage.element, version),
      ),
    );
  return pieces.join(hasParts(pageImage.element, version) ? '' : commaFor(pieces));
}

/** The attributes by which a name points to its authority record. */
export const pointing = (pointer: string | undefined, version: EadVersion): Attributes =>
  pointer === undefined ? {} : { [version === 3 ? 'identifier' : 'authfilenumber']: pointer, source: 'local' };

export function valueXml(
  value: Value,
  field: PublishedField,
  [step, ...rest]: readonly EadStep[],
  version: EadVersion,
  pointer?: string,
  isInternal = false,
): string {
  if (!step) return '';
  const attributes = attributesFor(step, field, value, version);
  if (rest.length > 0)
    return element(step.element, attributes, valueXml(value, field, rest, version, pointer, isInternal));
  const marked = {
    ...attributes,
    ...(HAS_PARTS.has(step.element) ? pointing(pointer, version) : {}),
    altrender: FIELD + field.key,
    ...(isInternal ? { audience: 'internal' } : {}),
  };
  if (isGroup(value)) {
    const audience = closesWhole(value, field, step.element, version) ? 'internal' : attributes['audience'];
    return element(step.element, { ...marked, audience }, groupXml(value, field, step, attributes, version));
  }
  const type = attributeIn(version, 'type');
  const isUntyped = step.element === 'container' && attributes[type] === undefined && typeof value === 'string';
  const [, kind, number] = (isUntyped && TYPED_CONTAINER.exec(value)) || [];
  return element(
    step.element,
    kind ? { [type]: kind, ...marked } : marked,
    wordsXml(number ?? value, step.element, version),
  );
}
