// What pages, social cards and PDFs share of a theme.
import type { Theme, ThemeFont } from '../../core/catalogue/presentation/theme.ts';
import { rememberedWeakly } from '../../core/text/remembered.ts';
import { prepareLogo, type Logo } from './logo.ts';
import type { Palette } from './palette.ts';

export interface Look {
  readonly logo?: Logo;
  /** Only where the archive has a colour. */
  readonly palette?: Palette;
  readonly masthead: 'dark' | 'light';
}

export const lookOf = rememberedWeakly(async (theme: Theme): Promise<Look> => {
  const logo = theme.logo && (await prepareLogo(theme.logo));
  const palette = theme.accent === undefined ? undefined : (await import('./palette.ts')).paletteFrom(theme.accent);
  return { logo, palette, masthead: theme.masthead ?? logo?.ground ?? 'dark' };
});

/** Neither satori nor PDFKit can use WOFF2. */
export const unpackedFont = rememberedWeakly(async ({ content }: ThemeFont): Promise<Buffer> => {
  if (Buffer.from(content.subarray(0, 4)).toString('latin1') !== 'wOF2') return Buffer.from(content);
  const { default: decompress } = await import('woff2-encoder/decompress');
  return Buffer.from(await decompress(content));
});

/** Those of the right slant first, and among them the nearest in weight. */
export function closestFonts(fonts: readonly ThemeFont[], weight: number, isItalic = false): ThemeFont[] {
  const distance = ({ weights: [least, most], isItalic: own }: ThemeFont): number =>
    (own === isItalic ? 0 : 1000) + Math.max(0, least - weight, weight - most);
  return fonts.toSorted((a, b) => distance(a) - distance(b));
}

/** All that a card or a PDF takes from the theme, for its key. */
export const printedParts = ({ logo, accent, masthead, showsTitle, fonts }: Theme): unknown[] => [
  logo,
  accent,
  masthead,
  showsTitle,
  fonts,
];
