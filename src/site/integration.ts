// Compiles the pages once, when the package is built, into a renderer that needs neither Vite nor Astro's CLI.
// An archive's build then starts at once, and renders only the pages that it asks for.
import type { AstroIntegration } from 'astro';

export default function fondsite(): AstroIntegration {
  return {
    name: 'fondsite',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({
          image: { service: { entrypoint: 'astro/assets/services/noop', config: {} } },
          vite: { resolve: { noExternal: true } },
        });
      },
      'astro:config:done': ({ setAdapter }) => {
        setAdapter({
          name: 'fondsite',
          entrypointResolution: 'auto',
          serverEntrypoint: new URL('./renderer.ts', import.meta.url),
          supportedAstroFeatures: { serverOutput: 'stable' },
        });
      },
    },
  };
}
