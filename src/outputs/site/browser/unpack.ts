// The script of the 404 page, where pages are in packs: it shows the page that belongs at this address.
import { AUTHORITIES, RECORDS } from '../../../view/addresses.ts';
import { pageAtAddress } from '../packs/read-packs.ts';
import { readFromHost } from './packs.ts';
import { siteRoot } from './site-root.ts';

function show(html: string): void {
  document.open();
  // Unlike replacing the elements, this runs the page's scripts as a load would.
  document.write(html);
  document.close();
  const { hash } = location;
  if (hash !== '')
    addEventListener('load', () => document.querySelector(`[id="${CSS.escape(hash.slice(1))}"]`)?.scrollIntoView());
}

async function unpack(): Promise<void> {
  const address = location.pathname.slice(siteRoot().pathname.length);
  const isPacked = [RECORDS, AUTHORITIES].some((folder) => address.startsWith(folder));
  const page = isPacked ? await pageAtAddress(readFromHost, address) : undefined;
  if (!page) document.body.classList.add('missing');
  else if (page.lacksSlash) location.replace(`${location.pathname}/${location.search}${location.hash}`);
  else show(page.html);
}

unpack().catch(() => document.body.classList.add('unreachable'));
