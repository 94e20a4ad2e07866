// The records that a reader has gathered, kept in the browser for each site on a host.
import type { Requested } from '../requested.ts';
import { recall, remember, type PreferenceKey } from './storage.ts';
import { siteRoot } from './site-root.ts';

const choice = (): PreferenceKey => `requests ${siteRoot().pathname}`;

function isRequested(item: Partial<Requested> | null): item is Requested {
  const texts = [item?.path, item?.reference, item?.title, item?.context];
  return (
    texts.every((text) => typeof text === 'string') &&
    Array.isArray(item?.notes) &&
    item.notes.every((note) => note?.[0])
  );
}

export function requestList(): Requested[] {
  try {
    return (JSON.parse(recall(choice()) ?? '[]') as Requested[]).filter(isRequested);
  } catch {
    // Another script has stored something else under this key.
    return [];
  }
}

/** False if the browser would not keep it. */
export function keepRequestList(list: readonly Requested[]): boolean {
  const text = JSON.stringify(list);
  remember(choice(), text);
  dispatchEvent(new Event('requestschange'));
  return recall(choice()) === text;
}

/** Now, and whenever it may have changed: here, in another tab, or before a step back in the history. */
export function watchRequestList(show: (list: readonly Requested[]) => void): void {
  for (const event of ['requestschange', 'storage']) addEventListener(event, () => show(requestList()));
  addEventListener('pageshow', ({ persisted }) => persisted && show(requestList()));
  show(requestList());
}
