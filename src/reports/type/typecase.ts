// Finds a font for each character. It serves one report, because an opened font remembers what it has drawn.
import type { Font } from 'fontkit';
import { STAND_IN } from '../../text/stand-in.ts';
import { installedFonts, type InstalledFonts } from './installed-fonts.ts';
import { shippedFonts, type Face, type ShippedFonts } from './shipped-fonts.ts';

export interface Manner {
  readonly kai?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Dashes and quotation marks are a full character wide in Chinese. */
  readonly isChinese?: boolean;
}

/** A font, and what must be imitated because it lacks the weight or the slant. */
export interface Fount {
  readonly font: Font;
  readonly isThickened: boolean;
  readonly isSlanted: boolean;
}

export interface Sort {
  readonly fount: Fount;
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

export class Typecase {
  readonly #folder: string | undefined;
  #fonts: Fonts | undefined;
  readonly #drawers = new Map<number, (character: string) => Sort>();
  readonly #founts: Fount[] = [];

  constructor(folder: string | undefined) {
    this.#folder = folder;
  }

  #opened(): Fonts {
    return (this.#fonts ??= { shipped: shippedFonts(), installed: installedFonts(this.#folder) });
  }

  /** A heading with one character that Kai lacks is better all in Ming than in two faces. */
  hasKaiFor(text: string): boolean {
    const { shipped, installed } = this.#opened();
    const has = (character: string): boolean =>
      [...installed.kai, shipped.kai].some((face) => face.fontWith(character.codePointAt(0) ?? 0));
    return (text.match(/\p{sc=Han}/gu) ?? []).every(has);
  }

  #faces({ kai, bold, italic }: Manner, isWide: boolean): Face[] {
    const { shipped, installed } = this.#opened();
    const western = italic ? shipped.italic : bold ? shipped.bold : shipped.regular;
    return [
      ...(kai ? installed.kai : installed.ming),
      ...(isWide ? [] : [western]),
      ...(kai ? [shipped.kai, ...installed.ming] : []),
      ...(bold ? [shipped.boldMing] : []),
      ...[shipped.ming, shipped.otherMing, shipped.kai, ...installed.rare],
    ];
  }

  #fount(font: Font, isThickened: boolean, isSlanted: boolean): Fount {
    const known = this.#founts.find(
      (one) => one.font === font && one.isThickened === isThickened && one.isSlanted === isSlanted,
    );
    if (!known) this.#founts.push({ font, isThickened, isSlanted });
    return known ?? this.#fount(font, isThickened, isSlanted);
  }

  #find(text: string, manner: Manner): Sort | undefined {
    const point = text.codePointAt(0) ?? 0;
    for (const face of this.#faces(manner, Boolean(manner.isChinese) && SHARED_PUNCTUATION.test(text))) {
      const font = face.fontWith(point);
      if (!font) continue;
      const fount = this.#fount(font, Boolean(manner.bold && !face.isBold), Boolean(manner.italic && !face.isItalic));
      return { fount, text, width: font.glyphForCodePoint(point).advanceWidth / font.unitsPerEm };
    }
    return undefined;
  }

  #sort(character: string, manner: Manner): Sort {
    const isUnseen = character !== '\t' && UNSEEN.test(character);
    const found = isUnseen ? undefined : this.#find(character, manner);
    if (found) return found;
    const isBlank = isUnseen || /\s/.test(character);
    const sort = this.#find(isBlank ? ' ' : STAND_IN, manner);
    if (!sort) throw new Error('The fonts of the package are incomplete.');
    if (isUnseen) return { ...sort, width: 0, text: VARIATION_SELECTOR.test(character) ? character : '' };
    return { ...sort, isMissing: !isBlank };
  }

  /** The sorts of one manner, by character. */
  drawer(manner: Manner): (character: string) => Sort {
    const key = [manner.kai, manner.bold, manner.italic, manner.isChinese].reduce(
      (bits, is) => bits * 2 + (is ? 1 : 0),
      0,
    );
    const known = this.#drawers.get(key);
    if (known) return known;
    const sorts = new Map<string, Sort>();
    const drawer = (character: string): Sort => {
      let sort = sorts.get(character);
      if (!sort) sorts.set(character, (sort = this.#sort(character, manner)));
      return sort;
    };
    this.#drawers.set(key, drawer);
    return drawer;
  }
}
