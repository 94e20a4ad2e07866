import type { ServerResponse } from 'node:http';
import type { BuildOptions, BuildResult } from '../build-site/build-site.ts';
import { readViewWithScans } from '../read-view.ts';
import { cacheFor, writeImages } from '../build-site/write-images.ts';
import { writeDownloads } from '../../outputs/exchange/write-downloads.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { SEARCH } from '../../view/addresses.ts';
import { DOWNLOADS } from '../../view/downloads.ts';
import { lazy } from '../../core/text/lazy.ts';
import { unitsInOrder } from '../../view/view.ts';
import { writeSearchIndex } from '../../outputs/search/index/write-index.ts';
import { writePages } from '../../outputs/site/write-pages.ts';
import { LiveSite } from './live-site.ts';
import { ParsedRecords } from './parsed-records.ts';
import { listen, staticServer, type Finder } from './static-server.ts';
import { CatalogueWatcher } from './watch.ts';
import { writePdfs } from '../build-site/write-pdfs.ts';
import { compileTheme } from '../build-site/theme/compile-theme.ts';
import { writeStatic } from '../build-site/write-static.ts';
import { answerOai } from './oai-server.ts';
import { buffer } from 'node:stream/consumers';
import type { ReadSiteFile } from '../../core/text/gzipped-json.ts';
import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { writeOaiFiles } from '../../outputs/exchange/oai-pmh/write-lists.ts';

export interface ServeOptions extends Pick<BuildOptions, 'audience' | 'progress' | 'scans' | 'cache'> {
  readonly port?: number;
  readonly onBuild: (result: Pick<BuildResult, 'problems' | 'published' | 'withheld'>) => void;
  readonly onFailure: (cause: unknown) => void;
}

export interface PreviewServer {
  readonly url: string;
  close(): Promise<void>;
}

const DEFAULT_PORT = 4321;
const SETTLING_TIME = 40;
const EVENTS = '/_fondsite/events';
const RELOADER = '/_fondsite/reload.js';
/** A hidden tab lets go of its connection, since a browser allows only six to one host. */
const RELOADER_SOURCE = `let events, seen;
const follow = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS}');
  events.onmessage = ({ data }) => (seen ??= data) !== data && location.reload();
};
document.addEventListener('visibilitychange', follow);
follow();`;

/** Harvested records name the preview's own pages. */
async function liveOaiFiles(context: ExportContext, url: string): Promise<ReadSiteFile> {
  const files = new LiveSite();
  await writeOaiFiles(
    { ...context, view: { ...context.view, settings: { ...context.view.settings, base_url: url } } },
    files,
  );
  return async (path) => {
    const found = await files.find(path);
    return typeof found === 'object' ? buffer(found) : undefined;
  };
}

/** Serves the catalogue's site, and checks it again on change. Undefined if the first check finds errors. */
export async function serveCatalogue(root: string, options: ServeOptions): Promise<PreviewServer | undefined> {
  const { audience, scans, progress = noProgress, onBuild, onFailure } = options;
  const cache = cacheFor(root, options);
  const records = new ParsedRecords();
  const closing = new AbortController();
  let site: LiveSite | undefined;
  let find: Finder = async () => undefined;
  let url = '';
  let oaiFiles = async (): Promise<ReadSiteFile> => async () => undefined;
  const listeners = new Set<ServerResponse>();
  let builtAt = 0;
  let builds: Promise<unknown> = Promise.resolve();
  let pending: ReturnType<typeof setTimeout> | undefined;

  const announce = (response: ServerResponse): boolean => response.write(`data: ${builtAt}\n\n`);
  const build = async (): Promise<boolean> => {
    const reader = records.reader(watcher.renew());
    const read = readViewWithScans(root, { audience, scans, progress, baseUrl: '/' }, reader);
    const { context, problems } = read;
    if (!context) {
      onBuild({ problems, published: 0, withheld: 0 });
      return false;
    }
    const compiledTheme = await compileTheme(root, context.view, cache);
    const next = new LiveSite(site);
    const publishedImages = await writeImages(
      context.view,
      { root, scans: read.scans, cache, progress, problems, isPreview: true },
      next,
    );
    const searchIndex = lazy(() => writeSearchIndex(context.view, publishedImages, next, closing.signal));
    const downloads = lazy(() => writeDownloads(context, next, noProgress));
    await writePdfs(context, next);
    await writePages(context.view, next, { publishedImages, searchIndex, compiledTheme }, noProgress);
    await writeStatic(context.view, next);
    site = next;
    oaiFiles = lazy(() => liveOaiFiles({ ...context, publishedImages }, url));
    find = async (path) => {
      if (path.startsWith(SEARCH)) await searchIndex();
      else if (path.startsWith(DOWNLOADS) || !next.has(path)) await downloads();
      return next.find(path);
    };
    const published = unitsInOrder(context.view.collections).length;
    onBuild({ problems, published, withheld: read.units - published });
    builtAt = Date.now();
    listeners.forEach(announce);
    return true;
  };
  const watcher = new CatalogueWatcher(root, () => {
    // One build waits at most, however many changes arrive during another.
    pending ??= setTimeout(() => {
      builds = builds
        .then(() => {
          pending = undefined;
          return build();
        })
        .catch(onFailure);
    }, SETTLING_TIME);
  });
  const server = staticServer((path) => find(path), {
    onFailure: (cause) => closing.signal.aborted || onFailure(cause),
    decorate: (html) => html.replace('</head>', `<script type="module" src="${RELOADER}"></script></head>`),
    intercept: async (path, response) => {
      if (/^\/oai\/?$/.test(path) && audience !== 'staff') {
        await answerOai(response.req, response, await oaiFiles());
        return true;
      }
      if (path === RELOADER) response.writeHead(200, { 'content-type': 'text/javascript' }).end(RELOADER_SOURCE);
      if (path !== EVENTS) return path === RELOADER;
      listeners.add(
        response.writeHead(200, { 'content-type': 'text/event-stream' }).on('close', () => listeners.delete(response)),
      );
      announce(response);
      return true;
    },
  });
  const close = async (): Promise<void> => {
    clearTimeout(pending);
    closing.abort();
    server.close().closeAllConnections();
    await builds;
    watcher.close();
  };

  try {
    const first = build();
    builds = first.catch(() => {});
    if (await first) {
      url = `http://localhost:${await listen(server, options.port ?? DEFAULT_PORT, options.port === undefined)}/`;
      return { url, close };
    }
  } catch (cause) {
    await close();
    throw cause;
  }
  await close();
  return undefined;
}
