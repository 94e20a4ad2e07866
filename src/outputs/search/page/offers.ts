// What the authorities say of a name that the reader has typed.
import { say } from '../../../view/browser-words.ts';
import { urlPath } from '../../../view/addresses.ts';
import type { NameSuggestion } from '../messages.ts';
import { h, type Child } from './elements.ts';
import { queryLink, recordsUrl, type SearchSession } from './session.ts';

/** Stands for the link in a sentence. No name has a control character. */
const LINK_PLACE = '\0';

export function offerList(session: SearchSession, offers: readonly NameSuggestion[]): Child {
  const items = offers.map(({ typed, name, preferred, years, folder }) => {
    const page = h(
      'a',
      { href: new URL(`../${urlPath(folder)}`, new URL(recordsUrl(), location.href)).href },
      preferred,
    );
    const about = [page, years && h('small', {}, ` ${years}`)];
    if (name === preferred) return h('li', {}, ...about);
    const [before, after] = say('search.otherNameOf', { name, preferred: LINK_PLACE }).split(LINK_PLACE);
    const text = session.query.text.replace(typed, () =>
      /\s/.test(preferred) && !session.query.text.includes(`"${typed}"`) ? `"${preferred}"` : preferred,
    );
    return h(
      'li',
      {},
      before,
      ...about,
      after,
      ' ',
      queryLink(session, { text }, { 'data-preferred': preferred }, say('search.searchFor', { name: preferred })),
    );
  });
  return items.length > 0 && h('ul', { class: 'offers' }, ...items);
}
