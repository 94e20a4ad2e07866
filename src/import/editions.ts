// The catalogue as its exports show it, against which a file that comes back is compared.
import type { Audience } from '../catalogue/audience.ts';
import { defaultSettings } from '../catalogue/settings.ts';
import { publish } from '../publish/publish.ts';
import { unitsInOrder, type PublishedUnit } from '../publish/view.ts';
import { today } from '../read/clock.ts';
import { sameInBoth } from '../text/label.ts';
import type { Draft } from './draft.ts';
import type { Plan } from './plan.ts';

type Units = ReadonlyMap<string, PublishedUnit>;

const editions = new WeakMap<Plan, Partial<Record<Audience, Units>>>();

function unitsFor({ present, register }: Plan, audience: Audience): Units {
  const settings = defaultSettings(sameInBoth(''));
  const view = publish(
    { settings, today: today(), collections: present, authorities: register, pages: [], claims: new Map() },
    audience,
  );
  return new Map(unitsInOrder(view.collections).map((unit) => [`${unit.collection}/${unit.identifier}`, unit]));
}

/** The draft's present record as this audience gets it, if it does. */
export function asPublished(plan: Plan, draft: Draft, audience: Audience): PublishedUnit | undefined {
  const known = editions.get(plan) ?? {};
  editions.set(plan, known);
  return (known[audience] ??= unitsFor(plan, audience)).get(`${draft.lineage[0]?.name}/${draft.identifier}`);
}
