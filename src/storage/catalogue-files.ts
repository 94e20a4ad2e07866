// What belongs to a catalogue. The thread that writes a site asks too, and must not load the code that reads one.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE_FOLDERS, SETTINGS_FILE } from '../core/catalogue/folders.ts';

/** What git leaves untracked in a catalogue's folder is a change only if Fondsite would read it. */
export const CATALOGUE_FILE = new RegExp(
  `^(?:(?:${CATALOGUE_FOLDERS.join('|')})/|(?:catalogue|staff|imports)\\.yaml$|redirects\\.csv$)`,
);

export const isCatalogue = (root: string): boolean => existsSync(join(root, SETTINGS_FILE));
