// What the authorities say of a name that the reader has typed.
import { urlPath } from '../../../view/addresses.ts';
import type { NameSuggestion } from '../messages.ts';
import { h, type Child } from './elements.ts';
import { queryLink, recordsUrl, type SearchSession } from './session.ts';
import { otherNameOf, inPageLanguage, searchFor } from './words.ts';

export function offerList(session: SearchSession, offers: readonly NameSuggestion[]): Child {
  const items = offers.map(({ typed, name, preferred, years, folder }) => {
    const page = h(
      'a',
      { href: new URL(`../${urlPath(folder)}`, new URL(recordsUrl(), location.href)).href },
      preferred,
    );
    const about = [page, years && h('small', {}, ` ${years}`)];
    if (name === preferred) return h('li', {}, ...about);
    const [before, after] = inPageLanguage(otherNameOf(name)).split('%');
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
      queryLink(session, { text }, { 'data-preferred': preferred }, inPageLanguage(searchFor(preferred))),
    );
  });
  return items.length > 0 && h('ul', { class: 'offers' }, ...items);
}
