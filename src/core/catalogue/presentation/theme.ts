// An archive's logo, colour, fonts, styles and Astro files.

export interface ThemeFile {
  /** In the catalogue. */
  readonly file: string;
  readonly content: Uint8Array;
}

export interface ThemeFont extends ThemeFile {
  /** The lightest and heaviest that it has, which differ in a variable font. */
  readonly weights: readonly [number, number];
  readonly isItalic: boolean;
}

/** The parts of a page that `theme/components/Name.astro` replaces. */
export const COMPONENTS = [
  'Head',
  'Header',
  'Footer',
  'Hero',
  'CollectionCard',
  'RecordCard',
  'RecordHeader',
  'RecordDescription',
  'RecordActions',
] as const;
export type ComponentName = (typeof COMPONENTS)[number];

/** Present only if the theme overrides a component or adds a page. */
export interface ThemeCode {
  readonly components: readonly ComponentName[];
  /** Under `theme/pages/`. */
  readonly pages: readonly string[];
  /** All that lies in `theme/`, since a component may import any of it. */
  readonly files: readonly ThemeFile[];
}

export interface Theme {
  readonly logo?: ThemeFile;
  readonly icon?: ThemeFile;
  readonly accent?: string;
  readonly masthead?: 'dark' | 'light';
  /** False where the logo spells out the name. */
  readonly showsTitle: boolean;
  readonly fonts: Readonly<Record<'text' | 'headings', readonly ThemeFont[]>>;
  /** `custom.css` first, and then the files that it loads. */
  readonly styles: readonly ThemeFile[];
  readonly head?: string;
  readonly code?: ThemeCode;
}

/** `visit/[day].astro` is at `visit/[day]`. */
export const routeOfPage = (file: string): string => file.replace(/(?:(?:^|\/)index)?\.astro$/, '');
