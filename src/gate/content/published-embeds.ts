// The gate's part in an exhibit's embeds. One that shows a withheld record or scan goes whole, with its caption.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { WrittenEmbed } from '../../core/catalogue/presentation/embeds.ts';
import { warning, type Fault } from '../../core/problems/problem.ts';
import { unitKey } from '../../view/addresses.ts';
import type { Embed } from '../../view/content.ts';
import { anyUnit, hasMap, isOnMap, ownSpanOf } from '../../view/positions.ts';
import { hasPictures } from '../../view/published-images.ts';
import { unitsInOrder, type DraftUnit, type PublishedUnit } from '../../view/view.ts';
import type { FoundRecord, RecordFinder } from './record-finder.ts';
import { kindOf } from '../../core/catalogue/scans/formats.ts';

/** One of these may hold any number of pages. */
const SEVERAL_PAGES = /\.tiff?$/i;

const hasPlace = (unit: PublishedUnit): boolean => isOnMap(unit) || unit.names.some(({ entry }) => isOnMap(entry.record));

export class EmbedGate {
  readonly embedded = new Map<string, PublishedUnit>();
  readonly #claims: Catalogue['claims'];
  readonly #finder: RecordFinder;

  constructor({ claims }: Catalogue, finder: RecordFinder) {
    this.#claims = claims;
    this.#finder = finder;
  }

  keysOf(units: readonly PublishedUnit[]): string[] {
    for (const unit of units) this.embedded.set(unitKey(unit), unit);
    return [...new Set(units.map(unitKey))];
  }

  /** An archivist counts all of a record's scans, and the public may see only some. */
  #publishedPage({ unit, published }: FoundRecord, page: number, id: string): number | Fault {
    const claimed = this.#claims.get(unit)?.flatMap(({ pages }) => pages) ?? [];
    const masters = [...new Set(claimed)].filter((master) => kindOf(master) === 'image');
    const shown = published.scans?.files.filter(({ kind }) => kind === 'image').map(({ master }) => master) ?? [];
    const isUncertain = masters.slice(0, page).some((master) => SEVERAL_PAGES.test(master));
    if (page > masters.length && !isUncertain) return warning('unknown-scan', { id, page });
    if (shown.length === masters.length) return page;
    const at = isUncertain && page > 1 ? -1 : shown.indexOf(masters[page - 1] ?? '');
    return at === 0 || (at > 0 && !isUncertain) ? at + 1 : warning('withheld-scan', { id, page });
  }

  #isEmpty(kind: Embed['kind'], units: readonly PublishedUnit[]): boolean {
    if (kind === 'gallery') return units.length === 0;
    if (kind === 'map') return units.length > 0 ? !anyUnit(units, hasPlace) : !hasMap(this.#finder.records());
    return kind === 'timeline' && !anyUnit(units.length > 0 ? units : this.#finder.records().collections, ownSpanOf);
  }

  /** A saved search may hold the key of a branch, which must be public too. */
  #branchOf(query: string): (FoundRecord | Fault)[] {
    return new URLSearchParams(query).getAll('in').map((key) => this.#finder.at(key));
  }

  /** `address` is that of the page, to which its records link back. */
  pass({ ids, limit, options }: WrittenEmbed, address: string, say: (fault: Fault) => void): Embed | undefined {
    const { kind } = options;
    const sought = [...ids.map((id) => this.#finder.named(id)), ...this.#branchOf(options.query)];
    const found = sought.filter((one) => 'unit' in one);
    for (const fault of sought.filter((one) => 'severity' in one)) say(fault);
    const isIncomplete = found.length < sought.length;
    const [first] = found;
    if (isIncomplete && (!first || kind === 'search')) return undefined;
    const page = kind === 'scan' && first ? this.#publishedPage(first, options.page, ids.join()) : options.page;
    const named = found.map(({ published }) => published);
    const units = kind === 'gallery' ? unitsInOrder(named).filter(hasPictures).slice(0, limit) : named;
    if (typeof page !== 'number' || this.#isEmpty(kind, units)) {
      say(typeof page === 'number' ? warning('empty-embed', { kind }) : page);
      return undefined;
    }
    const shown: DraftUnit[] = address === '' || kind === 'search' ? [] : units;
    for (const unit of shown) unit.exhibits = [...new Set([...(unit.exhibits ?? []), address])];
    // The caption of a list may speak of the record that was left out of it.
    return { ...options, page, caption: isIncomplete ? undefined : options.caption, keys: this.keysOf(units) };
  }
}
