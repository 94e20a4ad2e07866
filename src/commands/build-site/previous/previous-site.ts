// What the last deployed site published about itself, from which datestamps and deletions are taken.
import { z } from 'zod';
import { Refusal } from '../../../core/problems/refusal.ts';
import { message, type Message } from '../../../i18n/message.ts';
import type { PreviousResources } from '../../../outputs/exchange/harvest/resource-changes.ts';
import type { PreviousLists } from '../../../outputs/exchange/oai-pmh/write-lists.ts';
import { readLists } from './read-lists.ts';
import { readResources } from './read-resources.ts';
import { filesAt } from './site-files.ts';

export interface PreviousOptions {
  /** The last deployed site, by its URL or folder. `true` is the site's own address. */
  readonly previous?: string | boolean;
  /** Told that the build goes on without it. */
  readonly onNoPrevious?: (notice: Message) => void;
}

export interface PreviousSite {
  readonly lists?: PreviousLists;
  readonly resources?: PreviousResources;
}

/** `home` is the site's whole URL, if it has files for harvesters. */
export async function readPreviousSite(
  { previous, onNoPrevious }: PreviousOptions,
  home: string | undefined,
  wanted: readonly (keyof PreviousSite)[],
): Promise<PreviousSite> {
  if (!previous || wanted.length === 0) return {};
  if (home === undefined) throw new Refusal('call', message('refusal.previousNeedsUrl'));
  const place = previous === true ? home : previous;
  const read = filesAt(place);
  try {
    const lists = wanted.includes('lists') ? await readLists(read) : undefined;
    const resources = wanted.includes('resources') ? await readResources(read) : undefined;
    if (wanted.includes('lists') && !lists) onNoPrevious?.(message('cli.build.noPrevious', { place }));
    return { lists, resources };
  } catch (cause) {
    const isMalformed = [z.core.$ZodError, SyntaxError, TypeError].some((kind) => cause instanceof kind);
    const { message: said, code } = cause as NodeJS.ErrnoException;
    const reason = isMalformed || code?.startsWith('Z_') ? message('refusal.previous.damaged') : said || code;
    if (previous !== true) throw new Refusal('input', message('refusal.previous', { place, reason }), { cause });
    // A workflow must still be able to take a record down while its site is out of reach.
    onNoPrevious?.(message('cli.build.unreadPrevious', { place, reason }));
    return {};
  }
}
