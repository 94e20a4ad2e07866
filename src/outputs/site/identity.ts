// The files and styles that a theme adds to a site's assets.
import { extname } from 'node:path';
import type { Theme, ThemeFont } from '../../core/catalogue/presentation/theme.ts';
import { isSvg, squareIcon } from '../../view/look/logo.ts';
import { lookOf, type Look } from '../../view/look/look.ts';
import type { FileContent } from '../../view/output-folder.ts';

/** What a page links to, by names among the assets. */
export interface Identity {
  readonly logo?: { readonly file: string; readonly width: number; readonly height: number };
  readonly icon?: string;
  readonly styles?: string;
}

export interface ThemeAssets {
  readonly identity: Identity;
  readonly files: ReadonlyMap<string, FileContent>;
  /** It follows the site's own stylesheet. */
  readonly css: string;
}

/** A logo that is much wider than high cannot be made out in a browser's tab. */
const WIDEST_ICON = 1.3;
const LIGHT_MASTHEAD =
  '.masthead{--band:var(--light-band);--on-band:#1f2428;--faded-on-band:#50565c;--sheet:#fff;--wash:#eee;--ink:#1f2428;--faded:#5b6168;box-shadow:0 1px var(--rule)}';

const declarations = (colours: Readonly<Record<string, string>>): string =>
  Object.entries(colours)
    .map(([name, colour]) => `--${name}:${colour}`)
    .join(';');

function colourRules({ palette, masthead }: Look): string {
  const light = masthead === 'light' ? LIGHT_MASTHEAD : '';
  if (!palette) return light;
  const dark = declarations(palette.dark);
  return (
    `@media screen{:root{${declarations(palette.light)}}:root[data-theme=dark]{${dark}}}` +
    `@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light]){${dark}}}${light}`
  );
}

function fontRules(role: 'text' | 'headings', fonts: readonly ThemeFont[], files: Map<string, FileContent>): string {
  // Files of one weight and slant are a list of fallbacks, such as a Latin font and then a Chinese one.
  const faces = fonts.map(({ file, content, weights, isItalic }, at) => {
    const name = `fonts/${role}-${at + 1}${extname(file)
      .toLowerCase()
      .replace(/[^.\w]/g, '')}`;
    files.set(name, content);
    return `@font-face{font-family:theme-${role};src:url(${name});font-weight:${weights.join(' ')};font-style:${isItalic ? 'italic' : 'normal'};font-display:swap}`;
  });
  const variable = role === 'text' ? 'sans' : 'serif';
  return fonts.length > 0
    ? `${faces.reverse().join('')}:root{--${variable}:theme-${role},var(--system-${variable})}`
    : '';
}

export async function themeAssets(theme: Theme): Promise<ThemeAssets> {
  const look = await lookOf(theme);
  const files = new Map<string, FileContent>(theme.styles.map(({ file, content }) => [file, content]));
  const add = (name: string, content: FileContent): string => {
    files.set(name, content);
    return name;
  };
  const { logo, fonts } = theme;
  const size = look.logo && { width: look.logo.width, height: look.logo.height };
  const logoFile = logo && look.logo && (isSvg(logo) ? add('logo.svg', logo.content) : add('logo.png', look.logo.png));
  const icon = theme.icon ?? (size && size.width / size.height < WIDEST_ICON ? logo : undefined);
  const kept = icon && /\.(svg|ico)$/i.exec(icon.file)?.[0].toLowerCase();
  const identity = {
    logo: logoFile && size ? { file: logoFile, ...size } : undefined,
    icon: icon && (kept ? add(`own-icon${kept}`, icon.content) : add('own-icon.png', await squareIcon(icon))),
    styles: theme.styles[0]?.file,
  };
  // With one font, the headings have it too.
  const sameFont = fonts.text.length > 0 && fonts.headings.length === 0 ? ':root{--serif:var(--sans)}' : '';
  const css =
    colourRules(look) + fontRules('text', fonts.text, files) + fontRules('headings', fonts.headings, files) + sameFont;
  return { identity, files, css };
}
