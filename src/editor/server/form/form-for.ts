// The form of one record, for one user.
import { EMBARGO_KEYS } from '../../../core/catalogue/restrictions/embargo.ts';
import type { EditorSession } from '../session/editor-session.ts';
import type { Form } from '../../protocol.ts';
import { isInStoreroom, type Place, isOfKind } from '../session/place.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import { formOf } from './shape.ts';
import { inAnyLanguage } from '../../../i18n/label.ts';

/** Nothing in the storeroom is public, or has a place in an order. */
const NOT_IN_STOREROOM = ['level', 'audience', 'position', 'authorities', ...EMBARGO_KEYS];

export function formFor({ store, user }: EditorSession, place: Place, { scheme, level }: Unit): Form {
  const locations = isInStoreroom(place) ? store.storeroomRecords.filter(({ kind }) => kind === 'locations') : [];
  const levels = scheme.numbered || isOfKind(place) ? [] : scheme.levels;
  const lists = {
    level: levels.map(({ key, label }) => ({ term: key, label, narrower: [] })),
    location: locations.map(({ unit }) => ({
      term: unit.identifier,
      label: inAnyLanguage(firstText(unit.values, 'name') ?? unit.identifier),
      narrower: [],
    })),
  };
  return formOf(scheme, level, place.parent === store.records, lists, [
    ...user.hidden,
    ...(isInStoreroom(place) ? NOT_IN_STOREROOM : []),
  ]);
}
