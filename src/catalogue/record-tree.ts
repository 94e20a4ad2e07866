import type { Report } from '../problems/problem.ts';
import type { MapNode } from '../yaml/node.ts';

/** A file or folder under `records/`, as the core sees it. */
export interface RecordEntry {
  /** Without the extension. In a numbered scheme it is the unit's number. */
  readonly name: string;
  /** The record, or the folder where there is none. */
  readonly file: string;
  /** Parses the record when asked, so that a large catalogue's YAML is never in memory at once. */
  readonly read?: (report: Report) => MapNode | undefined;
  readonly children: readonly RecordEntry[];
}
