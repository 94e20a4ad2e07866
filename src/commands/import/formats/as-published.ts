// The catalogue as its exports show it, against which a file that comes back is compared.
import { inAnyLanguage } from '../../../i18n/label.ts';
import type { Audience } from '../../../core/catalogue/audience.ts';
import { defaultSettings } from '../../../core/catalogue/settings.ts';
import { publish } from '../../../gate/publish.ts';
import { unitsInOrder, type PublishedUnit } from '../../../view/view.ts';
import { shippedTranslations } from '../../../storage/read/messages.ts';
import { today } from '../../../storage/read/clock.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { NO_PRESENTATION } from '../../../core/catalogue/presentation/presentation.ts';

type Units = ReadonlyMap<string, PublishedUnit>;

const editions = new WeakMap<ImportPlan, Partial<Record<Audience, Units>>>();

function unitsFor({ present, register }: ImportPlan, audience: Audience): Units {
  const settings = defaultSettings(inAnyLanguage(''));
  const view = publish(
    {
      settings,
      translations: shippedTranslations(),
      today: today(),
      collections: present,
      authorities: register,
      pages: [],
      storeroom: [],
      presentation: NO_PRESENTATION,
      claims: new Map(),
      scanTexts: new Map(),
    },
    audience,
  );
  return new Map(unitsInOrder(view.collections).map((unit) => [`${unit.collection}/${unit.identifier}`, unit]));
}

/** The planned unit's present record as this audience gets it, if it does. */
export function asPublished(plan: ImportPlan, plannedUnit: PlannedUnit, audience: Audience): PublishedUnit | undefined {
  const known = editions.get(plan) ?? {};
  editions.set(plan, known);
  known[audience] ??= unitsFor(plan, audience);
  return known[audience].get(`${plannedUnit.lineage[0]?.name}/${plannedUnit.identifier}`);
}
