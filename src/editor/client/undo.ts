import { ask } from './ask.ts';
import { currentPath, go, routeHref } from './route.ts';

/** If the open record goes with the undo, the page goes to where it was before. */
export async function undoAndFollow(ticket: string): Promise<void> {
  const gone = await ask('undo', { ticket });
  const path = currentPath();
  if (path in gone) go(routeHref(gone[path] ?? path.split('/')[0] ?? ''));
}
