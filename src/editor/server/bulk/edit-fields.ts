// Replaces words, or sets a field, in the chosen records.
import type { BulkChange, BulkRequest } from './request.ts';
import { CATALOGUING_FIELDS } from '../../../storage/history/cataloguing-record.ts';
import type { CatalogueStore } from '../session/catalogue-store.ts';
import { EditorError } from '../../editor-error.ts';
import type { EditorSession } from '../session/editor-session.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import { KEEPING_FIELDS, recordFields } from '../form/record-fields.ts';
import type { Label } from '../../../i18n/label.ts';
import { placesIn, type Place } from '../session/place.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { User } from '../session/user.ts';
import { isGroup, type Values } from '../../../core/catalogue/value.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { isPatchable } from '../../../core/yaml/patch.ts';
import { message } from '../../../i18n/message.ts';
import { readItems } from '../form/read-values.ts';
import { reworded } from '../rewording.ts';
import { sourceWith } from '../form/write-values.ts';
import { suggest } from '../../../core/problems/suggest.ts';
import { textOfFile } from '../dependants.ts';

type Of<Kind> = Extract<BulkRequest, { kind: Kind }>;

function selected(store: CatalogueStore, { ids, withBeneath }: Of<'withhold'> | Of<'set'> | Of<'replace'>): Place[] {
  const tops = ids.length > 0 ? ids.map((id) => store.at(id)) : [store.records, store.authorities];
  return [...new Set(withBeneath || ids.length === 0 ? tops.flatMap((top) => placesIn(top)) : tops)];
}

/** The field that a key or a label names in a record, if it has one. */
const fieldNamed = ({ unit }: Place, name: string): Field | undefined =>
  unit && recordFields(unit.level).find(name)?.field;

function checkField({ user }: EditorSession, places: readonly Place[], name: string): void {
  const fields = places.flatMap((place) => fieldNamed(place, name) ?? []);
  const keys = [...new Set(places.flatMap(({ unit }) => unit?.level ?? []))].flatMap((level) =>
    recordFields(level).fields.map(({ key }) => key),
  );
  if (fields.length === 0)
    throw new EditorError(message('editor.noSuchField', { name, suggestion: suggest(name, [...new Set(keys)]) }));
  const locked = fields.find(({ key }) => lockedFor(user).includes(key));
  if (locked) throw new EditorError(message('editor.lockedField', { locked: locked.label }));
}

const lockedFor = (user: User): string[] => [
  ...(user.member?.role.locked_fields ?? []),
  ...(user.may('settings') ? [] : CATALOGUING_FIELDS),
];

/** A field that is not prose changes only if it is named: a stray match in it could open a record, or lose its scans. */
function isProse({ scheme, level }: Unit, field: Field): boolean {
  const { record, images } = scheme.access;
  const scans = [level.scans?.first, level.scans?.last, level.scans?.count, ...(level.scans?.also ?? [])].map(
    (path) => path?.split('.')[0],
  );
  const settled = ['identifier', 'number', 'level', record?.field, images?.field, ...scans, ...CATALOGUING_FIELDS];
  const isCode = ['unit', 'identifier', 'persistent', 'link', 'coordinates', 'tagging'].includes(field.role ?? '');
  return (
    !settled.includes(field.key) &&
    !isCode &&
    !field.vocabulary &&
    ['text', 'note', 'group'].includes(field.type) &&
    !KEEPING_FIELDS.includes(field)
  );
}

/** Composed and decomposed letters look alike, and a record may have either. */
function replacer(old: string, now: string): (text: string) => string {
  const escaped = (form: string): string => form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const pattern = new RegExp([old, old.normalize('NFC'), old.normalize('NFD')].map(escaped).join('|'), 'g');
  return (text) => text.replace(pattern, () => now);
}

const textsOf = (values: Values): string[] =>
  [...values.values()]
    .flat()
    .flatMap((value) => (typeof value === 'string' ? value : isGroup(value) ? textsOf(value.parts) : []));

export function replaceText(session: EditorSession, request: Of<'replace'>): BulkChange {
  const { store, user } = session;
  const { old, field: name } = request;
  if (old === '') throw new EditorError(message('editor.nothingToReplace'));
  const places = selected(store, request).filter(({ hasRecord }) => hasRecord);
  if (name) checkField(session, places, name);
  const replace = replacer(old, request.new);
  const drafts = new Map<Place, string>();
  for (const place of places) {
    const { unit } = place;
    if (!unit) continue;
    const named = name ? fieldNamed(place, name) : undefined;
    const fields = name
      ? [named ?? []].flat()
      : unit.level.fields.filter((field) => isProse(unit, field) && !lockedFor(user).includes(field.key));
    const wanted = new Set(
      fields
        .flatMap((field) => [field, ...field.parts.filter((part) => name || isProse(unit, part))])
        .map(({ label }) => label),
    );
    // Reading every file would take far longer than looking at what was read.
    if (!name && !textsOf(unit.values).some((text) => replace(text) !== text)) continue;
    const before = textOfFile(store, drafts, place);
    const after = isPatchable(before)
      ? reworded(place, before, (text, { label }) => (wanted.has(label) ? replace(text) : text))
      : before;
    if (after !== before) drafts.set(place, after);
  }
  return { drafts, label: message('editor.undoable.replaced', { old, new: request.new }) };
}

export function setField(session: EditorSession, request: Of<'set'> | Of<'withhold'>): BulkChange {
  const { store } = session;
  const { field: name, value } = request.kind === 'set' ? request : { field: 'audience', value: 'staff' };
  if (request.ids.length === 0) throw new EditorError(message('editor.nothingChosen'));
  // A restriction holds for all beneath the record that states it.
  const chosen = selected(store, request.kind === 'set' ? request : { ...request, withBeneath: false });
  const places = chosen.filter(({ hasRecord, id }) => hasRecord || request.ids.includes(id));
  checkField(session, places, name);
  const drafts = new Map<Place, string>();
  for (const place of places) {
    const field = fieldNamed(place, name);
    const before = place.hasRecord ? textOfFile(store, drafts, place) : '';
    if (!isPatchable(before) || !place.unit)
      throw new EditorError(message('editor.bulkUnreadable', { file: place.file }));
    if (!field) continue;
    const after = sourceWith(before, recordFields(place.unit.level), {
      [field.key]: readItems(field, { kind: 'text', line: 1, text: value }),
    });
    if (after !== before) drafts.set(place, after);
  }
  return {
    drafts,
    label:
      request.kind === 'set' ? message('editor.undoable.set', { name, value }) : message('editor.undoable.withheld'),
  };
}

/** The fields that this catalogue's records have, and that the user may change. */
export function bulkFields({ store, user }: EditorSession): { key: string; label: Label }[] {
  const levels = new Set(store.places.flatMap(({ unit }) => unit?.level ?? []));
  const fields = [...levels]
    .flatMap((level) => recordFields(level).fields)
    .filter(({ key }) => !lockedFor(user).includes(key));
  return [...groupBy(fields, ({ key }) => key).values()].flatMap((same) =>
    same.slice(0, 1).map(({ key, label }) => ({ key, label })),
  );
}
