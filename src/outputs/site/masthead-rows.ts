// A long menu gets a row of its own. A stylesheet cannot tell when it is too long, so its width is estimated here.
import { widthOf } from '../../core/text/width.ts';
import { labelledLinks } from './links.ts';
import type { PageRequest } from './request.ts';

/** In pixels, on a desk. The room is what the search box and the switches leave. */
const ROOM = 790;
const TITLE_LETTER = 10.5;
const MENU_LETTER = 7.4;
const MENU_GAP = 22;
const LOGO_HEIGHT = 48;
const WIDEST_LOGO = 320;

export function needsTwoRows(request: PageRequest): boolean {
  const { view, identity } = request;
  const logo = identity?.logo;
  const logoWidth = logo ? Math.min(WIDEST_LOGO, (logo.width * LOGO_HEIGHT) / logo.height) : 0;
  const links = labelledLinks(request, view.frame.menu);
  return view.wording.translators.some((words) => {
    const title = logo && !view.theme.showsTitle ? 0 : widthOf(words.text(view.settings.title)) * TITLE_LETTER;
    const menu = links.reduce((sum, { label }) => sum + widthOf(words.text(label)) * MENU_LETTER + MENU_GAP, 0);
    return logoWidth + title + menu > ROOM;
  });
}
