// The fields of the advanced search, from the schemes of what is published.
import type { PublishedField, PublishedLevel, PublishedUnit } from '../../../view/view.ts';
import type { Term } from '../../../core/schemes/vocabulary.ts';
import type { Label } from '../../../core/text/label.ts';
import type { SearchChoice, SearchForm, SearchField, Listed } from '../format.ts';
import { slotId } from './slots.ts';

/** Only the terms in use, in the list's own order: no choice is a dead end, and none betrays a withheld record. */
function choicesOf(paths: readonly (readonly string[])[], terms: readonly Term[]): SearchChoice[] {
  const used = new Set(paths.flatMap((path) => path.slice(0, 1)));
  const ordered = new Set([...terms.map(({ term }) => term).filter((term) => used.has(term)), ...[...used].sort()]);
  return [...ordered].map((term) => {
    const listed = terms.find((candidate) => candidate.term === term);
    const below = paths.filter(([first]) => first === term).map((path) => path.slice(1));
    return { term, en: listed?.en, narrower: choicesOf(below, listed?.narrower ?? []) };
  });
}

function formField(
  id: string,
  label: Label,
  field: PublishedField,
  listed: readonly Listed[] | undefined,
): SearchField {
  if (field.type === 'date') return { id, label, kind: 'date' };
  if (!field.vocabulary || !listed) return { id, label, kind: 'text' };
  const paths = listed.flatMap(([, ...each]) => each);
  return { id, label, kind: 'list', choices: choicesOf(paths, field.vocabulary.terms) };
}

function fieldsOf(level: PublishedLevel, lists: ReadonlyMap<string, readonly Listed[]>): SearchField[] {
  const one = (keys: readonly string[], label: Label, field: PublishedField): SearchField =>
    formField(slotId(level, keys), label, field, lists.get(slotId(level, keys)));
  return level.fields
    .filter(({ key }) => level.advanced.has(key))
    .flatMap((field) => {
      const { key, label, parts } = field;
      if (parts.length === 0) return [one([key], label, field)];
      return parts.map((part) => ({
        ...one([key, part.key], { zh: `${label.zh}－${part.label.zh}`, en: `${label.en}: ${part.label.en}` }, part),
        isPart: true as const,
      }));
    });
}

export function searchFormOf(
  units: readonly PublishedUnit[],
  lists: ReadonlyMap<string, readonly Listed[]>,
): SearchForm {
  const levels = [...new Set(units.map(({ level }) => level))].filter(({ searchable }) => searchable);
  const schemes = levels.map(({ scheme }) => scheme.name);
  const groups = new Map(levels.map((level) => [slotId(level, []), level]));
  return [...groups.values()]
    .sort((a, b) => schemes.indexOf(a.scheme.name) - schemes.indexOf(b.scheme.name) || b.height - a.height)
    .map((level) => {
      const { label, numbered } = level.scheme;
      const name = numbered ? { zh: `${label.zh}：${level.label.zh}`, en: `${label.en}: ${level.label.en}` } : label;
      return { label: name, fields: fieldsOf(level, lists) };
    })
    .filter(({ fields }) => fields.length > 0);
}
