import { defineConfig } from 'astro/config';
import fondsite from './src/site/integration.ts';

export default defineConfig({
  srcDir: 'src/site',
  outDir: 'lib/site/compiled',
  output: 'server',
  session: false,
  adapter: fondsite(),
});
