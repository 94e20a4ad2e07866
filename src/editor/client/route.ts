// Where the page is, kept after the `#`. Leaving unsaved work asks first.
import { useEffect, useState } from 'preact/hooks';
import { say } from './language.ts';

export const unsavedWork = { isUnsaved: false, isDone: false };

export const routeHref = (path: string, query: Record<string, string | undefined> = {}): string => {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
  return `#/${path.split('/').map(encodeURIComponent).join('/')}${search.size > 0 ? `?${search}` : ''}`;
};

const pathOf = (hash: string): string => decodeURIComponent(hash.slice(2).split('?')[0] ?? '') || 'records';

export const currentPath = (): string => pathOf(location.hash);

export const mayLeave = (): boolean => !unsavedWork.isUnsaved || confirm(say('editor.discardQuestion'));

/** For after a save, when nothing can be lost. */
export function go(href: string): void {
  unsavedWork.isDone = href !== location.hash;
  location.hash = href;
}

export function useRoute(): { path: string; query: URLSearchParams; hash: string } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    let shown = location.hash;
    addEventListener('hashchange', () => {
      if (location.hash.startsWith('#token=')) return location.reload();
      if (location.hash === shown) return;
      if (!unsavedWork.isDone && !mayLeave()) return history.pushState(null, '', shown || '/');
      unsavedWork.isUnsaved = false;
      unsavedWork.isDone = false;
      shown = location.hash;
      setHash(shown);
    });
    addEventListener('beforeunload', (event) => unsavedWork.isUnsaved && event.preventDefault());
  }, []);
  return { hash, path: pathOf(hash), query: new URLSearchParams(hash.split('?')[1]) };
}
