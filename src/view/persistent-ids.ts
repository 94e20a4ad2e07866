import { readPersistentId, type PersistentId } from '../core/catalogue/persistent-id.ts';
import { firstText } from '../core/catalogue/value.ts';
import { publicUrl, unitFolder } from './addresses.ts';
import { fieldsWithRole } from './level-fields.ts';
import type { PublishedUnit, View } from './view.ts';
import { anyUnit } from './positions.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';

/** Each identifier with the page that it should lead to, for loading into a resolver. */
export const RESOLVER_TABLE = 'downloads/persistent-identifiers.csv';

export function persistentIdOf({ settings }: View, { level, values }: PublishedUnit): PersistentId | undefined {
  for (const { key } of fieldsWithRole(level, 'persistent')) {
    const written = firstText(values, key);
    const id = written === undefined ? undefined : readPersistentId(written, settings.resolvers);
    if (id) return id;
  }
  return undefined;
}

/** The address by which a unit is cited: its persistent identifier's, or else its page's. */
export const permanentUrl = (view: View, unit: PublishedUnit): string | undefined =>
  persistentIdOf(view, unit)?.url ?? publicUrl(view.settings.base_url, unitFolder(unit));

export const hasPersistentIds = rememberedWeakly((view: View): boolean =>
  anyUnit(view.collections, (unit) => persistentIdOf(view, unit)),
);
