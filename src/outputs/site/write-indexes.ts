import { lifeYears } from '../../core/catalogue/authorities/register.ts';
import { AUTHORITIES, CALENDAR, MARKED_NAMES, MARKED_NAMES_CSV, publicUrl } from '../../view/addresses.ts';
import type { OutputFolder } from '../../view/output-folder.ts';
import type { View } from '../../view/view.ts';
import { csvLine } from '../../core/text/csv-line.ts';
import { ENTRIES_PER_PAGE, indexesOf, markedEntries } from './index-pages.ts';
import { pageFile, pagesFor } from './paging.ts';
import type { PageRequest, Route } from './request.ts';

export type WritePage = (route: Route, path: string, particulars?: Partial<PageRequest>) => Promise<void>;

/** It is for readers of Chinese or Japanese, and an archive's own page at that address comes first. */
export const hasConverter = ({ pages, wording }: View): boolean =>
  wording.usesChineseCharacters && !pages.some(({ address }) => `${address}/` === CALENDAR);

function* markedNamesCsv(view: View): Generator<string> {
  const headings = ['index.personalName', 'index.occurrences', 'index.inRecords', 'index.life'] as const;
  yield `\uFEFF${csvLine([...headings.map((code) => view.wording.first.say(code)), 'URL'])}`;
  for (const entry of markedEntries(view))
    yield csvLine([
      entry.name,
      String(entry.marks),
      String(entry.markedIn),
      lifeYears(entry.life),
      publicUrl(view.settings.base_url, entry.folder) ?? '',
    ]);
}

export async function writeIndexes(view: View, folder: OutputFolder, write: WritePage): Promise<void> {
  const paged = async (
    route: Route,
    path: string,
    pages: number,
    particulars: Partial<PageRequest> = {},
  ): Promise<void> => {
    for (let page = 1; page <= pages; page++) await write(route, path + pageFile(page), { ...particulars, page });
  };
  await write('/authorities/', AUTHORITIES);
  if (hasConverter(view)) await write('/calendar/', CALENDAR);
  for (const index of indexesOf(view)) await paged('/authorities/list/', index.folder, index.pages, { index });
  const marked = markedEntries(view).length;
  if (marked > 0) {
    await paged('/authorities/marked/', MARKED_NAMES, pagesFor(marked, ENTRIES_PER_PAGE));
    folder.stream(MARKED_NAMES_CSV, markedNamesCsv(view));
  }
  for (const entry of view.entries)
    await paged('/authorities/entry/', entry.folder, pagesFor(entry.units.length, view.settings.page_size), {
      entry,
      unit: entry.record,
    });
}
