// The gate's part in Markdown pages. A page for staff covers its translations, and all in the folder of its name.
import { caseless } from '../core/catalogue/address.ts';
import type { Page } from '../core/catalogue/catalogue.ts';
import { reporter, warning, type Problem } from '../core/problems/problem.ts';
import { isMarkedPublic } from './access.ts';

const LANGUAGE_AND_EXTENSION = /(?:\.[a-z]{2,3}(?:[-_][a-z\d]{1,8})*)?\.md$/;

/** The same for `Staff.md`, `staff.zh-TW.md` and `staff/index.md`. */
const topicOf = (file: string): string =>
  caseless(file.normalize('NFKC'))
    .replace(/\s/g, '')
    .replace(LANGUAGE_AND_EXTENSION, '')
    .replace(/(?<!^pages)\/_?index$/, '');

export function withheldFiles(pages: readonly Page[]): (file: string) => boolean {
  const forStaff = pages.filter(({ audience }) => !isMarkedPublic(audience));
  const topics = forStaff.map(({ file }) => `${topicOf(file)}/`);
  const addresses = new Set(forStaff.map(({ address }) => address));
  const sharingAddress = new Set(pages.filter(({ address }) => addresses.has(address)).map(({ file }) => file));
  return (file) => sharingAddress.has(file) || topics.some((topic) => `${topicOf(file)}/`.startsWith(topic));
}

export function reportWithheldLinks(pages: readonly Page[], problems: Problem[]): void {
  const isWithheld = withheldFiles(pages);
  for (const page of pages.filter(({ file }) => !isWithheld(file)))
    for (const [href, { file, line }] of page.linked) {
      if (!isWithheld(file)) continue;
      reporter(problems, page.file)(warning('link-to-withheld', { href }), line);
    }
}
