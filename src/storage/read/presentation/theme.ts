// Reads `theme/` and the key `theme`. Astro files are only read here: nothing but a build runs them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Fontkit from 'fontkit';
import { THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { WrittenPresentation } from '../../../core/catalogue/presentation/format.ts';
import {
  COMPONENTS,
  type Theme,
  type ThemeCode,
  type ThemeFile,
  type ThemeFont,
} from '../../../core/catalogue/presentation/theme.ts';
import { error, reporter, warning, type Fault, type Problem } from '../../../core/problems/problem.ts';
import { suggest } from '../../../core/problems/suggest.ts';
import { filesUnder, readText } from '../files.ts';
import { readCustomStyles } from './custom-styles.ts';
import { readNamedFile } from './theme-files.ts';

/** Takes a fault of the settings, with the path of its key. */
export type SettingSink = (fault: Fault, ...path: (string | number)[]) => void;

const HEAD = `${THEME_FOLDER}/head.html`;
const COMPONENTS_FOLDER = `${THEME_FOLDER}/components/`;
const PAGES_FOLDER = `${THEME_FOLDER}/pages/`;

function readFont(found: ThemeFile): ThemeFont | Fault {
  // Loaded only for a theme that has fonts.
  const { create } = createRequire(import.meta.url)('fontkit') as typeof Fontkit;
  try {
    const font = create(Buffer.from(found.content)) as Fontkit.Font;
    const { usWeightClass, fsSelection } = font['OS/2'];
    const { min = usWeightClass, max = usWeightClass } = font.variationAxes['wght'] ?? {};
    return { ...found, weights: [min, max], isItalic: fsSelection.italic };
  } catch {
    return error('wrong-theme-file', { file: found.file, kind: 'font' });
  }
}

function readCode(root: string, paths: readonly string[], problems: Problem[]): ThemeCode | undefined {
  const astroFiles = paths.filter((path) => path.endsWith('.astro'));
  const components = COMPONENTS.filter((name) => astroFiles.includes(`${COMPONENTS_FOLDER}${name}.astro`));
  const pages = astroFiles
    .filter((path) => path.startsWith(PAGES_FOLDER) && !path.includes('/_'))
    .map((path) => path.slice(PAGES_FOLDER.length));
  const files = astroFiles.length > 0 ? paths.map((file) => ({ file, content: readFileSync(join(root, file)) })) : [];
  const sources = files.filter(({ file }) => /\.(astro|[jt]s)$/.test(file)).map(({ content }) => content.toString());
  for (const file of astroFiles.filter((path) => path.startsWith(COMPONENTS_FOLDER))) {
    const name = file.replace(/^.*\/|\.astro$/g, '');
    const isUsed =
      components.some((one) => one === name) || sources.some((source) => source.includes(`/${name}.astro`));
    if (!isUsed) reporter(problems, file)(warning('unknown-component', { suggestion: suggest(name, COMPONENTS) }), 1);
  }
  return components.length + pages.length > 0 ? { components, pages, files } : undefined;
}

export function readTheme(
  root: string,
  written: WrittenPresentation['theme'] = {},
  say: SettingSink,
  problems: Problem[],
): Theme {
  const picture = (key: 'logo' | 'icon'): ThemeFile | undefined => {
    const name = written[key];
    const found = name === undefined ? undefined : readNamedFile(root, name, key === 'icon' ? 'icon' : 'picture');
    if (!found || 'content' in found) return found;
    say(found, 'theme', key);
    return undefined;
  };
  const fonts = (key: 'text' | 'headings'): ThemeFont[] =>
    (written.fonts?.[key] ?? []).flatMap((name) => {
      const found = readNamedFile(root, name, 'font');
      const font = 'content' in found ? readFont(found) : found;
      if ('content' in font) return [font];
      say(font, 'theme', 'fonts', key);
      return [];
    });
  const paths = filesUnder(root, THEME_FOLDER, problems);
  return {
    logo: picture('logo'),
    icon: picture('icon'),
    accent: written.accent,
    masthead: written.masthead,
    showsTitle: written.show_title ?? true,
    fonts: { text: fonts('text'), headings: fonts('headings') },
    styles: readCustomStyles(root, problems),
    head: paths.includes(HEAD) ? readText(join(root, HEAD), reporter(problems, HEAD)) : undefined,
    code: readCode(root, paths, problems),
  };
}
