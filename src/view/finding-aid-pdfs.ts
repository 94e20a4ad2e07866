// The collections whose finding aids a site has as PDF. The setting `pdf_limit` bounds what they cost a build.
import { unitFolder } from './addresses.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';
import { countBeneath, type PublishedUnit, type View } from './view.ts';

/** Opening the fonts for a PDF takes about as long as setting this many units. */
const UNITS_PER_FILE = 200;
const DEFAULT_LIMIT = 12_000;

export const pdfFile = (top: PublishedUnit): string => `${unitFolder(top)}finding-aid.pdf`;

const costOf = (top: PublishedUnit): number => UNITS_PER_FILE + countBeneath(top);

/** By slug. The smallest come first, so that the most collections get one. */
export const collectionsWithPdf = rememberedWeakly(choose);

function choose({ settings, collections }: View): ReadonlySet<string> {
  const chosen = new Set<string>();
  let left = settings.pdf_limit ?? DEFAULT_LIMIT;
  for (const top of left === 0 ? [] : collections.toSorted((a, b) => costOf(a) - costOf(b))) {
    left -= costOf(top);
    if (left >= 0) chosen.add(top.collection);
  }
  return chosen;
}
