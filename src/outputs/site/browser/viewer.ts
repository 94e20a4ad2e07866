// The image viewer: OpenSeadragon, with the page's own buttons. The page in view lives in the URL.
import OpenSeadragon from 'openseadragon';
import type { Picture, Size } from '../../../view/published-images.ts';
import { imageService } from '../../../view/image-service.ts';
import { BOX_SCALE } from '../../../view/document-text.ts';
import { MARK_WORDS, PAGE_SHOWN, type MarkedWords } from '../../../view/viewer-events.ts';
import { element } from './element.ts';

const ZOOM_STEP = 1.6;
const PAN_STEP = 120;
const ARROWS: Readonly<Record<string, Size>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEYS: Readonly<Record<string, string>> = {
  ...{ PageUp: 'previous', PageDown: 'next', Home: 'first', End: 'last' },
  ...{ '+': 'in', '=': 'in', '-': 'out', '0': 'fit', r: 'rotate', R: 'rotate', f: 'full', F: 'full' },
};

function part<Found extends HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The viewer has no ${selector}.`);
  return found;
}

const sizeOf = (text: string): Size => text.split(',').map(Number) as unknown as Size;

/** Undefined for a page that has no picture. */
function sourceOf(item: HTMLElement): object | undefined {
  const { sizes: listed, tiled } = item.dataset;
  const [first, ...rest] = listed?.split(' ').map(sizeOf) ?? [];
  if (!first) return undefined;
  const picture: Picture = { id: '', sizes: [first, ...rest], tiled: tiled ? sizeOf(tiled) : undefined };
  return imageService(picture, part<HTMLAnchorElement>('a', item).href.replace(/\/full\/[^/]+\/0\/default\.jpg$/, ''));
}

class Viewer {
  readonly #section = part('#images');
  readonly #frame = part('#images .desk');
  readonly #stage = part('.stage', this.#frame);
  readonly #strip = part('.strip', this.#frame);
  readonly #number = part<HTMLInputElement>('input', this.#frame);
  readonly #items = [...this.#strip.querySelectorAll('li')];
  readonly #viewer = OpenSeadragon({
    element: this.#stage,
    // WebGL refuses images from an object store that sends no CORS headers.
    drawer: 'canvas',
    showNavigationControl: false,
    tabIndex: -1,
    visibilityRatio: 0.8,
    maxZoomPixelRatio: 2,
    animationTime: matchMedia('(prefers-reduced-motion)').matches ? 0 : 0.5,
    viewportMargins: { top: 12, bottom: 12, left: 12, right: 12 },
  });
  #page = 0;
  #marked: MarkedWords | undefined;

  readonly #tools: Readonly<Record<string, () => unknown>> = {
    previous: () => this.#turnTo(this.#page - 1),
    next: () => this.#turnTo(this.#page + 1),
    first: () => this.#turnTo(1),
    last: () => this.#turnTo(Infinity),
    in: () => this.#viewer.viewport.zoomBy(ZOOM_STEP).applyConstraints(),
    out: () => this.#viewer.viewport.zoomBy(1 / ZOOM_STEP).applyConstraints(),
    fit: () => this.#viewer.viewport.goHome(),
    rotate: () => this.#viewer.viewport.setRotation(this.#viewer.viewport.getRotation() + 90, true).goHome(true),
    full: () => this.#fillScreen(!this.#isFull()),
  };

  start(): void {
    // The browser would scroll to a page's thumbnail, and past the picture.
    for (const item of this.#items) item.removeAttribute('id');
    this.#frame.addEventListener('click', (event) => this.#click(event));
    this.#frame.addEventListener('keydown', (event) => this.#key(event), { capture: true });
    this.#number.addEventListener('change', () =>
      this.#turnTo(Number(this.#number.value.normalize('NFKC')) || this.#page),
    );
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? this.#fillScreen(false));
    part('[data-link=page]').addEventListener('click', () => void this.#copyLink().catch(() => {}));
    this.#section.addEventListener(MARK_WORDS, (event) => {
      this.#marked = (event as CustomEvent<MarkedWords>).detail;
      this.#drawMarks();
    });
    this.#viewer.addHandler('open', () => this.#drawMarks());
    addEventListener('hashchange', () => this.#followUrl());
    // The wheel scrolls the page until the reader has clicked on the picture.
    this.#viewer.addHandler('canvas-scroll', (event) => {
      const zooms =
        this.#isFull() || this.#stage.contains(document.activeElement) || (event.originalEvent as WheelEvent).ctrlKey;
      Object.assign(event, { preventDefaultAction: !zooms, preventDefault: zooms });
    });
    this.#viewer.addHandler('tile-loaded', () => {
      this.#stage.dataset['drawn'] = String(this.#page);
    });
    this.#viewer.addHandler('tile-load-failed', () => {
      part('p', this.#stage).hidden = 'drawn' in this.#stage.dataset;
    });
    this.#followUrl();
  }

  /** The picture is one unit wide. */
  #drawMarks(): void {
    const picture = this.#viewer.world.getItemAt(0) as OpenSeadragon.TiledImage | undefined;
    this.#viewer.clearOverlays();
    if (!picture || this.#marked?.page !== this.#page) return;
    const across = 1 / BOX_SCALE;
    const down = picture.getBounds().height / BOX_SCALE;
    for (const [, , x, y, width, height] of this.#marked.boxes)
      this.#viewer.addOverlay(
        element('div', 'word-mark'),
        new OpenSeadragon.Rect(x * across, y * down, width * across, height * down),
      );
  }

  #isFull(): boolean {
    return this.#frame.classList.contains('full');
  }

  /** An iPhone has no full screen for elements, and gets the whole window. */
  #fillScreen(fills: boolean): void {
    this.#frame.classList.toggle('full', fills);
    part('[data-tool=full]').ariaPressed = String(fills);
    if (fills && document.fullscreenEnabled) this.#frame.requestFullscreen().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
    this.#viewer.addOnceHandler('after-resize', () => setTimeout(() => this.#viewer.viewport.goHome(true)));
  }

  #followUrl(): void {
    const page = Number(/^#page-(\d+)$/.exec(location.hash)?.[1]);
    this.#show(page || this.#page || 1);
    if (page) this.#frame.scrollIntoView({ block: 'nearest' });
  }

  #turnTo(page: number): void {
    this.#show(page);
    history.replaceState(null, '', `#page-${this.#page}`);
  }

  #show(wanted: number): void {
    const page = Math.max(1, Math.min(Math.round(wanted), this.#items.length));
    const item = this.#items[page - 1];
    this.#number.value = String(page);
    if (!item || page === this.#page) return;
    this.#page = page;
    const source = sourceOf(item);
    const link = part<HTMLAnchorElement>('a', item);
    delete this.#stage.dataset['drawn'];
    part('p', this.#stage).hidden = source !== undefined;
    this.#viewer.viewport.setRotation(0, true);
    if (source) this.#viewer.open({ tileSource: source } as OpenSeadragon.TileSourceSpecifier);
    else this.#viewer.close();
    // One stop for Tab, however many pages there are.
    for (const other of this.#strip.querySelectorAll('a'))
      Object.assign(other, { ariaCurrent: other === link ? 'true' : null, tabIndex: other === link ? 0 : -1 });
    if (this.#strip.contains(document.activeElement)) link.focus({ preventScroll: true });
    const inner = item.getBoundingClientRect();
    const outer = this.#strip.getBoundingClientRect();
    this.#strip.scrollBy({ left: inner.left + inner.width / 2 - outer.left - outer.width / 2 });
    part('[data-tool=previous]').ariaDisabled = String(page === 1);
    part('[data-tool=next]').ariaDisabled = String(page === this.#items.length);
    part('#images .caption').replaceChildren(part('span', item).cloneNode(true));
    part<HTMLAnchorElement>('[data-link=page]').href = `#page-${page}`;
    part('[data-copied] > *').hidden = true;
    Object.assign(part('[data-link=file]'), { href: link.href, hidden: !source });
    this.#section.dataset['page'] = String(page);
    this.#section.dispatchEvent(new Event(PAGE_SHOWN));
  }

  /** Where the clipboard is refused, the address bar still has the link. */
  async #copyLink(): Promise<void> {
    await navigator.clipboard.writeText(part<HTMLAnchorElement>('[data-link=page]').href);
    part('[data-copied] > *').hidden = false;
  }

  #click(event: MouseEvent): void {
    const target = event.target as Element;
    this.#tools[target.closest<HTMLElement>('[data-tool]')?.dataset['tool'] ?? '']?.();
    const page = this.#items.findIndex((item) => item.contains(target)) + 1;
    if (page === 0 || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.#turnTo(page);
  }

  /** Arrows move a page that is enlarged, and turn one that is whole. */
  #arrow([across, down]: Size): (() => unknown) | undefined {
    const { viewport } = this.#viewer;
    if (viewport.getZoom() > viewport.getHomeZoom() * 1.05)
      return () =>
        viewport
          .panBy(viewport.deltaPointsFromPixels(new OpenSeadragon.Point(across * PAN_STEP, down * PAN_STEP)))
          .applyConstraints();
    return across === 0 ? undefined : () => this.#turnTo(this.#page + (this.#strip.dir === 'rtl' ? -across : across));
  }

  #key(event: KeyboardEvent): void {
    if (event.key === 'Escape') return this.#fillScreen(false);
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest('input, .transcription, .page-text')
    )
      return;
    const arrow = ARROWS[event.key];
    const act = arrow ? this.#arrow(arrow) : this.#tools[KEYS[event.key] ?? ''];
    event.stopPropagation();
    if (!act) return;
    event.preventDefault();
    act();
  }
}

// OpenSeadragon adds an inline style unless it finds this element, and a strict content security policy forbids those.
// Outside HTML's namespace it is no style sheet.
const inert = document.createElementNS(null, 'style');
inert.toggleAttribute('data-openseadragon-mobile-css');
document.head.append(inert);

new Viewer().start();
