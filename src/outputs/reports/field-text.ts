// A field's values, in full, as text for a cell.
import type { Translator } from '../../i18n/translator.ts';
import { isGroup, showValue, showValues, type Value } from '../../core/catalogue/value.ts';
import type { PublishedField } from '../../view/view.ts';
import { plainProse, readProse } from '../../core/text/prose.ts';
import { labelled } from './words.ts';

function valueText(field: PublishedField, value: Value, words: Translator): string {
  if (typeof value === 'string' && field.type === 'note') return plainProse(readProse(value)).replaceAll('\n\n', '\n');
  if (!isGroup(value)) return showValue(value);
  const given = field.parts.filter(({ key }) => value.parts.has(key));
  return given
    .map((part) => {
      const text = fieldText(part, value.parts.get(part.key) ?? [], words);
      return given.length === 1 && part === field.parts[0] ? text : labelled(part.label, text, words);
    })
    .join(words.say('list.semicolon'));
}

/** Each group or note starts a line. */
export function fieldText(field: PublishedField, values: readonly Value[], words: Translator): string {
  if (field.type !== 'group' && field.type !== 'note') return showValues(values);
  return values.map((value) => valueText(field, value, words)).join('\n');
}
