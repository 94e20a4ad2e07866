// A folder's restriction may have been written in a file that is not its record, or have gone with the record's text.
import { reporter, warning, type Problem, type ProblemSink } from '../../problems/problem.ts';
import type { Level } from '../../schemes/scheme.ts';
import type { MapNode } from '../../yaml/node.ts';
import type { MisnamedRecord, RecordEntry } from '../record-tree.ts';
import { NEVER, type Restriction } from './restriction.ts';
import { restrictionsIn, type Setting } from './stated.ts';
import { flatMapped } from '../../text/flat-mapped.ts';

const EMPTY_RECORD = warning('empty-record');

const BLANK_KEY_IN_COMMENT = /^# [\w.]+:[ \t]*(?:#|$)/m;

/** `init` writes records that only list their keys in comments, and those have lost nothing. */
export const isEmptyFile = ({ comments }: MapNode): boolean =>
  comments !== undefined && !BLANK_KEY_IN_COMMENT.test(comments);

export function emptyRecordRestriction(report: ProblemSink): Restriction {
  report(EMPTY_RECORD, 1);
  return { closes: 'record', opens: NEVER, line: 1 };
}

/** What each misnamed file restricts at each level. One may be meant for a group of thousands, and is read once. */
export type MisnamedReadings = Map<MisnamedRecord, Map<Level, Restriction[]>>;

/** Warnings go on the misnamed file, once however many units it restricts. */
export function misnamedRestrictions(
  { misnamed = [] }: RecordEntry,
  setting: Setting,
  problems: Problem[],
  known: MisnamedReadings,
): Restriction[] {
  return flatMapped(misnamed, (record) => {
    const { file, folder, read } = record;
    const byLevel = known.get(record) ?? new Map<Level, Restriction[]>();
    const restrictions = byLevel.get(setting.level) ?? restrictionsIn(read(() => {})?.entries ?? [], setting);
    known.set(record, byLevel.set(setting.level, restrictions));
    if (restrictions.length === 0) return [];
    const isGroup = /\/_[^/]*$/.test(folder);
    const fault = warning('misnamed-record', { folder, isGroup });
    const [first] = restrictions;
    if (
      first &&
      !problems.some(
        (problem) => problem.file === file && problem.code === fault.code && problem.params['folder'] === folder,
      )
    )
      reporter(problems, file)(fault, first.line);
    return restrictions.map((restriction) => ({ ...restriction, line: 1 }));
  });
}
