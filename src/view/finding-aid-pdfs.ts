// The collections whose finding aids a site has as PDF. The setting `pdf_limit` bounds what they cost a build.
import { unitFolder } from './addresses.ts';
import type { PublishedUnit, View } from './view.ts';

/** Opening the fonts for a PDF takes about as long as setting this many units. */
const UNITS_PER_FILE = 300;

export const pdfFile = (top: PublishedUnit): string => `${unitFolder(top)}finding-aid.pdf`;

const costOf = ({ holdings }: PublishedUnit): number =>
  holdings.reduce((sum, [, count]) => sum + count, UNITS_PER_FILE);

const known = new WeakMap<View, ReadonlySet<string>>();

/** By slug. The smallest come first, so that the most collections get one. */
export function collectionsWithPdf(view: View): ReadonlySet<string> {
  const chosen = known.get(view) ?? choose(view);
  known.set(view, chosen);
  return chosen;
}

function choose({ settings, collections }: View): Set<string> {
  const chosen = new Set<string>();
  let left = settings.pdf_limit ?? 0;
  for (const top of left === 0 ? [] : collections.toSorted((a, b) => costOf(a) - costOf(b))) {
    left -= costOf(top);
    if (left >= 0) chosen.add(top.collection);
  }
  return chosen;
}
