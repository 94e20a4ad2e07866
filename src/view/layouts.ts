// The ways in which a site's files can be laid out, from the plainest. Each is smaller than the one before.

export interface Layout {
  readonly hasRecordFiles: boolean;
  /** Large exports are gzipped, and very large ones split. */
  readonly compressesExports: boolean;
  /** Most pages are in compressed packs, behind the host's fallback. */
  readonly packsPages: boolean;
  /** What becomes of a collection's exports other than its EAD. */
  readonly otherFormats: 'apart' | 'bundled' | 'omitted';
}

const plain: Layout = {
  hasRecordFiles: true,
  compressesExports: false,
  packsPages: false,
  otherFormats: 'apart',
};
const lean: Layout = { ...plain, hasRecordFiles: false };
const compressed: Layout = { ...lean, compressesExports: true };
const packed: Layout = { ...compressed, packsPages: true };
const bundled: Layout = { ...packed, otherFormats: 'bundled' };
const minimal: Layout = { ...bundled, otherFormats: 'omitted' };

export const LAYOUT_NAMES = ['plain', 'lean', 'compressed', 'packed', 'bundled', 'minimal'] as const;
export type LayoutName = (typeof LAYOUT_NAMES)[number];
export const LAYOUTS: Readonly<Record<LayoutName, Layout>> = { plain, lean, compressed, packed, bundled, minimal };
