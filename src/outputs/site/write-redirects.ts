import { caseless } from '../../core/catalogue/address.ts';
import {
  publicUrl,
  RECORDS,
  unitFolder,
  unitKey,
  urlPath,
  BROWSE_DATA,
  SEARCH,
  AUTHORITIES,
} from '../../view/addresses.ts';
import type { OutputFolder } from '../../view/output-folder.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import { escapeMarkup } from '../../core/text/escape.ts';
import { hrefOf, rootOf } from './links.ts';
import type { Destination } from '../../view/content.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { certain } from '../../core/text/certain.ts';

function redirectPage({ settings }: View, path: string, destination: Destination, title: string): string {
  const href = escapeMarkup(hrefOf({ root: rootOf(path) }, destination));
  const whole = 'path' in destination ? publicUrl(settings.base_url, destination.path) : undefined;
  const canonical = whole === undefined ? href : escapeMarkup(whole);
  const text = escapeMarkup(title);
  return (
    `<!doctype html><html lang="${settings.language}"><meta charset="utf-8"><title>${text}</title>` +
    `<meta name="robots" content="noindex"><link rel="canonical" href="${canonical}">` +
    `<meta http-equiv="refresh" content="0;url=${href}"><a href="${href}">${text}</a></html>`
  );
}

/** A host ignores an address's parameters, so a script looks them up in a table. */
function lookUpPage({ settings, wording }: View, path: string, assets: string): string {
  const root = rootOf(path);
  const title = escapeMarkup(wording.first.say('site.moved'));
  const table = escapeMarkup(root + urlPath(tableFor(path)));
  return (
    `<!doctype html><html lang="${settings.language}"><meta charset="utf-8"><title>${title}</title>` +
    `<meta name="robots" content="noindex"><script type="module" src="${root}${assets}redirect.js"></script>` +
    `<main data-table="${table}"><h1>${title}</h1><a href="${root}${SEARCH}">${escapeMarkup(wording.first.say('site.searchCatalogue'))}</a></main></html>`
  );
}

const tableFor = (path: string): string => `${BROWSE_DATA}redirects/${path}.json`;

/** A page at each address of an earlier system. */
export function writeOldAddresses(view: View, assets: string, folder: OutputFolder): void {
  for (const [path, redirects] of groupBy(view.redirects, (redirect) => redirect.path)) {
    const { destination } = certain(redirects[0], 'a redirect in each group');
    if (redirects.every(({ query }) => query === '')) {
      folder.write(path, redirectPage(view, path, destination, view.wording.first.say('site.moved')));
      continue;
    }
    const table = redirects.map(({ query, destination: to }) => [query, hrefOf({ root: rootOf(path) }, to)]);
    folder.write(tableFor(path), JSON.stringify(table));
    folder.write(path, lookUpPage(view, path, assets));
  }
}

/** A page at each address that a moved unit has left, unless another unit has taken it. */
export function writeRedirects(view: View, units: readonly PublishedUnit[], folder: OutputFolder): void {
  const moved = units.filter(({ movedFrom }) => movedFrom.length > 0);
  if (moved.length === 0) return;
  const taken = new Set(units.map((unit) => caseless(unitKey(unit))));
  for (const unit of moved) {
    for (const place of unit.movedFrom.filter((one) => !taken.has(caseless(one)))) {
      taken.add(caseless(place));
      const path = `${RECORDS}${place}/index.html`;
      folder.write(path, redirectPage(view, path, { path: unitFolder(unit) }, unit.title));
    }
  }
}

/** The same for an authority that was given another id, or merged into another. */
export function writeEntryRedirects(view: View, folder: OutputFolder): void {
  const moved = view.entries.filter(({ record }) => record?.movedFrom.length);
  const taken = new Set(moved.length > 0 ? view.entries.map((entry) => caseless(entry.folder)) : []);
  for (const { folder: path, name, record } of moved)
    for (const place of record?.movedFrom ?? []) {
      const left = `${AUTHORITIES}${place}/`;
      if (taken.has(caseless(left))) continue;
      taken.add(caseless(left));
      folder.write(`${left}index.html`, redirectPage(view, `${left}index.html`, { path }, name));
    }
}
