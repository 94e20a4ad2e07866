// Makes one authority of two. The one that stays gains the other's names and facts, and its address.
import type { BulkChange } from './request.ts';
import { EditorError } from '../../editor-error.ts';
import type { EditorSession } from '../session/editor-session.ts';
import type { Item } from '../../protocol.ts';
import { Register, headingKey } from '../../../core/catalogue/authorities/register.ts';
import { addressLeftBy, followAuthority, withRecordKeys } from '../dependants.ts';
import { bytesOf, textOf } from '../session/files.ts';
import { certain } from '../../../core/text/certain.ts';
import { isAuthority } from '../session/place.ts';
import { isDeepStrictEqual } from 'node:util';
import { isPatchable } from '../../../core/yaml/patch.ts';
import { isPlaceWithheld, rowOf } from '../rows.ts';
import { message } from '../../../i18n/message.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { readValues } from '../form/read-values.ts';
import { recordFields } from '../form/record-fields.ts';
import { registerWith } from '../session/check-records.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import { sourceWith } from '../form/write-values.ts';

const OWN_KEYS = ['identifier', 'name', 'level', 'audience', 'position'];

export function mergeAuthorities({ store }: EditorSession, request: { from: string; into: string }): BulkChange {
  const from = store.at(request.from);
  const into = store.at(request.into);
  const { unit } = into;
  if (!isAuthority(from) || from === into || from.parent !== into.parent || !from.unit || !unit)
    throw new EditorError(message('editor.cannotMerge'));
  if (isPlaceWithheld(from) !== isPlaceWithheld(into)) throw new EditorError(message('editor.mergeWithheld'));
  const set = recordFields(unit.level);
  const [leaving = '', staying = ''] = [from, into].map((place) => textOf(bytesOf(store.root, place.file)));
  if (![leaving, staying].every(isPatchable)) throw new EditorError(message('editor.cannotMerge'));
  const [theirs = {}, own = {}] = [leaving, staying].map((text) =>
    readValues(set, parseYaml(text, () => {})?.entries ?? []),
  );
  const ownName = headingKey(showValues(unit.values.get('name') ?? []));
  const names = (theirs['name'] ?? [])
    .filter((name) => headingKey(String(name)) !== ownName)
    .map((name) => ({ name: [name] }));
  const changes: Record<string, Item[]> = {};
  const kept: Item[] = [];
  for (const field of set.fields.filter(({ key }) => !OWN_KEYS.includes(key))) {
    const present = own[field.key] ?? [];
    const offered = [...(field.key === 'other_names' ? names : []), ...(theirs[field.key] ?? [])];
    const added = offered.filter((item) => !present.some((other) => isDeepStrictEqual(item, other)));
    if (field.repeatable || present.length === 0) changes[field.key] = [...present, ...added];
    // A field has room for one value, and the other is not to be lost.
    else if (added.length > 0)
      kept.push({
        name: [`${field.key} (${from.unit.identifier})`],
        text: [showValues(from.unit.values.get(field.key) ?? [])],
      });
  }
  const merged = sourceWith(staying, set, { ...changes, staff_only: [...(changes['staff_only'] ?? []), ...kept] });
  const left = [...new Set([...unit.movedFrom, ...from.unit.movedFrom, ...addressLeftBy(store, from)])];
  const drafts = new Map([[into, withRecordKeys(merged, { moved_from: left })]]);
  const register = new Register(registerWith(store, drafts, []).all.filter((one) => one.unit.file !== from.file));
  followAuthority(
    store,
    from,
    certain(
      register.all.find((one) => one.unit.file === into.file),
      'the merged authority',
    ),
    register,
    drafts,
  );
  const [old, now] = [from, into].map((place) => rowOf(store, place).title);
  return { drafts, removed: from, label: message('editor.undoable.merged', { from: old, into: now }) };
}
