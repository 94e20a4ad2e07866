// Pagefind is given a shard's words in pages of a fixed size, and every hit is placed by its position in them.
import { expect, test } from 'vitest';
import { PAGE_WORDS } from '../../../src/outputs/search/format.ts';
import { makeShard } from '../../../src/outputs/search/pagefind/make-shard.ts';

const words = (count) => Array.from({ length: count }, (_, at) => `w${at % 50}`).join(' ');
/** Each takes 256 positions, the last of them a gap. */
const filling = (positions) => Array.from({ length: positions / 256 }, () => words(255));
const pagesFor = async (values) =>
  (await makeShard({ slots: [values], classes: [], common: [], rare: [] })).note.pages.length;

test.each([
  ['ends where a page does', [...filling(PAGE_WORDS)], 1],
  ['ends a value before', [...filling(PAGE_WORDS - 256), words(127)], 1],
  ['has one value more', [...filling(PAGE_WORDS), words(1)], 2],
  ['has only gaps on its last page', [...filling(PAGE_WORDS - 256), words(256)], 2],
  ['has one word on its last page', [...filling(PAGE_WORDS - 256), words(257)], 2],
  ['has a value without words on its last page', [...filling(PAGE_WORDS), ''], 2],
  ['has only gaps on its third page', [...filling(2 * PAGE_WORDS - 256), words(256)], 3],
  ['has only gaps on a page in the middle', [words(2 * PAGE_WORDS), words(1)], 4],
  ['is one value that fills a page', [words(PAGE_WORDS)], 2],
  ['is one value that a page holds with its gap', [words(PAGE_WORDS - 1)], 1],
  ['has no words at all', [''], 1],
])('a shard that %s keeps its positions', async (_, values, pages) => {
  expect(await pagesFor(values)).toBe(pages);
});
