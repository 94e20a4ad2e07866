// The catalogue as a tree of files and folders, which stands even where a record is too broken to be a unit.
import { posix } from 'node:path';
import type { RecordEntry } from '../../../core/catalogue/record-tree.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { recordStem } from '../../../storage/history/changed-files.ts';

export interface Place {
  /** The names from `records`, `authorities` or `storeroom` down, without the folders that only group. */
  readonly id: string;
  readonly name: string;
  readonly parent?: Place;
  /** Its record, or its folder if it has none. */
  file: string;
  hasRecord: boolean;
  children: Place[];
  misnamed?: RecordEntry['misnamed'];
  unit?: Unit;
}

export const placeUnder = (parent: Place | undefined, name: string, file: string, hasRecord: boolean): Place => ({
  ...{ parent, name, file, hasRecord, children: [] },
  id: parent ? `${parent.id}/${name}` : name,
});

/** From the top down, the place included. */
export const lineageOf = (place: Place): Place[] => (place.parent ? [...lineageOf(place.parent), place] : [place]);

export function placesIn(place: Place, into: Place[] = []): Place[] {
  into.push(place);
  for (const child of place.children) placesIn(child, into);
  return into;
}

export const isAuthority = ({ id }: Place): boolean => id.startsWith('authorities');
export const isInStoreroom = ({ id }: Place): boolean => id.startsWith('storeroom');
/** It lies in the folder of its kind, and in no tree of units. */
export const isOfKind = (place: Place): boolean => isAuthority(place) || isInStoreroom(place);
export const collectionOf = ({ id }: Place): string => id.split('/')[1] ?? '';

/** Where its record is, or would be written. */
export const recordFileOf = ({ file, hasRecord }: Place): string => (hasRecord ? file : `${file}/index.yaml`);

/** The file or folder that bears its name, without the extension. */
export const pathWithoutExtension = ({ file, hasRecord }: Place): string => (hasRecord ? recordStem(file) : file);

/** A new child lies beside the last, which may be in a folder that only groups. */
export function folderUnder(place: Place): string {
  const last = place.children.at(-1);
  return last ? posix.dirname(pathWithoutExtension(last)) : pathWithoutExtension(place);
}
