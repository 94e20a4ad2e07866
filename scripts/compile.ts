// Makes lib/, which is what the package ships and the `fondsite` command runs.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BROWSERS, bundleSite } from './bundle-site.ts';
import { unlessCurrent } from './compile-stamp.ts';
import { copyFonts } from './copy-fonts.ts';
import { copyStemmers } from './copy-stemmers.ts';
import { writeThemeComponents } from './write-theme-components.ts';

await unlessCurrent(async () => {
  process.env['ASTRO_TELEMETRY_DISABLED'] = '1';
  const astro = await import('astro');

  rmSync('lib', { recursive: true, force: true });
  execFileSync(
    process.execPath,
    [fileURLToPath(import.meta.resolve('typescript/bin/tsc')), '-p', 'tsconfig.build.json'],
    { stdio: 'inherit' },
  );
  cpSync('src/core/schemes/built-in', 'lib/core/schemes/built-in', { recursive: true });
  for (const data of [
    'core/staff/roles.yaml',
    'commands/import/columns/words',
    'commands/import/formats/peers/peers.yaml',
  ])
    cpSync(`src/${data}`, `lib/${data}`, { recursive: true });
  copyFonts('lib/outputs/images/fonts');
  copyStemmers();
  await astro.build({ logLevel: 'error' });

  await bundleSite();
  writeThemeComponents();
  await build({
    ...{ bundle: true, minify: true, charset: 'utf8', format: 'esm', target: BROWSERS },
    entryPoints: ['src/editor/client/editor.tsx', 'src/editor/client/styles/editor.css'],
    outdir: 'lib/editor/compiled',
    entryNames: '[name]',
  });
  cpSync('node_modules/preact/LICENSE', 'lib/editor/compiled/preact-licence.txt');
});
