// What an authority supplies to a group that names it: a signatory's title, or a place's modern name.
import { earliest, latest, type Span } from '../../dates/archival-date.ts';
import { isDate, isGroup, showValue, type Value } from '../value.ts';

/**
 * `values` are the authority's. Of dated groups, such as offices, those count that were held all through `dating`.
 * One without dates counts only if it is the only one.
 */
export function suppliedBy(values: readonly Value[] = [], dating: Span | undefined): string | undefined {
  const held = values.filter((value) => {
    const date = isGroup(value) ? [...value.parts.values()].flat().find(isDate) : undefined;
    if (!date || (date.start === 0 && date.end === 0)) return values.length === 1;
    return (
      dating !== undefined &&
      earliest(date.start) <= earliest(dating.start) &&
      (date.end === 0 || latest(date.end) >= latest(dating.end))
    );
  });
  const texts = held
    .flatMap((value) => (isGroup(value) ? ([...value.parts.values()][0]?.[0] ?? []) : value))
    .filter((text) => typeof text === 'string');
  return texts.length === 0 ? undefined : texts.map(showValue).join(/\p{sc=Han}/u.test(texts.join('')) ? '、' : '; ');
}
