// One field of a unit, along the path that its scheme gives.
import { showValue, type Value } from '../../../core/catalogue/value.ts';
import {
  entryForValue,
  type IndexEntry,
  type PublishedField,
  type PublishedUnit,
  type View,
} from '../../../view/view.ts';
import type { Line } from '../../../core/text/inline.ts';
import { readProse, splitHeading } from '../../../core/text/prose.ts';
import { byField } from '../by-field.ts';
import { pointerTo } from '../pointers.ts';
import { element, textElement, type Attributes } from '../xml.ts';
import { digitalObjectXml } from './digital-object.ts';
import { DERIVED, FIELD } from './marks.ts';
import { planFor, type SharedElement, type ElementPlan } from './plan.ts';
import { lineXml, proseXml } from './prose.ts';
import { valueXml } from './value.ts';
import type { EadVersion } from './version.ts';
import { flattened } from '../../../core/text/flattened.ts';

function wrapped({ outer }: ElementPlan, head: string, content: string, innermost: Attributes = {}): string {
  return outer.reduceRight(
    (xml, step, index) =>
      element(
        step.element,
        index === outer.length - 1 ? { ...step.attributes, ...innermost } : step.attributes,
        (index === 0 ? head : '') + xml,
      ),
    content,
  );
}

const labelXml = ({ head }: ElementPlan): string => textElement('head', head, { altrender: DERIVED });

/** Each note has an element to itself, or its paragraphs could not be told from the next one's. */
function noteXml(text: string, field: PublishedField, plan: ElementPlan, version: EadVersion, citation?: Line): string {
  const { heading, blocks } =
    plan.head === undefined ? { heading: undefined, blocks: readProse(text) } : splitHeading(text);
  const head = heading ? element('head', {}, lineXml(heading, 'head', version)) : labelXml(plan);
  const inFull = citation ? element('p', { altrender: DERIVED }, lineXml(citation, 'p', version)) : '';
  return wrapped(plan, head, proseXml(blocks, version) + inFull, { altrender: FIELD + field.key });
}

/** In the staff view: a public unit states the code of a withheld one. */
export const namesWithheld = (unit: PublishedUnit, field: PublishedField, value: Value): boolean =>
  field.role === 'unit' && unit.withheldCodes?.includes(showValue(value)) === true;

function writeField(
  view: View,
  unit: PublishedUnit,
  field: PublishedField,
  version: EadVersion,
): { container: SharedElement; xml: string } {
  const values = unit.values.get(field.key) ?? [];
  const entryOf = (value: Value): IndexEntry | undefined => entryForValue(unit, field, value);
  if (field.role === 'link') {
    const xml = values.map((value) => digitalObjectXml(value, field, version)).join('\n');
    return { container: version === 3 ? 'did' : 'component', xml };
  }
  const plan = planFor(field, version);
  const { container, inner, outer } = plan;
  if (
    inner.length === 1 &&
    inner[0]?.element === 'p' &&
    values.every((value) => typeof value === 'string') &&
    !values.some((value) => namesWithheld(unit, field, value))
  )
    return {
      container,
      xml: values.map((text) => noteXml(text, field, plan, version, entryOf(text)?.citation)).join('\n'),
    };
  const content = values
    .map((value) =>
      valueXml(value, field, inner, version, pointerTo(view, entryOf(value)), namesWithheld(unit, field, value)),
    )
    .join(outer.length > 0 ? ' ' : '');
  return { container, xml: wrapped(plan, labelXml(plan), content) };
}

const inVersion = (
  version: EadVersion,
): ((view: View, unit: PublishedUnit, field: PublishedField) => ReturnType<typeof writeField>) => {
  const remembered = byField((view: View, unit, field) => {
    const written = writeField(view, unit, field, version);
    flattened(written.xml);
    return written;
  });
  // How a code is written depends on the unit that it names.
  return (view, unit, field) =>
    field.role === 'unit' ? writeField(view, unit, field, version) : remembered(view, unit, field);
};

export const FIELD_XML = { 2002: inVersion(2002), 3: inVersion(3) };
