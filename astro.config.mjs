import { defineConfig } from 'astro/config';
import fondsite from './src/outputs/site/integration.ts';

export default defineConfig({
  srcDir: 'src/outputs/site',
  outDir: 'lib/outputs/site/compiled',
  output: 'server',
  session: false,
  adapter: fondsite(),
});
