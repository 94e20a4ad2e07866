// A field's values, in full, as text for a cell.
import { isGroup, showValue, showValues, type Value } from '../../core/catalogue/value.ts';
import type { PublishedField } from '../../view/view.ts';
import type { Language } from '../../core/text/label.ts';
import { plainProse, readProse } from '../../core/text/prose.ts';
import { labelled, SEMICOLON } from './words.ts';

function valueText(field: PublishedField, value: Value, language: Language): string {
  if (typeof value === 'string' && field.type === 'note') return plainProse(readProse(value)).replaceAll('\n\n', '\n');
  if (!isGroup(value)) return showValue(value);
  const given = field.parts.filter(({ key }) => value.parts.has(key));
  return given
    .map((part) => {
      const text = fieldText(part, value.parts.get(part.key) ?? [], language);
      return given.length === 1 && part === field.parts[0] ? text : labelled(part.label, text, language);
    })
    .join(SEMICOLON[language]);
}

/** Each group or note starts a line. */
export function fieldText(field: PublishedField, values: readonly Value[], language: Language): string {
  if (field.type !== 'group' && field.type !== 'note') return showValues(values);
  return values.map((value) => valueText(field, value, language)).join('\n');
}
