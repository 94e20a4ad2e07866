// The function of a site on Cloudflare Pages: it answers OAI-PMH, and serves packed pages as if they were files.
import type { ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { OAI_HEADERS, respondToOai } from '../../../outputs/exchange/oai-pmh/respond.ts';
import { pageAtAddress } from '../../../outputs/site/packs/read-packs.ts';

/** A build declares it at the top of the file. */
declare const SITE_BASE: string;

interface Environment {
  readonly ASSETS: { fetch(request: Request | URL): Promise<Response> };
}

async function answer(request: Request, { ASSETS }: Environment): Promise<Response> {
  const url = new URL(request.url);
  const address = url.pathname.slice(SITE_BASE.length);
  const read: ReadSiteFile = async (path) => {
    const response = await ASSETS.fetch(new URL(SITE_BASE + path, url));
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  };
  if (/^oai\/?$/.test(address)) {
    const given = request.method === 'POST' ? new URLSearchParams(await request.text()) : url.searchParams;
    const xml = await respondToOai(given, url.origin + url.pathname, read);
    return new Response(xml, { status: xml === undefined ? 404 : 200, headers: OAI_HEADERS });
  }
  const file = await ASSETS.fetch(request);
  const page = file.status === 404 ? await pageAtAddress(read, address).catch(() => undefined) : undefined;
  if (!page) return file;
  if (page.lacksSlash) return Response.redirect(`${url.origin}${url.pathname}/${url.search}`, 308);
  const headers = new Headers(file.headers);
  for (const name of ['etag', 'content-length', 'content-encoding']) headers.delete(name);
  return new Response(page.html, { headers });
}

export default { fetch: answer };
