// The file that describes one part of a sharded build. Its name has no leading dot, because CI services drop hidden
// files.
export const PART_FILE = 'fondsite-part.json';

export interface PartHeading {
  readonly index: number;
  readonly of: number;
  /** The parts of one site agree in these: Fondsite's version, the time of the build, and a digest of the view. */
  readonly version: string;
  readonly time: string;
  readonly context: string;
  readonly published: number;
  readonly withheld: number;
}
