// The Astro project in which a theme is compiled: the theme's own files, and a page around each for the site to ask for.
import { posix } from 'node:path';
import { THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { ThemeCode } from '../../../core/catalogue/presentation/theme.ts';
import { COMPONENT_ROUTE, CONTENT_MARK } from '../../../outputs/site/theme/protocol.ts';
import type { FileContent } from '../../../view/output-folder.ts';

/** Astro puts the styles that a page needs into its head. */
const pageAround = (page: string, file: string): string => `---
import Own from ${JSON.stringify(posix.relative(posix.dirname(page), file))};
---
<html><head></head><body><Fragment set:html="${CONTENT_MARK}" /><Own {...Astro.locals.fondsite.props} /><Fragment set:html="${CONTENT_MARK}" /></body></html>
`;

const MIDDLEWARE = `export async function onRequest({ locals }, next) {
  try {
    return new Response(await (await next()).text());
  } catch (cause) {
    locals.fondsite.fail(cause);
    return new Response('');
  }
}
`;

/** It exports a `ThemeServer`. */
const serverEntry = (dynamicPages: readonly string[]): string => `import { createApp } from 'astro/app/entrypoint';

const app = createApp({ streaming: false });
const routeOf = (route) => app.manifest.routes.find(({ routeData }) => routeData.route.toLowerCase() === route.toLowerCase());
const pages = {
${dynamicPages.map((page) => `  ${JSON.stringify(page)}: () => import(${JSON.stringify(`./${THEME_FOLDER}/pages/${page}`)}),`).join('\n')}
};

export const render = async (route, url, fondsite) =>
  (await app.render(new Request(url), { routeData: routeOf(route).routeData, locals: { fondsite } })).text();
export const staticPaths = async (page, catalogue) => (await pages[page]()).getStaticPaths?.({ catalogue });
export const stylesOf = (route) => routeOf(route).styles.map(({ src }) => src);
`;

export const SERVER_ENTRY = 'entry.js';

export function projectFiles({ components, pages, files }: ThemeCode): Map<string, FileContent> {
  const wrapped = [
    ...components.map((name) => [`${COMPONENT_ROUTE.slice(1)}${name}.astro`, `components/${name}.astro`]),
    ...pages.map((page) => [page, `pages/${page}`]),
  ].map(([page, file]) => [`src/pages/${page}`, pageAround(`src/pages/${page}`, `${THEME_FOLDER}/${file}`)] as const);
  return new Map<string, FileContent>([
    ...files.map(({ file, content }) => [file, content] as const),
    ...wrapped,
    ['src/middleware.js', MIDDLEWARE],
    [SERVER_ENTRY, serverEntry(pages.filter((page) => page.includes('[')))],
    ['package.json', '{ "type": "module" }'],
    ['tsconfig.json', '{}'],
    // Resolved from here, it is the archive's own Astro.
    ['astro.js', "export { build } from 'astro';"],
  ]);
}
