// The settings of a catalogue that an import starts.
import { basename, extname, resolve } from 'node:path';
import { SETTINGS_FILE } from '../../../core/catalogue/folders.ts';
import { settingsText } from '../../init/init-catalogue.ts';
import { withoutMarks } from '../../../core/text/inline.ts';
import type { Change } from './changes.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { plainText } from './resolve-conflicts.ts';

const UNITS_SAMPLED = 200;

function languageOf(text: string): string {
  const count = (script: RegExp): number => text.match(script)?.length ?? 0;
  const han = count(/\p{sc=Han}/gu);
  if (han * 4 > count(/[a-z]/gi)) return count(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu) * 10 > han ? 'ja' : 'zh-Hant';
  return count(/\b(les?|des|du|et|une?|pour)\b|\b[ld]['’]\p{L}/giu) > 2 * count(/\b(the|of|and|to|for)\b/gi) + 3
    ? 'fr'
    : 'en';
}

/** `firstTable` names the catalogue if there is one; else the archive that holds the finding aids does. */
export function newSettings(
  into: string,
  plan: ImportPlan,
  firstTable: string | undefined,
  declared: readonly (string | undefined)[],
): Change {
  const collections = [...plan.collections.values()];
  const claims = collections
    .flatMap(({ plannedUnits }) => [...plannedUnits.values()].slice(0, UNITS_SAMPLED))
    .flatMap((plannedUnit) => [...plannedUnit.claims.values()].flat());
  const stated = ({ claims: own, isInternal }: PlannedUnit): string | undefined => {
    const [claim] = isInternal
      ? []
      : ([...own].find(([{ role, staff }]) => role === 'repository' && !staff)?.[1] ?? []);
    return claim && withoutMarks(plainText(claim.value));
  };
  const only = <Item>(items: readonly Item[]): Item | undefined => (new Set(items).size === 1 ? items[0] : undefined);
  const title =
    firstTable === undefined
      ? only(collections.map(({ top }) => stated(top)))
      : basename(firstTable, extname(firstTable));
  const language = only(declared) ?? languageOf(claims.map(({ value }) => plainText(value)).join(' '));
  return { file: SETTINGS_FILE, isNew: true, text: settingsText(title ?? basename(resolve(into)), language) };
}
