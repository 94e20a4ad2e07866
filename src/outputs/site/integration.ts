// Compiles the pages once, when the package is built, into a renderer that needs neither Vite nor Astro's CLI.
// An archive's build then starts at once, and renders only the pages that it asks for.
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

const RUNTIME = fileURLToPath(new URL('./template-runtime.ts', import.meta.url));

const ownRuntime = {
  name: 'fondsite:template-runtime',
  enforce: 'pre',
  resolveId: (id: string, importer = ''): string | undefined =>
    id === 'astro/compiler-runtime' && importer.endsWith('.astro') && !importer.includes('/node_modules/')
      ? RUNTIME
      : undefined,
} as const;

/** With `entry`, the pages keep Astro's own runtime, and that module renders them. */
export default function fondsite(entry?: URL): AstroIntegration {
  return {
    name: 'fondsite',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({
          image: { service: { entrypoint: 'astro/assets/services/noop', config: {} } },
          vite: { resolve: { noExternal: true }, plugins: entry ? [] : [ownRuntime] },
        });
      },
      'astro:config:done': ({ setAdapter }) => {
        setAdapter({
          name: 'fondsite',
          entrypointResolution: 'auto',
          serverEntrypoint: entry ?? new URL('./renderer.ts', import.meta.url),
          supportedAstroFeatures: { serverOutput: 'stable' },
        });
      },
    },
  };
}
