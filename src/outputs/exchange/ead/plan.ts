// The elements that one field is written in, worked out once from the path that its scheme gives.
import { textIn } from '../../../i18n/label.ts';
import type { PublishedField } from '../../../view/view.ts';
import { EAD_NOTES, TAKES_NO_ANALOG, type EadPath, type EadStep } from '../../../core/schemes/ead-path.ts';
import { pathIn, type EadVersion } from './version.ts';

const TAKES_LABEL = new Set(
  'abstract container didnote dimensions extent langmaterial materialspec note origination physdesc physfacet physloc repository unitdate unitid unittitle'.split(
    ' ',
  ),
);
const TAKES_HEAD = new Set([...EAD_NOTES, 'controlaccess']);

/** Where a field goes when its scheme says nothing, so that the export loses none. */
const ELSEWHERE: EadPath = [
  { element: 'odd', attributes: {} },
  { element: 'p', attributes: {} },
];

/** The elements that a unit has once, and its fields share. */
export type SharedElement = 'did' | 'daodesc' | 'component';

export interface ElementPlan {
  readonly container: SharedElement;
  /** Written once around all the values. */
  readonly outer: EadPath;
  /** Written for each value. */
  readonly inner: EadPath;
  readonly head?: string;
}

const plans = { 2002: new WeakMap<PublishedField, ElementPlan>(), 3: new WeakMap<PublishedField, ElementPlan>() };

/** Puts the label and the MARC tag on the innermost elements that may have them. */
function makePlan(field: PublishedField, whole: EadPath): ElementPlan {
  const container = whole[0]?.element === 'did' ? 'did' : whole[0]?.element === 'dao' ? 'daodesc' : 'component';
  const steps = whole.slice({ did: 1, daodesc: 2, component: 0 }[container]);
  const label =
    steps.map((step) => step.attributes['label']).find(Boolean) ?? `${field.sourceLabel ?? textIn(field.label, 'en')}:`;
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

export function planFor(field: PublishedField, version: EadVersion): ElementPlan {
  let plan = plans[version].get(field);
  if (!plan) {
    const holdsElements = field.parts.some((part) => part.ead);
    plan = makePlan(field, pathIn(version, field.ead ?? ELSEWHERE, holdsElements));
    plans[version].set(field, plan);
  }
  return plan;
}
