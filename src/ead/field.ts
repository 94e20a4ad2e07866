// One field of a unit, along the path that its scheme gives.
import { commaFor, firstText, isDate, isGroup, showValue, type Group, type Value } from '../catalogue/value.ts';
import { isoSpan, spanOf } from '../dates/archival-date.ts';
import type { PublishedField } from '../publish/view.ts';
import { EAD_NOTES, TAKES_NO_ANALOG, type EadPath, type EadStep } from '../schemes/ead-path.ts';
import { findTerm } from '../schemes/vocabulary.ts';
import { escapeMarkup } from '../text/escape.ts';
import { splitAtNames } from '../text/name-marks.ts';
import { fillTemplate, templatePlaces } from '../text/template.ts';
import { element, textElement, type Attributes } from './element.ts';
import { languageCode } from './language-codes.ts';
import { lineXml, proseXml } from './prose.ts';

const TAKES_LABEL = new Set(
  'abstract container dimensions extent langmaterial materialspec note origination physdesc physfacet physloc repository unitdate unitid unittitle'.split(
    ' ',
  ),
);
const TAKES_HEAD = new Set([...EAD_NOTES, 'controlaccess']);

/** The elements that a unit has once, and its fields share. */
export type Container = 'did' | 'daodesc' | 'component';

interface Plan {
  readonly container: Container;
  /** Written once around all the values. */
  readonly outer: EadPath;
  /** Written for each value. */
  readonly inner: EadPath;
  readonly head?: string;
}

const plans = new WeakMap<PublishedField, Plan>();

/** Puts the label and the MARC tag on the innermost elements that may have them. */
function planFor(field: PublishedField, whole: EadPath): Plan {
  const container = whole[0]?.element === 'did' ? 'did' : whole[0]?.element === 'dao' ? 'daodesc' : 'component';
  const steps = whole.slice({ did: 1, daodesc: 2, component: 0 }[container]);
  const label = steps.map((step) => step.attributes['label']).find(Boolean) ?? `${field.label.en}:`;
  const labelled = steps.findLast((step) => TAKES_LABEL.has(step.element));
  const tagged = steps.findLast((step) => !TAKES_NO_ANALOG.has(step.element));
  const path = steps.map((step, index): EadStep => {
    const attributes: Record<string, string> = { ...step.attributes };
    delete attributes['label'];
    if (step === labelled) attributes['label'] = label;
    const analog = field.marc ?? field.parts[0]?.marc;
    if (step === tagged && analog !== undefined) attributes['encodinganalog'] ??= analog;
    if (index === 0 && field.internal) attributes['audience'] = 'internal';
    return { element: step.element, attributes };
  });
  const paragraph = path.findIndex((step) => step.element === 'p');
  const split = paragraph < 0 ? path.length - 1 : paragraph;
  const head = !labelled && TAKES_HEAD.has(path[0]?.element ?? '') ? label : undefined;
  return { container, outer: path.slice(0, split), inner: path.slice(split), head };
}

function attributesFor(step: EadStep, field: PublishedField, value: Value): Attributes {
  const attributes: Record<string, string | undefined> = { ...step.attributes };
  if (isGroup(value)) {
    for (const [name, template] of Object.entries(step.attributes)) {
      attributes[name] = fillTemplate(template, (part) => firstText(value.parts, part));
    }
  }
  if (step.element === 'language') {
    const listed = typeof value === 'string' && field.vocabulary ? findTerm(field.vocabulary, value) : undefined;
    attributes['langcode'] = languageCode(attributes['langcode'] ?? listed?.en ?? showValue(value));
  }
  if (isDate(value) && (step.element === 'unitdate' || step.element === 'date')) {
    const span = spanOf(value);
    attributes['normal'] = span && isoSpan(span);
    attributes['calendar'] = value.calendar && 'chinese-lunar';
    if (step.element === 'unitdate' && span && span.start !== span.end) attributes['type'] = 'inclusive';
  }
  return attributes;
}

function groupXml(group: Group, field: PublishedField, leaf: EadStep, written: Attributes): string {
  // A part that went into an attribute is not said again.
  const spent = Object.entries(leaf.attributes).flatMap(([name, template]) =>
    written[name] ? templatePlaces(template) : [],
  );
  const pieces = field.parts
    .filter(({ key }) => !spent.includes(key))
    .flatMap((part) =>
      (group.parts.get(part.key) ?? []).map((value) => {
        const [step] = part.ead ?? [];
        if (!step) return escapeMarkup(showValue(value));
        const encodinganalog = TAKES_NO_ANALOG.has(step.element) ? undefined : part.marc;
        const attributes = { ...attributesFor(step, part, value), label: undefined, encodinganalog };
        return element(step.element, attributes, escapeMarkup(showValue(value)));
      }),
    );
  return pieces.join(commaFor(pieces));
}

function contentXml(value: Value, field: PublishedField, leaf: EadStep, attributes: Attributes): string {
  if (isGroup(value)) return groupXml(value, field, leaf, attributes);
  if (typeof value === 'string' && leaf.element === 'unittitle') return lineXml(splitAtNames(value));
  // A date's digits are in its `normal` attribute, so its wording stands alone.
  return escapeMarkup(showValue(isDate(value) ? (value.wording ?? value) : value)).replaceAll('\n', '<lb/>\n');
}

function valueXml(value: Value, field: PublishedField, [step, ...rest]: EadPath): string {
  if (!step) return '';
  if (step.element === 'p' && rest.length === 0 && typeof value === 'string') return proseXml(value);
  const attributes = attributesFor(step, field, value);
  return element(
    step.element,
    attributes,
    rest.length > 0 ? valueXml(value, field, rest) : contentXml(value, field, step, attributes),
  );
}

/** Where a field goes when its scheme says nothing, so that the export loses none. */
const ELSEWHERE: EadPath = [
  { element: 'odd', attributes: {} },
  { element: 'p', attributes: {} },
];

export function fieldXml(field: PublishedField, values: readonly Value[]): { container: Container; xml: string } {
  const plan = plans.get(field) ?? planFor(field, field.ead ?? ELSEWHERE);
  plans.set(field, plan);
  let xml = values.map((value) => valueXml(value, field, plan.inner)).join(plan.outer.length > 0 ? ' ' : '');
  for (const [index, step] of [...plan.outer.entries()].reverse()) {
    xml = element(step.element, step.attributes, (index === 0 ? textElement('head', plan.head) : '') + xml);
  }
  return { container: plan.container, xml };
}
