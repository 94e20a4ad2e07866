// Loads and lists the records of a map or a timeline, by their places in its order.
import { remembered } from '../../../core/text/remembered.ts';
import { urlPath } from '../../../view/addresses.ts';
import { say } from '../../../view/browser-words.ts';
import { INDEX_FILE, ROWS_PER_FILE, rowsFile, unpackPairs, type BrowseRow } from '../browse/format.ts';
import { element } from './element.ts';

export const ROOT = document.documentElement.dataset['root'] ?? '';

export async function loadJson<Data>(url: string | URL): Promise<Data> {
  // The files keep their names from build to build, and must all be of the same one.
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${response.status} ${response.url}`);
  return (await response.json()) as Data;
}

export const loadIndex = async (folder: string): Promise<[number, number][]> =>
  unpackPairs(await loadJson(folder + INDEX_FILE));

const loaded = new Map<string, Promise<BrowseRow[]>>();
const loadRows = remembered((url: string) => loadJson<BrowseRow[]>(url), loaded);

function rowElement([path, title, reference, dates]: BrowseRow): HTMLElement {
  const link = Object.assign(element('a', '', title), { href: ROOT + urlPath(path) });
  const when = typeof dates === 'number' ? say('site.recordCount', { count: dates }) : dates;
  return element('li', '', element('span', 'dates', when), link, element('small', '', reference));
}

export const failureNote = (): HTMLElement =>
  Object.assign(element('p', 'fault', say('browse.failed')), { role: 'alert' });

/** A list of `total` records, `step` at a time. `placeOf` gives each one's place in the order of the files. */
export async function rowList(
  folder: string,
  total: number,
  placeOf: (at: number) => number,
  step: number,
): Promise<HTMLElement> {
  const list = element('ol', 'browse-rows');
  const more = element('button', '', say('site.showMore'));
  const whole = element('div', '', list, more);
  const extend = async (): Promise<void> => {
    const from = list.children.length;
    const places = Array.from({ length: Math.min(step, total - from) }, (_, at) => placeOf(from + at));
    const rowAt = async (place: number): Promise<BrowseRow | undefined> =>
      (await loadRows(folder + rowsFile(Math.floor(place / ROWS_PER_FILE) + 1)))[place % ROWS_PER_FILE];
    whole.querySelector('.fault')?.remove();
    try {
      const rows = await Promise.all(places.map(rowAt));
      if (list.children.length === from) list.append(...rows.flatMap((row) => (row ? rowElement(row) : [])));
    } catch {
      loaded.clear();
      whole.append(failureNote());
    }
    more.hidden = list.children.length >= total;
    if (from > 0) list.children[from]?.querySelector('a')?.focus();
  };
  more.addEventListener('click', () => void extend());
  await extend();
  return whole;
}

/** Starts each when it comes near the screen. One in a language that is not shown never does. */
export function whenSeen(selector: string, start: (found: HTMLElement) => Promise<void>): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        observer.unobserve(target);
        start(target as HTMLElement).catch(() => target.before(failureNote()));
      }
    },
    { rootMargin: '600px' },
  );
  for (const found of document.querySelectorAll(selector)) observer.observe(found);
}
