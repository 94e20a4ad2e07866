// What each of the numerous kinds of page is made from. A page that shows anything more must add it here, or a rebuild
// will leave it stale; tests/outputs/site/page-keys.test.ts fails if one does not. Other pages have no key.
import { thumbnailOf, type PublishedImages } from '../../view/published-images.ts';
import { digestOf, digestOfText } from '../../view/digest.ts';
import { digestsOf, type ViewDigests } from '../../view/view-digests.ts';
import type { IndexEntry, PublishedUnit, View } from '../../view/view.ts';
import { ENTRIES_PER_PAGE, initialsOf, type Index } from './index-pages.ts';
import { onPage, roughCount } from './paging.ts';
import type { InventoryPage } from './inventory.ts';
import { collectionsWithPdf } from '../../view/finding-aid-pdfs.ts';
import { rowsDigest } from './browse/write-browse.ts';
import type { PageRequest } from './request.ts';
import type { ComponentDigests } from './theme/overrides.ts';
import { downloadsPageOf, filesOf } from '../../view/collection-files.ts';

export class PageKeys {
  readonly #view: View;
  readonly #recordComponents: string;
  readonly #digests: ViewDigests;
  readonly #publishedImages: PublishedImages;
  readonly #size: number;
  readonly #withPdf: ReadonlySet<string>;
  /** What every page has around it. */
  readonly #frame: string;
  /** What a page shows of the units above its own, beyond their descriptions. */
  readonly #above: (unit: PublishedUnit | undefined) => string;
  #lastIndex: readonly [Index, string] | undefined;
  #lastEntry: readonly [IndexEntry, string] | undefined;

  constructor(view: View, publishedImages: PublishedImages, assets: string, components: ComponentDigests = {}) {
    this.#view = view;
    this.#recordComponents = digestOf(components.RecordHeader, components.RecordDescription, components.RecordActions);
    this.#digests = digestsOf(view);
    this.#publishedImages = publishedImages;
    this.#size = view.settings.page_size;
    const menu = view.pages.map(({ address, language, title, description }) => [address, language, title, description]);
    const present = [view.entries.length > 0, view.collections.length > 0];
    this.#withPdf = collectionsWithPdf(view);
    this.#frame = digestOf(
      this.#digests.settings,
      assets,
      menu,
      present,
      view.frame,
      view.theme.showsTitle,
      [components.Head, components.Header, components.Footer],
      publishedImages.url,
      publishedImages.cards.get(undefined),
    );
    this.#above = this.#digests.lineage((unit) => [this.#place(unit), roughCount(unit.children.length)]);
  }

  #place(unit: PublishedUnit): string {
    const downloads = unit.parent ? '' : digestOf(downloadsPageOf(this.#view, unit), filesOf(this.#view, unit));
    return `${downloads} ${Math.floor(unit.index / this.#size)} ${this.#digests.relations(unit)} ${this.#publishedImages.cards.get(unit) ?? ''}`;
  }

  #pictured(unit: PublishedUnit): string {
    const pageImages = this.#publishedImages.pageImages.get(unit);
    const shown = pageImages ?? thumbnailOf(this.#publishedImages, unit);
    const borrowed = pageImages && unit.children.length > 0 ? thumbnailOf(this.#publishedImages, unit) : undefined;
    return this.#digests.unit(unit) + (shown ? digestOf(shown, borrowed) : '');
  }

  unit(unit: PublishedUnit, page: number): string {
    const { parent, index, children } = unit;
    const before = parent?.children[index - 1];
    const after = parent?.children[index + 1];
    let text = `${this.#frame} ${this.#recordComponents} ${this.#above(parent)} ${this.#place(unit)} ${this.#pictured(unit)}`;
    text += ` ${before && this.#digests.description(before)} ${after && this.#digests.description(after)}`;
    const itemText = this.#publishedImages.texts.get(unit);
    if (itemText) text += ` ${itemText.key}`;
    if (!parent) text += ` ${this.#withPdf.has(unit.collection)}`;
    for (const child of onPage(children, page, this.#size)) text += ` ${this.#pictured(child)}`;
    return digestOfText(text);
  }

  inventory(top: PublishedUnit, { pages, units, contents }: InventoryPage): string {
    const digests = this.#digests;
    const listed = contents.map(([unit, page]) => digests.description(unit) + page);
    const rows = units.map((unit) => digests.description(unit) + digests.relations(unit));
    return digestOfText(`${this.unit(top, 1)} ${pages} ${listed.join('')} ${rows.join('')}`);
  }

  /** Of the page of an index, which shows its own headings and where each initial starts. */
  index(index: Index, page: number): string {
    const link = (entry: IndexEntry): unknown => [this.#digests.heading(entry), entry.total];
    const tree = (entry: IndexEntry): unknown => [link(entry), entry.narrower.map(tree)];
    const { headings, roots, ...rest } = index;
    if (this.#lastIndex?.[0] !== index)
      this.#lastIndex = [index, digestOf(this.#frame, rest, initialsOf(index), roots.map(tree), headings.length)];
    return digestOf(
      this.#lastIndex[1],
      onPage(headings, page, ENTRIES_PER_PAGE).map(({ name, entry }) => [name, link(entry)]),
    );
  }

  map({ shown, total }: NonNullable<PageRequest['points']>, mapAssets = ''): string {
    return digestOf(this.#frame, mapAssets, this.#view.tiles, total, rowsDigest(this.#view, shown));
  }

  /** One key serves all of an entry's pages, which come one after another. */
  entry(entry: IndexEntry): string {
    if (this.#lastEntry?.[0] === entry) return this.#lastEntry[1];
    const digests = this.#digests;
    const link = (other: IndexEntry): string => digests.heading(other) + other.total;
    const trail = (other: IndexEntry | undefined): string => (other ? trail(other.broader) + link(other) : '');
    const { record, units, narrower, namesakes } = entry;
    const key = digestOf(
      ...[this.#frame, trail(entry), narrower.map(link), namesakes.map(link)],
      record && [digests.unit(record), digests.relations(record)],
      units.map((unit) => digests.unit(unit)).join(''),
    );
    this.#lastEntry = [entry, key];
    return key;
  }
}
