// An archive's own fonts, which a finding aid uses for every character that they have.
import { create, type Font } from 'fontkit';
import type { Theme, ThemeFont } from '../../../core/catalogue/presentation/theme.ts';
import { closestFonts, unpackedFont } from '../../../view/look/look.ts';
import type { FontStyle } from './font-resolver.ts';
import { lazyFace, type Face } from './shipped-fonts.ts';

export type ThemeFaces = (style: FontStyle) => Face[];

const BOLD = 600;

export async function themeFaces({ fonts: { text, headings } }: Theme): Promise<ThemeFaces> {
  const faces = new Map<ThemeFont, Face>();
  for (const font of [...text, ...headings]) {
    const bytes = await unpackedFont(font);
    // Of a variable font a PDF gets the default weight, which is seldom bold.
    faces.set(font, {
      ...lazyFace(() => create(bytes) as Font),
      isBold: font.weights[0] >= BOLD,
      isItalic: font.isItalic,
    });
  }
  // What is set in Kai is a heading.
  return ({ kai, bold, italic }) =>
    closestFonts(kai && headings.length > 0 ? headings : text, bold ? 700 : 400, Boolean(italic)).flatMap(
      (font) => faces.get(font) ?? [],
    );
}
