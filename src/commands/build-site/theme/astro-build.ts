// Runs `astro build` in the current folder, as a process of its own. What went wrong is sent to the parent.
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Astro from 'astro';
import { ASSETS_FOLDER, ASSETS_PLACEHOLDER } from '../../../outputs/site/theme/protocol.ts';
import { SERVER_ENTRY } from './project-files.ts';

export interface BuildFailure {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

interface ViteError extends Error {
  readonly id?: string;
  readonly loc?: { readonly file?: string; readonly line?: number };
  readonly errors?: readonly ViteError[];
}

const urlOf = (file: string): URL => pathToFileURL(join(process.cwd(), file));

const adapter: Astro.AstroIntegration = {
  name: 'fondsite',
  hooks: {
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'fondsite',
        entrypointResolution: 'auto',
        serverEntrypoint: urlOf(SERVER_ENTRY),
        supportedAstroFeatures: { serverOutput: 'stable' },
      }),
  },
};

/** Nothing may depend on the path at which the site is served. */
function renderBuiltUrl(
  file: string,
  { hostType, ssr }: { hostType: string; ssr: boolean },
): string | { relative: true } {
  if (hostType === 'css') return `./${posix.basename(file)}`;
  return ssr ? `${ASSETS_PLACEHOLDER}/${file}` : { relative: true };
}

try {
  const { build } = (await import(urlOf('astro.js').href)) as typeof Astro;
  await build({
    ...{ configFile: false, logLevel: 'silent', output: 'server', session: false, adapter, cacheDir: '.astro/cache' },
    image: { service: { entrypoint: 'astro/assets/services/noop', config: {} } },
    // A strict content security policy allows no style or script in the page itself.
    build: { inlineStylesheets: 'never', assets: ASSETS_FOLDER, assetsPrefix: ASSETS_PLACEHOLDER },
    vite: {
      cacheDir: '.astro/vite',
      css: { postcss: {} },
      build: { assetsInlineLimit: 0 },
      resolve: { noExternal: true, alias: { 'fondsite/components': join(process.cwd(), 'defaults') } },
      experimental: { renderBuiltUrl },
    },
  });
} catch (cause) {
  const { errors: [first = cause as ViteError] = [] } = cause as ViteError;
  const failure: BuildFailure = { message: first.message, file: first.loc?.file ?? first.id, line: first.loc?.line };
  process.exitCode = 1;
  process.send?.(failure);
}
