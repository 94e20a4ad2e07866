import { showValues } from '../../core/catalogue/value.ts';
import { isoSpan } from '../../core/dates/archival-date.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { shorten } from '../../core/text/shorten.ts';
import { listOf, message, type Phrase } from '../../i18n/message.ts';
import { callNumberOf, hasOwnCode, nearestCode, tellingLevels } from '../../view/call-number.ts';
import { chainsInWords } from '../../view/containers.ts';
import { archiveName, repositoryOf } from '../../view/repository-and-rights.ts';
import { ancestorsOf, type PublishedUnit, type View } from '../../view/view.ts';
import { flatMapped } from '../../core/text/flat-mapped.ts';
import { creatorFields, namesInField } from '../../view/level-fields.ts';
import { persistentIdOf } from '../../view/persistent-ids.ts';

const MOST_CREATORS = 10;

export function citationOf({ settings }: View, unit: PublishedUnit): Phrase {
  const { level } = unit;
  const reference = nearestCode(unit);
  const collection = ancestorsOf(unit)[0]?.title;
  const holder = repositoryOf(unit) ?? settings.institution;
  const label = fieldOf(level, 'identifier')?.label ?? message('search.identifier');
  // A code that is the unit's alone needs no box.
  const chains = hasOwnCode(unit) ? [] : (unit.whereabouts?.chains ?? []);
  const parts = [
    message(collection === undefined ? 'citation.topTitle' : 'citation.title', { title: shorten(unit.title, 200) }),
    showValues(unit.values.get(level.date) ?? []),
    collection && message('citation.topTitle', { title: collection }),
    tellingLevels(unit),
    chains.length > 0 ? chainsInWords(chains) : undefined,
    holder && message('citation.holder', { holder }),
    reference && message('citation.reference', { label, reference }),
  ];
  const given = parts.filter((part) => part !== undefined).filter((part) => part !== '');
  return message('citation.whole', { parts: listOf(given, message('citation.separator')) });
}

/** The names and contents of `meta` elements. */
export function citationData(view: View, unit: PublishedUnit): (readonly [string, string])[] {
  const { settings, wording } = view;
  const { level, span } = unit;
  const creators = flatMapped(creatorFields(level), (field) => namesInField(unit, field));
  const data: (readonly [string, string | undefined])[] = [
    ['z.itemType', 'manuscript'],
    ['DC.title', shorten(unit.title, 200)],
    ...creators.slice(0, MOST_CREATORS).map((name) => ['DC.creator', name] as const),
    ['DC.identifier', persistentIdOf(view, unit)?.url],
    ['DC.date', span && isoSpan(span)],
    ['DC.source', ancestorsOf(unit)[0]?.title],
    ['z.archive', repositoryOf(unit) ?? archiveName(settings)],
    ['z.archiveLocation', wording.first.text(callNumberOf(unit))],
  ];
  return data.filter((pair): pair is readonly [string, string] => Boolean(pair[1]));
}
