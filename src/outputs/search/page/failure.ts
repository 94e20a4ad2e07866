import { say } from '../../../view/browser-words.ts';
import { SearchFailure } from '../messages.ts';
import { h } from './elements.ts';

/** Says what went wrong, with the one thing that may mend it. */
export function failureNotice(cause: unknown, retry: () => void): HTMLElement {
  const failure = cause instanceof SearchFailure ? cause.failure : 'load';
  const remedies = {
    load: h('button', { type: 'button', click: retry }, say('search.retry')),
    replaced: h('button', { type: 'button', click: () => location.reload() }, say('search.reload')),
    field: h('a', { href: '?' }, say('search.startOver')),
    branch: h('a', { href: '?' }, say('search.startOver')),
    date: undefined,
  };
  return h(
    'div',
    { class: 'failure', role: 'alert', 'data-failure': failure },
    h('p', {}, say(`search.failure.${failure}`)),
    remedies[failure],
  );
}
