// Which files in the scans folder a scan number, a file's name or a folder's name means.
import { groupBy } from '../../text/group-by.ts';
import { rankOf, withoutExtension } from './formats.ts';

export interface FoundScans {
  /** A file for each page, in order. */
  readonly pages: readonly string[];
  /** The same pages in every format, and any ambiguous matches. */
  readonly all: readonly string[];
  /** Files or folders of one name in several places, so that none is taken. */
  readonly rivals?: readonly string[];
}

const NOT_FOUND: FoundScans = { pages: [], all: [] };
const NUMBERED_PAGE = /^(.+)[-_ ]\d{1,4}$/;

/** As Windows and macOS compare names. */
const keyOf = (path: string): string => path.normalize('NFC').toLowerCase();
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
/** Equal for one page in several formats. */
export const stemOf = (path: string): string => keyOf(withoutExtension(nameOf(path)));

/** Those at exactly this path; or else those whose paths end in it. */
function lyingAt(paths: readonly string[], wanted: string, part: (path: string) => string): string[] {
  const exact = paths.filter((path) => keyOf(part(path)) === wanted);
  return exact.length > 0 ? exact : paths.filter((path) => keyOf(part(path)).endsWith(`/${wanted}`));
}

/** One page may be there in several formats, of which the best is taken. */
function pagesAmong(all: readonly string[]): FoundScans {
  const best = [...groupBy(all, stemOf).values()].map((copies) => {
    const rank = Math.min(...copies.map(rankOf));
    return copies.filter((path) => rankOf(path) === rank);
  });
  const rivals = best.find(({ length }) => length > 1);
  return rivals ? { pages: [], all, rivals } : { pages: best.flat(), all };
}

export class ScanFinder {
  readonly #byStem: Map<string, string[]>;
  readonly #byNumberedStem: Map<string, string[]>;
  readonly #byFolderName: Map<string, string[]>;

  /** `paths` are from the scans folder, in natural order. */
  constructor(paths: readonly string[]) {
    this.#byStem = groupBy(paths, stemOf);
    this.#byNumberedStem = groupBy(paths, (path) => NUMBERED_PAGE.exec(stemOf(path))?.[1]);
    this.#byFolderName = groupBy(paths, (path) => keyOf(nameOf(folderOf(path))) || undefined);
  }

  #files(wanted: string): string[] {
    const namesakes = this.#byStem.get(stemOf(wanted)) ?? [];
    const asWritten = lyingAt(namesakes, wanted, (path) => path);
    if (asWritten.length > 0) return asWritten;
    return wanted.includes('/') ? lyingAt(namesakes, withoutExtension(wanted), withoutExtension) : namesakes;
  }

  /** A folder gives the files directly in it. With `orNumbered`, `A1` also means `A1-001`, `A1-002` and so on. */
  find(name: string, orNumbered = false): FoundScans {
    const wanted = keyOf(name).replace(/\/$/, '');
    const numbered = orNumbered ? (this.#byNumberedStem.get(wanted) ?? []) : [];
    const files = name.endsWith('/') ? [] : [...this.#files(wanted), ...numbered];
    if (files.length > 0) return pagesAmong(files);
    const inside = lyingAt(this.#byFolderName.get(nameOf(wanted)) ?? [], wanted, folderOf);
    if (inside.length === 0) return NOT_FOUND;
    const folders = [...new Set(inside.map(folderOf))];
    // TIFF/A1/ and JPG/A1/ hold the same pages.
    const formats = new Set(folders.map((folder) => rankOf(inside.find((path) => folderOf(path) === folder) ?? '')));
    return formats.size < folders.length ? { pages: [], all: inside, rivals: folders } : pagesAmong(inside);
  }
}
