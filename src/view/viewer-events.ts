// What passes between the image viewer and the script that shows a page's text. Both are on a unit's page.
import type { WordBox } from './document-text.ts';

/** The viewer sends it on `#images` when it shows a page, whose number is then in that element's `data-page`. */
export const PAGE_SHOWN = 'pageshown';

/** Asks the viewer to mark these places on a page. */
export const MARK_WORDS = 'markwords';

export interface MarkedWords {
  readonly page: number;
  readonly boxes: readonly WordBox[];
}
