// The fields of the advanced search, from the schemes of what is published.
import { message, type Phrase } from '../../../i18n/message.ts';
import { termLabel } from '../../../view/term-label.ts';
import type { PublishedField, PublishedLevel, PublishedUnit, View } from '../../../view/view.ts';
import type { Term } from '../../../core/schemes/vocabulary.ts';
import type { SearchChoice, SearchForm, SearchField, Listed } from '../format.ts';
import { slotId } from './slots.ts';

/** Only the terms in use, in the list's own order: no choice is a dead end, and none betrays a withheld record. */
function choicesOf(view: View, paths: readonly (readonly string[])[], terms: readonly Term[]): SearchChoice[] {
  const used = new Set(paths.flatMap((path) => path.slice(0, 1)));
  const ordered = new Set([...terms.map(({ term }) => term).filter((term) => used.has(term)), ...[...used].sort()]);
  return [...ordered].map((term) => {
    const listed = terms.find((candidate) => candidate.term === term);
    const below = paths.filter(([first]) => first === term).map((path) => path.slice(1));
    return { term, label: termLabel(view, listed, term), narrower: choicesOf(view, below, listed?.narrower ?? []) };
  });
}

function formField(
  view: View,
  id: string,
  name: Phrase,
  field: PublishedField,
  listed: readonly Listed[] | undefined,
): SearchField {
  const label = view.wording.label(name);
  if (field.type === 'date') return { id, label, kind: 'date' };
  if (!field.vocabulary || !listed) return { id, label, kind: 'text' };
  const paths = listed.flatMap(([, ...each]) => each);
  return { id, label, kind: 'list', choices: choicesOf(view, paths, field.vocabulary.terms) };
}

function fieldsOf(view: View, level: PublishedLevel, lists: ReadonlyMap<string, readonly Listed[]>): SearchField[] {
  const one = (keys: readonly string[], label: Phrase, field: PublishedField): SearchField =>
    formField(view, slotId(level, keys), label, field, lists.get(slotId(level, keys)));
  return level.fields
    .filter(({ key }) => level.advanced.has(key))
    .flatMap((field) => {
      const { key, label, parts } = field;
      if (parts.length === 0) return [one([key], label, field)];
      return parts.map((part) => ({
        ...one([key, part.key], message('search.partOfField', { label, part: part.label }), part),
        isPart: true as const,
      }));
    });
}

export function searchFormOf(
  view: View,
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
      const name = numbered ? message('search.levelOfScheme', { label, level: level.label }) : label;
      return { label: view.wording.label(name), fields: fieldsOf(view, level, lists) };
    })
    .filter(({ fields }) => fields.length > 0);
}
