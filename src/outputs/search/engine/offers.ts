import { nameCharacters } from '../format.ts';
import type { NameSuggestion } from '../messages.ts';
import { readTerms } from '../query/terms.ts';
import type { Tables } from './tables.ts';

const MOST_OFFERS = 8;

/** The authorities that bear the whole text as a name, or any one of its terms. */
export async function offersFor(text: string, tables: Tables): Promise<NameSuggestion[]> {
  if (!tables.manifest.hasNames) return [];
  const terms = readTerms(text)
    .flat()
    .filter(({ excluded }) => !excluded)
    .map((term) => term.text);
  const found = await Promise.all(
    [...new Set([...terms, text.trim()])].slice(-MOST_OFFERS).map(async (typed) => {
      const characters = nameCharacters(typed);
      const known = characters[0] === undefined ? [] : await tables.names(characters[0]);
      const bearers = known.filter(
        ({ forms }) => forms.length === characters.length && characters.every((one, at) => forms[at]?.includes(one)),
      );
      return bearers.map((name) => ({ ...name, typed }));
    }),
  );
  return [
    ...new Map(
      found
        .flat()
        .reverse()
        .map((offer) => [offer.folder, offer]),
    ).values(),
  ]
    .reverse()
    .slice(0, MOST_OFFERS);
}
