// Compiles a theme's Astro files, once for each state of them, and loads the result.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { ComponentName, ThemeCode, ThemeFile } from '../../../core/catalogue/presentation/theme.ts';
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { keyFor, type ImageCache } from '../../../outputs/images/cache.ts';
import type { CompiledTheme } from '../../../outputs/site/theme/overrides.ts';
import { ASSETS_FOLDER, COMPONENT_ROUTE, type ThemeServer } from '../../../outputs/site/theme/protocol.ts';
import { digestOf } from '../../../view/digest.ts';
import type { View } from '../../../view/view.ts';
import { version } from '../release.ts';
import type { BuildFailure } from './astro-build.ts';
import { findAstro, type AstroInstallation } from './find-astro.ts';
import { projectFiles } from './project-files.ts';

const DEFAULTS = new URL('../../../theme/components/', import.meta.url);
const BUILDER = new URL('./astro-build.js', import.meta.url);
const DAY = 24 * 60 * 60 * 1000;

function refusalFor(
  { message: written, file: named = '', line }: BuildFailure,
  project: string,
  { files }: ThemeCode,
): Refusal {
  const reason = stripVTControlCharacters(written).replaceAll(`${project}/`, '').trim();
  const paths = files.map(({ file }) => file);
  const file =
    paths.find((path) => named.includes(path)) ?? paths.find((path) => reason.includes(path)) ?? `${THEME_FOLDER}/`;
  const place = line !== undefined && named.includes(file) ? `${file}:${line}` : file;
  return new Refusal('input', message('refusal.themeUncompiled', { file: place, reason }));
}

async function compile(code: ThemeCode, astro: AstroInstallation, into: string): Promise<void> {
  const project = realpathSync(mkdtempSync(`${into}-`));
  try {
    for (const [file, content] of projectFiles(code)) {
      mkdirSync(dirname(join(project, file)), { recursive: true });
      writeFileSync(join(project, file), content);
    }
    cpSync(DEFAULTS, join(project, 'defaults'), { recursive: true });
    symlinkSync(astro.modules, join(project, 'node_modules'), 'junction');
    const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
    const child = fork(BUILDER, {
      cwd: project,
      execPath: astro.node,
      execArgv: [],
      env,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let failure: BuildFailure | undefined;
    let printed = '';
    child.stderr?.on('data', (text: Buffer) => {
      printed += text.toString();
    });
    child.on('message', (sent: BuildFailure) => {
      failure = sent;
    });
    const [status] = await once(child, 'close');
    if (status !== 0) throw refusalFor(failure ?? { message: printed }, project, code);
    // Another build may have been quicker.
    if (!existsSync(into)) renameSync(join(project, 'dist'), into);
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

/** The Astro files that it names, and those that they name. A file of any other kind may matter to every component. */
function sourcesOf(name: ComponentName, files: readonly ThemeFile[]): ThemeFile[] {
  const isAstro = ({ file }: ThemeFile): boolean => file.endsWith('.astro');
  const found = new Set(
    files.filter((one) => !isAstro(one) || one.file === `${THEME_FOLDER}/components/${name}.astro`),
  );
  for (const { file, content } of found) {
    const source = /\.(astro|m?[jt]s)$/.test(file)
      ? Buffer.from(content)
          .toString()
          .replace(/fondsite\/components\/\w+/g, '')
      : '';
    for (const other of files)
      if (source.includes(basename(other.file)) || source.includes('import.meta.glob')) found.add(other);
  }
  return [...found];
}

/** Each edit under `serve` leaves one behind. A recent one may be in use by another build. */
function removeOld(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name)))
    if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < Date.now() - DAY)
      rmSync(path, { recursive: true, force: true });
}

/** Undefined for a theme with no Astro files, which needs no Astro. */
export async function compileTheme(
  root: string,
  { theme: { code } }: View,
  cache: ImageCache,
): Promise<CompiledTheme | undefined> {
  if (!code) return undefined;
  const [component] = code.components;
  const astro = findAstro(
    root,
    `${THEME_FOLDER}/${component ? `components/${component}.astro` : `pages/${code.pages[0]}`}`,
  );
  const lock = join(astro.modules, '.package-lock.json');
  const tools = digestOf(version(), astro.version, existsSync(lock) && readFileSync(lock), readFileSync(BUILDER));
  const folder = join(cache.path, 'themes', keyFor(tools, digestOf(projectFiles(code))));
  if (!existsSync(folder)) {
    cache.prepare();
    mkdirSync(dirname(folder), { recursive: true });
    removeOld(dirname(folder));
    await compile(code, astro, folder);
  }
  const server = (await import(pathToFileURL(join(folder, 'server', 'entry.mjs')).href)) as ThemeServer;
  const client = join(folder, 'client', ASSETS_FOLDER);
  const names = existsSync(client) ? readdirSync(client).sort() : [];
  const assets = new Map(names.map((name) => [`${ASSETS_FOLDER}/${name}`, readFileSync(join(client, name))]));
  const digestFor = (name: ComponentName): string => {
    const sources = sourcesOf(name, code.files);
    // Scripts may share parts, so that one changes its name with another.
    const hasScript = sources.some(
      ({ file, content }) => file.endsWith('.astro') && Buffer.from(content).includes('<script'),
    );
    return digestOf(
      tools,
      sources,
      server.stylesOf(COMPONENT_ROUTE + name),
      hasScript && names.filter((one) => one.endsWith('.js')),
    );
  };
  return { server, assets, digests: Object.fromEntries(code.components.map((name) => [name, digestFor(name)])) };
}
