// How a reader asks for a unit, and what tells it from its neighbours.
import { listOf, type Phrase } from '../i18n/message.ts';
import { chainsInWords } from './containers.ts';
import { ancestorsOf, topOf, type PublishedUnit } from './view.ts';
import { shorten } from '../core/text/shorten.ts';

/** Its own code, or else the nearest above it. */
export function nearestCode(unit: PublishedUnit | undefined): string | undefined {
  return unit && (unit.reference ?? nearestCode(unit.parent));
}

/** Its own code, or the nearest above with its containers. A collection with no code is called by its title. */
export function callNumberOf(unit: PublishedUnit): Phrase {
  if (unit.reference !== undefined) return unit.reference;
  const code = nearestCode(unit) ?? topOf(unit).title;
  const chains = unit.whereabouts?.chains ?? [];
  return chains.length === 0 ? code : listOf([code, chainsInWords(chains)]);
}

/** No other unit in its collection has its code. */
export const hasOwnCode = ({ level, reference, identifier }: PublishedUnit): boolean =>
  level.scheme.numbered || reference === identifier;

/** The titles between its collection and itself, where no code of its own tells it from units elsewhere. */
export function tellingLevels(unit: PublishedUnit): string {
  const levels = hasOwnCode(unit) ? [] : ancestorsOf(unit).slice(1);
  return levels.map(({ title }) => shorten(title, 80)).join(' › ');
}
