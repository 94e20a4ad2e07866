import { SearchFailure } from '../messages.ts';
import { h } from './elements.ts';
import { FAILURES, inPageLanguage, SEARCH_WORDS } from './words.ts';

/** Says what went wrong, with the one thing that may mend it. */
export function failureNotice(cause: unknown, retry: () => void): HTMLElement {
  const failure = cause instanceof SearchFailure ? cause.failure : 'load';
  const remedies = {
    load: h('button', { type: 'button', click: retry }, inPageLanguage(SEARCH_WORDS.retry)),
    replaced: h('button', { type: 'button', click: () => location.reload() }, inPageLanguage(SEARCH_WORDS.reload)),
    field: h('a', { href: '?' }, inPageLanguage(SEARCH_WORDS.startOver)),
    branch: h('a', { href: '?' }, inPageLanguage(SEARCH_WORDS.startOver)),
    date: undefined,
  };
  return h(
    'div',
    { class: 'failure', role: 'alert', 'data-failure': failure },
    h('p', {}, inPageLanguage(FAILURES[failure])),
    remedies[failure],
  );
}
