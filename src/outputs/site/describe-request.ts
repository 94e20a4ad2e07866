import { showValue, showValues, type Value } from '../../core/catalogue/value.ts';
import { plainProse, readProse } from '../../core/text/prose.ts';
import { shorten } from '../../core/text/shorten.ts';
import type { Label } from '../../i18n/label.ts';
import { message } from '../../i18n/message.ts';
import { unitFolder, urlPath } from '../../view/addresses.ts';
import { nearestCode, tellingLevels } from '../../view/call-number.ts';
import { boxesOf, chainsInWords, foldersOf, whereaboutsInWords, type ContainerChain } from '../../view/containers.ts';
import { conditionsOf, type Condition } from '../../view/context.ts';
import { repositoryOf } from '../../view/repository-and-rights.ts';
import { topOf, type PublishedUnit, type View } from '../../view/view.ts';
import type { Requested } from './requested.ts';
import { flatMapped } from '../../core/text/flat-mapped.ts';
import { fieldsWhere, isInDetail } from '../../view/level-fields.ts';

const FOR_FETCHING = ['physloc', 'accessrestrict', 'userestrict'];

const plainText = (value: Value): string =>
  typeof value === 'string' ? plainProse(readProse(value)).replaceAll('\n\n', '\n') : showValue(value);

/** In a scheme that passes nothing down, the unit's own shelf and terms. */
const ownNoteFields = fieldsWhere(
  ({ key, ead, role, context }, level) =>
    !context &&
    role !== 'rights' &&
    ead?.some(({ element }) => FOR_FETCHING.includes(element)) &&
    isInDetail(level, key),
);

const ownNotes = (unit: PublishedUnit): Condition[] =>
  flatMapped(ownNoteFields(unit.level), (field) => {
    const values = unit.values.get(field.key);
    return values ? [{ field, values, owner: unit }] : [];
  });

export function describeRequest({ wording }: View, unit: PublishedUnit): Requested {
  const { level, values, whereabouts } = unit;
  const date = shorten(showValues(values.get(level.date) ?? []), 80);
  const labelOf = (chains: readonly ContainerChain[]): Label | undefined =>
    chains.length > 0 ? wording.label(chainsInWords(chains)) : undefined;
  const notes = [...ownNotes(unit), ...conditionsOf(unit).filter(({ field }) => field.role !== 'repository')];
  return {
    path: urlPath(unitFolder(unit)),
    reference: nearestCode(unit) ?? '',
    title: shorten(unit.title, 200),
    context: [tellingLevels(unit), date].filter(Boolean).join(' · '),
    notes: notes.map(({ field, values: stated, owner }) => [
      wording.label(
        owner === unit ? field.label : message('slip.statedAbove', { field: field.label, level: owner.level.label }),
      ),
      stated.map(plainText).join('\n'),
    ]),
    holder: repositoryOf(unit),
    collection: shorten(topOf(unit).title, 120),
    date,
    containers: whereabouts && wording.label(whereaboutsInWords(whereabouts)),
    box: labelOf(boxesOf(whereabouts)),
    folder: labelOf(foldersOf(whereabouts)),
  };
}
