// A folder's restriction may have been written in a file that is not its record, or have gone with the record's text.
import { reporter, warning, type Problem, type ProblemSink } from '../../problems/problem.ts';
import type { MapNode } from '../../yaml/node.ts';
import type { RecordEntry } from '../record-tree.ts';
import { NEVER, type Restriction } from './restriction.ts';
import { restrictionsIn, type Setting } from './stated.ts';

const EMPTY_RECORD = warning(
  'The file is empty, and may have lost a restriction, so it and all beneath it are withheld.',
  'Restore its text, or write "audience: public" in it.',
);

const BLANK_KEY_IN_COMMENT = /^# [\w.]+:[ \t]*(?:#|$)/m;

/** `init` writes records that only list their keys in comments, and those have lost nothing. */
export const isEmptyFile = ({ comments }: MapNode): boolean =>
  comments !== undefined && !BLANK_KEY_IN_COMMENT.test(comments);

export function emptyRecordRestriction(report: ProblemSink): Restriction {
  report(EMPTY_RECORD, 1);
  return { closes: 'record', opens: NEVER, line: 1 };
}

/** Warnings go on the misnamed file, once however many units it restricts. */
export function misnamedRestrictions(
  { misnamed = [] }: RecordEntry,
  setting: Setting,
  problems: Problem[],
): Restriction[] {
  return misnamed.flatMap(({ file, folder, read }) => {
    const restrictions = restrictionsIn(read(() => {})?.entries ?? [], setting);
    const isGroup = /\/_[^/]*$/.test(folder);
    const fault = warning(
      `This is not the record of the folder ${folder}/, but its restriction is taken to hold for all in it.`,
      isGroup
        ? 'A folder whose name starts with _ has no record. Rename the folder, and make this its index.yaml.'
        : `Make it ${folder}/index.yaml. If it is another unit, give it another name.`,
    );
    const [first] = restrictions;
    if (first && !problems.some((problem) => problem.file === file && problem.cause === fault.cause))
      reporter(problems, file)(fault, first.line);
    return restrictions.map((restriction) => ({ ...restriction, line: 1 }));
  });
}
