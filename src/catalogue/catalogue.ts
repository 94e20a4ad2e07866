import type { Language } from '../text/label.ts';
import type { Register } from './authorities/register.ts';
import type { Claim } from './scans/claims.ts';
import type { Settings } from './settings.ts';
import type { Collection, Unit } from './unit.ts';

/** A Markdown page, such as the rules of the reading room. */
export interface Page {
  /** Its folder in the site; empty for the introduction on the home page. */
  readonly address: string;
  /** Set on a translation, such as `about.en.md`. */
  readonly language?: Language;
  readonly title: string;
  readonly order: number;
  readonly audience?: string;
  readonly markdown: string;
  /** The pictures and documents that it links to: the link as written, and the file's content. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  /** The pages that it links to by their files: the link as written, and the page's address. */
  readonly links: ReadonlyMap<string, string>;
}

export interface Catalogue {
  readonly settings: Settings;
  readonly collections: readonly Collection[];
  readonly authorities: Register;
  /** What was found of each unit's scans. */
  readonly claims: ReadonlyMap<Unit, readonly Claim[]>;
  readonly pages: readonly Page[];
}
