import type { ProblemSink } from '../problems/problem.ts';
import type { MapNode } from '../yaml/node.ts';

export type ReadRecord = (report: ProblemSink) => MapNode | undefined;

/** A file whose name suggests that it was meant as a folder's record, such as `_index.yaml`. */
export interface MisnamedRecord {
  readonly file: string;
  readonly folder: string;
  readonly read: ReadRecord;
}

/** A file or folder under `records/`, as the core sees it. */
export interface RecordEntry {
  /** Without the extension. In a numbered scheme it is the unit's number. */
  readonly name: string;
  /** The record, or the folder where there is none. */
  readonly file: string;
  /** Parses the record when asked, so that a large catalogue's YAML is never in memory at once. */
  readonly read?: ReadRecord;
  /** Those whose folder is this one, or a grouping folder around it. */
  readonly misnamed?: readonly MisnamedRecord[];
  readonly children: readonly RecordEntry[];
}
