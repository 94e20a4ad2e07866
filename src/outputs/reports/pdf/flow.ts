// The pages of one section, filled from the top. Positions are in points from the top left corner.
import type { PublishedUnit } from '../../../view/view.ts';
import { POINTS_PER_MM } from '../../../core/schemes/report.ts';
import type { Anchor, Section } from '../document.ts';
import { INK, MARGINS } from '../styles.ts';
import type { FontResolver } from '../fonts/font-resolver.ts';
import type { WrappedLine } from '../fonts/wrap.ts';

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type PageElement =
  | {
      readonly is: 'text';
      readonly x: number;
      readonly y: number;
      readonly line: WrappedLine;
      readonly colour: string;
      readonly source?: PublishedUnit;
    }
  | ({ readonly is: 'rule' | 'frame' | 'leader'; readonly colour: string; readonly weight: number } & Box)
  | ({ readonly is: 'shade' } & Box)
  | ({ readonly is: 'bar' } & Box)
  | ({ readonly is: 'logo'; readonly png: Buffer; readonly ground?: string } & Box)
  | { readonly is: 'anchor'; readonly y: number; readonly anchor: Anchor }
  /** An entry of the contents, whose page is not known yet. */
  | ({ readonly is: 'entry'; readonly anchor: Anchor } & Box);

export interface PdfPage {
  readonly section: Section;
  readonly width: number;
  readonly height: number;
  readonly marks: PageElement[];
}

/** From the middle of a line down to where its characters stand, in ems. */
const BASELINE = 0.36;

export function textMark(
  line: WrappedLine,
  x: number,
  top: number,
  { size, leading, colour = INK }: { size: number; leading: number; colour?: string },
  source?: PublishedUnit,
): PageElement {
  return { is: 'text', line, x, y: top + leading / 2 + size * BASELINE, colour, source };
}

export class Flow {
  readonly pages: PdfPage[] = [];
  readonly fontResolver: FontResolver;
  readonly left: number;
  readonly width: number;
  readonly bottom: number;
  page: PdfPage;
  y: number;
  /** A table's head, for each further page. */
  repeat: (() => void) | undefined;
  #top: number;
  #head: readonly PageElement[] = [];
  /** Where the headings begin that nothing follows yet. */
  #kept: { readonly index: number; readonly y: number } | undefined;

  /** `reserved` is for a footer of more than one line. */
  constructor(section: Section, fontResolver: FontResolver, reserved: number) {
    const { top, side, bottom } = MARGINS[section.layout];
    const width = section.paper[0] * POINTS_PER_MM;
    const height = section.paper[1] * POINTS_PER_MM;
    this.fontResolver = fontResolver;
    this.left = side * POINTS_PER_MM;
    this.width = width - 2 * this.left;
    this.bottom = height - bottom * POINTS_PER_MM - reserved;
    this.#top = top * POINTS_PER_MM;
    this.y = this.#top;
    this.page = { section, width, height, marks: [] };
    this.pages.push(this.page);
  }

  get isAtTop(): boolean {
    return this.y <= this.#top;
  }

  /** The height of an empty page. */
  get depth(): number {
    return this.bottom - this.#top;
  }

  add(mark: PageElement): void {
    this.page.marks.push(mark);
  }

  /** What stands so far will head every page, unless it would leave too little of them. */
  endHead(): void {
    this.#kept = undefined;
    if (this.pages.length === 1 && this.y < this.bottom / 2) {
      this.#head = [...this.page.marks];
      this.#top = this.y;
    }
  }

  keepWithNext(): void {
    this.#kept ??= { index: this.page.marks.length, y: this.y };
  }

  /** Content now follows the headings, so they no longer move to the next page. */
  release(): void {
    this.#kept = undefined;
  }

  newPage(): void {
    const kept =
      this.#kept && this.y - this.#kept.y < this.depth / 2 && this.#kept.y > this.#top ? this.#kept : undefined;
    const carried = kept ? this.page.marks.splice(kept.index) : [];
    const end = this.y;
    this.page = { ...this.page, marks: [...this.#head] };
    this.pages.push(this.page);
    this.y = this.#top;
    this.#kept = undefined;
    this.repeat?.();
    if (!kept) return;
    const shift = this.y - kept.y;
    for (const mark of carried) this.add({ ...mark, y: mark.y + shift });
    this.y = end + shift;
  }

  need(height: number): void {
    if (this.y + height > this.bottom && !this.isAtTop) this.newPage();
  }
}
