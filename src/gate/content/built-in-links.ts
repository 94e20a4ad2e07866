// The site's own pages, by the words with which a menu names them.
import { message, type MessageCode } from '../../i18n/message.ts';
import { AUTHORITIES, CALENDAR, freeAddress, HOLDINGS, MAP, RECORDS, REQUESTS, SEARCH, TIMELINE } from '../../view/addresses.ts';
import type { MenuLink, PublishedPage } from '../../view/content.ts';
import { DOWNLOADS } from '../../view/downloads.ts';
import { hasMap, hasTimeline } from '../../view/positions.ts';
import type { PassedRecords } from './record-finder.ts';

type BuiltIn = readonly [path: string, label: MessageCode, exists?: (records: PassedRecords) => boolean];

const BUILT_IN: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ['home', ['', 'site.home']],
  ['collections', [RECORDS, 'site.collections']],
  ['search', [SEARCH, 'site.search']],
  ['indexes', [AUTHORITIES, 'index.indexes', ({ entries }) => entries.length > 0]],
  ['map', [MAP, 'browse.map', hasMap]],
  ['timeline', [TIMELINE, 'browse.timeline', hasTimeline]],
  ['holdings', [HOLDINGS, 'holdings.title']],
  ['requests', [REQUESTS, 'slip.list']],
  ['downloads', [DOWNLOADS, 'site.openData']],
  ['calendar', [CALENDAR, 'calendar.converter']],
]);

const USUAL_MENU = ['collections', 'search', 'indexes', 'map', 'timeline'];

/** Undefined for any other word, and empty for a page that this site has nothing to put on. */
export function builtInLink(word: string, pages: readonly PublishedPage[], records: () => PassedRecords): MenuLink[] | undefined {
  const known = BUILT_IN.get(word.toLowerCase());
  if (!known) return undefined;
  const [path, label, exists] = known;
  if (exists && !exists(records())) return [];
  return [{ destination: { path: freeAddress({ pages }, path) }, label: message(label) }];
}

/** The site's own pages, and then the Markdown pages at the top. */
export function usualMenu(pages: readonly PublishedPage[], records: () => PassedRecords): MenuLink[] {
  const originalsFirst = [...pages.filter(({ language }) => language === undefined), ...pages];
  const addresses = new Set(originalsFirst.map(({ address }) => address).filter((address) => /^[^/]+$/.test(address)));
  return [
    ...USUAL_MENU.flatMap((word) => builtInLink(word, pages, records) ?? []),
    ...[...addresses].map((address) => ({ destination: { path: `${address}/` } })),
  ];
}
