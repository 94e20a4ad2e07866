// The free faces that come with the package, so that a machine needs none of its own.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { create, type Font } from 'fontkit';

/** Each slice of a font, with the ranges of code points that it may have. */
type Slices = readonly (readonly [file: string, ranges: readonly (readonly [first: number, last: number])[]])[];

export interface PrintIndex {
  readonly ming: string;
  readonly kai: string;
  /** For Western letters and digits. */
  readonly regular: Slices;
  readonly bold: Slices;
  readonly italic: Slices;
}

/** A font that is opened only once a character may be in it. */
export interface Face {
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  fontWith(point: number): Font | undefined;
}

/** The cards have their fonts there too. The path holds from src/ as from lib/. */
const FONTS = new URL('../../../../lib/outputs/images/fonts/', import.meta.url);

const readIndex = <Index>(name: string): Index => JSON.parse(readFileSync(new URL(name, FONTS), 'utf8')) as Index;

export function lazyFace(open: () => Font | undefined): Face {
  let opened: { font?: Font } | undefined;
  return {
    fontWith(point) {
      opened ??= { font: open() };
      const { font } = opened;
      return font?.hasGlyphForCodePoint(point) ? font : undefined;
    },
  };
}

const whole = (file: string): Face =>
  lazyFace(() => {
    const bytes = readFileSync(new URL(file, FONTS));
    return create(file.endsWith('.gz') ? gunzipSync(bytes) : bytes) as Font;
  });

function sliced(slices: Slices): Face {
  const faces = slices.map(([file, ranges]) => ({ face: whole(file), ranges }));
  return {
    fontWith(point) {
      for (const { face, ranges } of faces) {
        const font = ranges.some(([first, last]) => first <= point && point <= last) ? face.fontWith(point) : undefined;
        if (font) return font;
      }
      return undefined;
    },
  };
}

export type ShippedFonts = Record<'ming' | 'boldMing' | 'otherMing' | 'kai' | 'regular' | 'bold' | 'italic', Face>;

export function shippedFonts(): ShippedFonts {
  const print = readIndex<PrintIndex>('print.json');
  const slices = readIndex<Slices>('index.json');
  const isTraditional = ([file]: Slices[number]): boolean => file.includes('-tc-');
  return {
    ming: whole(print.ming),
    boldMing: { ...sliced(slices.filter(isTraditional)), isBold: true },
    otherMing: { ...sliced(slices.filter((slice) => !isTraditional(slice))), isBold: true },
    kai: { ...whole(print.kai), isBold: true },
    regular: sliced(print.regular),
    bold: { ...sliced(print.bold), isBold: true },
    italic: { ...sliced(print.italic), isItalic: true },
  };
}
