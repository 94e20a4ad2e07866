import { showValue, showValues } from '../../core/catalogue/value.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { shorten } from '../../core/text/shorten.ts';
import { listOf, message, type Phrase } from '../../i18n/message.ts';
import { repositoryOf } from '../../view/repository-and-rights.ts';
import { ancestorsOf, type PublishedUnit, type View } from '../../view/view.ts';

/** A unit without a reference code is called up by its box and folder. */
function containersOf({ reference, level, values }: PublishedUnit): Phrase[] {
  const fields = reference === undefined ? level.fields.filter(({ ead }) => ead?.at(-1)?.element === 'container') : [];
  return fields.flatMap(({ key, label, repeatable }) =>
    (values.get(key) ?? []).map((value) => (repeatable ? showValue(value) : listOf([label, showValue(value)], ' '))),
  );
}

export function citationOf({ settings }: View, unit: PublishedUnit): Phrase {
  const { reference, level } = unit;
  const collection = ancestorsOf(unit)[0]?.title;
  const holder = repositoryOf(unit) ?? settings.institution;
  const label = fieldOf(level, 'identifier')?.label ?? message('search.identifier');
  const parts = [
    message(collection === undefined ? 'citation.topTitle' : 'citation.title', { title: shorten(unit.title, 200) }),
    showValues(unit.values.get(level.date) ?? []),
    collection && message('citation.topTitle', { title: collection }),
    ...containersOf(unit),
    holder && message('citation.holder', { holder }),
    reference && message('citation.reference', { label, reference }),
  ];
  const given = parts.filter((part) => part !== undefined).filter((part) => part !== '');
  return message('citation.whole', { parts: listOf(given, message('citation.separator')) });
}
