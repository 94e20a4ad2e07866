// Updates the records that name a unit or a term, when that is moved or renamed.
import { isDeepStrictEqual as isSame } from 'node:util';
import type { Field } from '../../core/schemes/scheme.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { bytesOf, editOf, textOf, type FileEdit } from './session/files.ts';
import type { Place } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { readValues } from './form/read-values.ts';
import { recordFields } from './form/record-fields.ts';
import { sourceWith } from './form/write-values.ts';
import type { FormValues } from '../protocol.ts';

/** A group's role is that of its first part. */
export const withRoles = ({ parts, role }: Field): Field[] =>
  parts.map((part, at) => (at === 0 && !part.role ? { ...part, role } : part));

/** The values with each text put through `change`, for the fields in which that changes something. */
function textsChanged(
  fields: readonly Field[],
  values: FormValues,
  change: (text: string, field: Field) => string,
): FormValues {
  const changed = fields.flatMap((field) => {
    const items = values[field.key]?.map((item) =>
      typeof item === 'string' ? change(item, field) : { ...item, ...textsChanged(withRoles(field), item, change) },
    );
    return items && !isSame(items, values[field.key]) ? [[field.key, items] as const] : [];
  });
  return Object.fromEntries(changed);
}

/** A record's text with each of its values put through `change`. */
export function reworded({ unit }: Place, source: string, change: (text: string, field: Field) => string): string {
  if (!unit) return source;
  const set = recordFields(unit.level);
  return sourceWith(
    source,
    set,
    textsChanged(set.fields, readValues(set, parseYaml(source, () => {})?.entries ?? []), change),
  );
}

export function rewordings(
  store: CatalogueStore,
  places: readonly Place[],
  change: (text: string, field: Field, place: Place) => string,
): FileEdit[] {
  return places
    .map((place) => {
      const before = bytesOf(store.root, place.file);
      return editOf(
        place.file,
        before,
        reworded(place, textOf(before), (text, field) => change(text, field, place)),
      );
    })
    .filter(({ before, after }) => before !== after);
}
