// What one cell of a column about access says.
import { readAudience } from '../../../core/catalogue/audience.ts';
import { EMBARGO_KEYS, openingDayOf, type EmbargoKey } from '../../../core/catalogue/restrictions/embargo.ts';
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import { isMarkedPublic } from '../../../gate/access.ts';
import { isClosedWord, isNo, isOrdinary, isYes } from './words.ts';

/** `published`, `withheld` and `visible` are columns of yes and no. */
export const RESTRICTION_PURPOSES = ['audience', 'published', 'withheld', 'visible', ...EMBARGO_KEYS] as const;
export type RestrictionPurpose = (typeof RESTRICTION_PURPOSES)[number];

const AROUND_DATE =
  /^(?:closed|restricted|embargoed|gesperrt)?\s*(?:until|till|to|bis|jusqu['’](?:au|en|à)|hasta|até|fino al?|tot)\s+|^(?:封存|保密|限閱|不開放)?至|\s*(?:起|後|以後)?(?:開放|开放|解密)$|まで$|止$/gi;
const ALREADY_OPEN = /^(?:已開放|已开放|已公開|公開済み?|expired|lifted)$/i;

/** Undefined if the cell says nothing of it, or its column is for something else. */
export function audienceIn(purpose: string, cell: string): string | undefined {
  if (purpose === 'published') return isYes(cell) || readAudience(cell) === 'public' ? 'public' : 'staff';
  if (cell === '') return undefined;
  if (purpose === 'withheld') return isNo(cell) || readAudience(cell) === 'public' ? 'public' : 'staff';
  if (purpose === 'visible') return isNo(cell) || isClosedWord(cell) ? 'staff' : undefined;
  if (purpose === 'closed_until') return isYes(cell) || isClosedWord(cell) ? 'staff' : undefined;
  return purpose === 'audience' ? cell : undefined;
}

/** The embargo that the cell states, as a record would write it. Words that are no date stay, and close for good. */
export function embargoIn(purpose: string, cell: string): readonly [EmbargoKey, string] | undefined {
  const key = EMBARGO_KEYS.find((one) => one === purpose);
  if (!key || cell === '' || isNo(cell) || isOrdinary(cell) || ALREADY_OPEN.test(cell)) return undefined;
  if (audienceIn(purpose, cell) !== undefined) return undefined;
  const date = cell.replace(AROUND_DATE, '');
  return [key, openingDayOf(date) === NEVER ? cell : date];
}

export const withholds = (purpose: string, cell: string): boolean => !isMarkedPublic(audienceIn(purpose, cell));

/** For good, or by an embargo of any date. */
export const restricts = (purpose: string, cell: string): boolean =>
  withholds(purpose, cell) || embargoIn(purpose, cell)?.[0] === 'closed_until';
