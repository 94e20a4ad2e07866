// The names, places and subjects that the search box offers as a reader types.
import { groupBy } from '../../../core/text/group-by.ts';
import { tokenize, variantsOf } from '../../../core/text/tokens.ts';
import { variantClasses } from '../../../core/text/variant-classes.ts';
import type { IndexEntry } from '../../../view/view.ts';
import { FILES, type Heading } from '../format.ts';
import type { IndexFiles } from './index-files.ts';

const PER_FILE = 1500;
const MOST_FILES = 64;
const LONGEST_NAME = 120;

/** A heading is filed under its first character, and that of each word. Gives the number of files. */
export function writeHeadings(entries: readonly IndexEntry[], files: IndexFiles): number {
  const wanted = entries.filter(
    ({ index, name, units }) => index !== 'works' && units.length > 0 && name.length <= LONGEST_NAME,
  );
  if (wanted.length === 0) return 0;
  const count = Math.min(MOST_FILES, 2 ** Math.ceil(Math.log2(Math.ceil(wanted.length / PER_FILE))));
  const variants = variantsOf(variantClasses());
  const filed = wanted.flatMap(({ name, units }) => {
    const starts = tokenize(name, variants).filter(({ isWord }, at) => isWord || at === 0);
    const heading: Heading = [name, units.length];
    return [...new Set(starts.map(({ text }) => FILES.headings(text, count)))].map((file) => ({ file, heading }));
  });
  const byFile = groupBy(filed, ({ file }) => file);
  for (let number = 0; number < count; number++) {
    const file = FILES.headings(String.fromCodePoint(number), count);
    files.json(file, byFile.get(file)?.map(({ heading }) => heading) ?? []);
  }
  return count;
}
