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

/** By the ids of the slots that are filled, with the values of those that have a list. */
type FilledSlots = ReadonlyMap<string, readonly Listed[] | undefined>;

function fieldsOf(view: View, level: PublishedLevel, lists: FilledSlots): SearchField[] {
  const one = (keys: readonly string[], label: Phrase, field: PublishedField): SearchField => {
    const id = slotId(level, keys);
    const isUnused = !lists.has(id) && keys.join() !== 'identifier';
    return { ...formField(view, id, label, field, lists.get(id)), isUnused };
  };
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

/** A scheme of any depth has one slot for all titles, so "series name" and its like are made here. */
function levelNames(view: View, scheme: string, holding: readonly PublishedLevel[]): SearchField[] {
  return holding
    .filter((level) => level.scheme.name === scheme && !level.scheme.numbered)
    .toSorted((a, b) => b.height - a.height)
    .map((level) => ({
      id: `${scheme}.${level.key}.${level.title}`,
      label: view.wording.label(message('search.nameOfLevel', { level: level.label })),
      kind: 'text',
      titleAt: [level.key, slotId(level, [level.title])],
    }));
}

export function searchFormOf(view: View, units: readonly PublishedUnit[], lists: FilledSlots): SearchForm {
  const holding = [...new Set(units.filter(({ children }) => children.length > 0).map(({ level }) => level))];
  const levels = [...new Set(units.map(({ level }) => level))].filter(({ searchable }) => searchable);
  const schemes = levels.map(({ scheme }) => scheme.name);
  const groups = new Map(levels.map((level) => [slotId(level, []), level]));
  return [...groups.values()]
    .sort((a, b) => schemes.indexOf(a.scheme.name) - schemes.indexOf(b.scheme.name) || b.height - a.height)
    .map((level) => {
      const { label, numbered } = level.scheme;
      const name = numbered ? message('search.levelOfScheme', { label, level: level.label }) : label;
      return {
        label: view.wording.label(name),
        fields: [...levelNames(view, level.scheme.name, holding), ...fieldsOf(view, level, lists)],
      };
    })
    .filter(({ fields }) => fields.length > 0);
}
