// The settings of a catalogue that an import starts.
import { basename, extname, resolve } from 'node:path';
import { SETTINGS_FILE } from '../../../core/catalogue/folders.ts';
import { settingsText } from '../../init/init-catalogue.ts';
import { withoutMarks } from '../../../core/text/inline.ts';
import type { Change } from './changes.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { plainText } from './resolve-conflicts.ts';
import { groupBy } from '../../../core/text/group-by.ts';

const UNITS_SAMPLED = 200;

function languageOf(text: string): string {
  const count = (script: RegExp): number => text.match(script)?.length ?? 0;
  const han = count(/\p{sc=Han}/gu);
  if (han * 4 > count(/[a-z]/gi)) return count(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu) * 10 > han ? 'ja' : 'zh-Hant';
  return count(/\b(les?|des|du|et|une?|pour)\b|\b[ld]['’]\p{L}/giu) > 2 * count(/\b(the|of|and|to|for)\b/gi) + 3
    ? 'fr'
    : 'en';
}

/** What some of an import's sources say of the catalogue as a whole. */
export interface SettingsHints {
  /** The archive that each collection names. */
  readonly repositories: readonly (string | undefined)[];
  /** The language that each source declares. */
  readonly languages: readonly (string | undefined)[];
  /** The language that its text seems to be in. */
  readonly likelyLanguage: string;
}

function repositoryIn({ claims, isInternal }: PlannedUnit): string | undefined {
  const [claim] = isInternal
    ? []
    : ([...claims].find(([{ role, staff }]) => role === 'repository' && !staff)?.[1] ?? []);
  return claim && withoutMarks(plainText(claim.value));
}

export function settingsHintsOf(plan: ImportPlan, languages: SettingsHints['languages']): SettingsHints {
  const collections = [...plan.collections.values()];
  const claims = collections
    .flatMap(({ plannedUnits }) => [...plannedUnits.values()].slice(0, UNITS_SAMPLED))
    .flatMap((plannedUnit) => [...plannedUnit.claims.values()].flat());
  return {
    languages,
    repositories: collections.map(({ top }) => repositoryIn(top)),
    likelyLanguage: languageOf(claims.map(({ value }) => plainText(value)).join(' ')),
  };
}

const only = <Item>(items: readonly Item[]): Item | undefined => (new Set(items).size === 1 ? items[0] : undefined);

/** `firstTable` names the catalogue if there is one; else the archive that holds the finding aids does. */
export function newSettings(into: string, hints: readonly SettingsHints[], firstTable: string | undefined): Change {
  const title =
    firstTable === undefined
      ? only(hints.flatMap(({ repositories }) => repositories))
      : basename(firstTable, extname(firstTable));
  const byLanguage = [...groupBy(hints, ({ likelyLanguage }) => likelyLanguage)];
  const [likeliest] = byLanguage.sort(([, a], [, b]) => b.length - a.length);
  const language = only(hints.flatMap(({ languages }) => languages)) ?? likeliest?.[0] ?? 'en';
  return { file: SETTINGS_FILE, isNew: true, text: settingsText(title ?? basename(resolve(into)), language) };
}
