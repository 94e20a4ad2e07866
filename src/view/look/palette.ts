// A light and a dark palette from one colour. Each colour is darkened or lightened until its text can be read.
import { clampChroma, formatHex, oklch, wcagContrast } from 'culori';
import { certain } from '../../core/text/certain.ts';

export type ColourName =
  'paper' | 'sheet' | 'wash' | 'rule' | 'link' | 'accent' | 'brand' | 'band' | 'on-band' | 'faded-on-band';

/** By the names of the stylesheet's variables. */
export type Colours = Readonly<Record<ColourName, string>>;
export type Palette = Readonly<Record<'light' | 'dark', Colours>>;

/** WCAG asks 4.5 of text. */
const READABLE = 4.8;
const STEP = 0.005;
/** A yellow that is dark enough for white letters is brown, and no longer the archive's colour. */
const MOST_DARKENING = 0.22;

export const contrastOf = (a: string, b: string): number => wcagContrast(a, b);

export function paletteFrom(accent: string): Palette {
  const { l: lightness, c: chroma, h = 0 } = certain(oklch(accent), 'a colour');
  const shade = (l: number, most = chroma): string =>
    formatHex(clampChroma({ mode: 'oklch', l, c: Math.min(chroma, most), h }, 'oklch'));
  const readable = (from: number, step: number, against: string, contrast: number, most = chroma): number => {
    let l = Math.min(1, Math.max(0, from));
    while (l >= 0 && l <= 1 && contrastOf(shade(l, most), against) < contrast) l += step;
    return l;
  };
  const onBand = shade(0.98, 0.005);
  const bandLightness = readable(lightness, -STEP, onBand, 7);
  const bandChroma = lightness - bandLightness > MOST_DARKENING ? 0.012 : chroma;
  const band = bandChroma < chroma ? shade(0.27, bandChroma) : shade(bandLightness);
  const fadedOnBand = shade(readable(0.84, STEP, band, READABLE, 0.03), 0.03);
  const shared = { brand: formatHex(accent) ?? accent, 'on-band': onBand, 'faded-on-band': fadedOnBand };
  const lightWash = shade(0.958, 0.008);
  const lightLink = shade(readable(lightness, -STEP, lightWash, READABLE));
  const darkWash = shade(0.275, 0.012);
  const darkLink = shade(readable(Math.max(lightness, 0.76), STEP, darkWash, READABLE, 0.1), 0.1);
  return {
    light: {
      ...{ paper: shade(0.988, 0.002), sheet: '#ffffff', wash: lightWash, rule: shade(0.885, 0.012) },
      ...{ link: lightLink, accent: lightLink, band, ...shared },
    },
    dark: {
      ...{ paper: shade(0.21, 0.008), sheet: shade(0.245, 0.01), wash: darkWash, rule: shade(0.35, 0.014) },
      ...{
        link: darkLink,
        accent: darkLink,
        band: shade(Math.min(bandLightness, 0.26), Math.min(bandChroma, 0.07)),
        ...shared,
      },
    },
  };
}
