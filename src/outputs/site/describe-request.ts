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
import { ancestorsOf, type PublishedUnit, type View } from '../../view/view.ts';
import type { Requested } from './requested.ts';

const FOR_FETCHING = ['physloc', 'accessrestrict', 'userestrict'];

const plainText = (value: Value): string =>
  typeof value === 'string' ? plainProse(readProse(value)).replaceAll('\n\n', '\n') : showValue(value);

/** In a scheme that passes nothing down, the unit's own shelf and terms. */
function ownNotes(unit: PublishedUnit): Condition[] {
  const { level, values } = unit;
  const isShown = (key: string): boolean => level.detail.some((shown) => !shown.level && shown.key === key);
  return level.fields.flatMap((field) => {
    const { key, ead, role, context } = field;
    const own = values.get(key);
    const isWanted = own && !context && role !== 'rights' && ead?.some(({ element }) => FOR_FETCHING.includes(element));
    return isWanted && isShown(key) ? [{ field, values: own, owner: unit }] : [];
  });
}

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
    collection: shorten((ancestorsOf(unit)[0] ?? unit).title, 120),
    date,
    containers: whereabouts && wording.label(whereaboutsInWords(whereabouts)),
    box: labelOf(boxesOf(whereabouts)),
    folder: labelOf(foldersOf(whereabouts)),
  };
}
