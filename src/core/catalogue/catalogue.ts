import type { Translations } from '../../i18n/message.ts';
import type { Day } from '../dates/archival-date.ts';
import type { Register } from './authorities/register.ts';
import type { ScanClaim } from './scans/claims.ts';
import type { Settings } from './settings.ts';
import type { Collection, Unit } from './unit.ts';
import type { ScanTexts } from './scans/texts.ts';
import type { WrittenEmbed } from './presentation/embeds.ts';
import type { Presentation } from './presentation/presentation.ts';
import type { StoreroomRecord } from './storeroom.ts';

/** A file under `pages/` that a page links to: another page, with its address, or a picture or document. */
export type LinkedFile = { readonly file: string; readonly line: number } & (
  { readonly address: string } | { readonly content: Uint8Array }
);

/** A Markdown page, such as the rules of the reading room. */
export interface Page {
  readonly file: string;
  /** Its folder in the site; empty for the introduction on the home page. */
  readonly address: string;
  /** Set on a translation, such as `about.fr.md`. */
  readonly language?: string;
  readonly title: string;
  readonly order: number;
  readonly audience?: string;
  readonly description?: string;
  readonly markdown: string;
  /** By the link as it is written. */
  readonly linked: ReadonlyMap<string, LinkedFile>;
  /** The line of each other link, which the gate follows to a record or an address. */
  readonly otherLinks: ReadonlyMap<string, number>;
  /** The Markdown has a marker for each. */
  readonly embeds: readonly WrittenEmbed[];
}

export interface Catalogue {
  readonly settings: Settings;
  /** The messages that ship, with the archive's own on top. */
  readonly translations: Translations;
  /** The day on which it was read, by which embargoes are judged. */
  readonly today: Day;
  readonly collections: readonly Collection[];
  readonly authorities: Register;
  /** What was found of each unit's scans. */
  readonly claims: ReadonlyMap<Unit, readonly ScanClaim[]>;
  readonly scanTexts: ScanTexts;
  readonly pages: readonly Page[];
  readonly storeroom: readonly StoreroomRecord[];
  readonly presentation: Presentation;
}
