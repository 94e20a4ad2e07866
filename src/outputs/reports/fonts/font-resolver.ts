// Finds a font for each character. It serves one report, because an opened font remembers what it has drawn.
import type { Font } from 'fontkit';
import { STAND_IN } from '../../../core/text/stand-in.ts';
import { installedFonts, type InstalledFonts } from './installed-fonts.ts';
import { shippedFonts, type Face, type ShippedFonts } from './shipped-fonts.ts';
import type { ThemeFaces } from './theme-fonts.ts';

export interface FontStyle {
  readonly kai?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Dashes and quotation marks are a full character wide in Chinese. */
  readonly isChinese?: boolean;
}

/** A font, and what must be imitated because it lacks the weight or the slant. */
export interface StyledFont {
  readonly font: Font;
  readonly isThickened: boolean;
  readonly isSlanted: boolean;
}

export interface Glyph {
  readonly styledFont: StyledFont;
  /** What is drawn. */
  readonly text: string;
  /** In ems. */
  readonly width: number;
  readonly isMissing?: boolean;
}

interface Fonts {
  readonly shipped: ShippedFonts;
  readonly installed: InstalledFonts;
}

const SHARED_PUNCTUATION = /[—…·‘’“”■□]/;
const VARIATION_SELECTOR = /[\uFE00-\uFE0F\u{E0100}-\u{E01EF}]/u;
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cc}\u2028\u2029]/u;

export class FontResolver {
  readonly #folder: string | undefined;
  readonly #ownFaces: ThemeFaces | undefined;
  #fonts: Fonts | undefined;
  readonly #glyphFinders = new Map<number, (character: string) => Glyph>();
  readonly #styledFonts: StyledFont[] = [];

  constructor(folder: string | undefined, ownFaces?: ThemeFaces) {
    this.#ownFaces = ownFaces;
    this.#folder = folder;
  }

  #opened(): Fonts {
    this.#fonts ??= { shipped: shippedFonts(), installed: installedFonts(this.#folder) };
    return this.#fonts;
  }

  /** A heading with one character that Kai lacks is better all in Ming than in two faces. */
  hasKaiFor(text: string): boolean {
    const { shipped, installed } = this.#opened();
    const has = (character: string): boolean =>
      [...(this.#ownFaces?.({ kai: true }) ?? []), ...installed.kai, shipped.kai].some((face) =>
        face.fontWith(character.codePointAt(0) ?? 0),
      );
    return (text.match(/\p{sc=Han}/gu) ?? []).every(has);
  }

  #faces({ kai, bold, italic }: FontStyle, isWide: boolean): Face[] {
    const { shipped, installed } = this.#opened();
    const western = italic ? shipped.italic : bold ? shipped.bold : shipped.regular;
    return [
      ...(this.#ownFaces?.({ kai, bold, italic }) ?? []),
      ...(kai ? installed.kai : installed.ming),
      ...(isWide ? [] : [western]),
      ...(kai ? [shipped.kai, ...installed.ming] : []),
      ...(bold ? [shipped.boldMing] : []),
      ...[shipped.ming, shipped.otherMing, shipped.kai, ...installed.rare],
    ];
  }

  #styledFont(font: Font, isThickened: boolean, isSlanted: boolean): StyledFont {
    const known = this.#styledFonts.find(
      (one) => one.font === font && one.isThickened === isThickened && one.isSlanted === isSlanted,
    );
    if (!known) this.#styledFonts.push({ font, isThickened, isSlanted });
    return known ?? this.#styledFont(font, isThickened, isSlanted);
  }

  #find(text: string, fontStyle: FontStyle): Glyph | undefined {
    const point = text.codePointAt(0) ?? 0;
    for (const face of this.#faces(fontStyle, Boolean(fontStyle.isChinese) && SHARED_PUNCTUATION.test(text))) {
      const font = face.fontWith(point);
      if (!font) continue;
      const styledFont = this.#styledFont(
        font,
        Boolean(fontStyle.bold && !face.isBold),
        Boolean(fontStyle.italic && !face.isItalic),
      );
      return { styledFont, text, width: font.glyphForCodePoint(point).advanceWidth / font.unitsPerEm };
    }
    return undefined;
  }

  #glyph(character: string, fontStyle: FontStyle): Glyph {
    const isUnseen = character !== '\t' && UNSEEN.test(character);
    const found = isUnseen ? undefined : this.#find(character, fontStyle);
    if (found) return found;
    const isBlank = isUnseen || /\s/.test(character);
    const glyph = this.#find(isBlank ? ' ' : STAND_IN, fontStyle);
    if (!glyph) throw new Error('The fonts of the package are incomplete.');
    if (isUnseen) return { ...glyph, width: 0, text: VARIATION_SELECTOR.test(character) ? character : '' };
    return { ...glyph, isMissing: !isBlank };
  }

  /** The glyphs of one font style, by character. */
  glyphFinder(fontStyle: FontStyle): (character: string) => Glyph {
    const key = [fontStyle.kai, fontStyle.bold, fontStyle.italic, fontStyle.isChinese].reduce(
      (bits, is) => bits * 2 + (is ? 1 : 0),
      0,
    );
    const known = this.#glyphFinders.get(key);
    if (known) return known;
    const glyphs = new Map<string, Glyph>();
    const glyphFinder = (character: string): Glyph => {
      let glyph = glyphs.get(character);
      if (!glyph) {
        glyph = this.#glyph(character, fontStyle);
        glyphs.set(character, glyph);
      }
      return glyph;
    };
    this.#glyphFinders.set(key, glyphFinder);
    return glyphFinder;
  }
}
