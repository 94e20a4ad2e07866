// Parses what an import is about to write, since one unreadable record would stop the whole catalogue.
import { causeOf, error, type Fault } from '../../../core/problems/problem.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { LARGEST_TEXT } from '../../../storage/read/files.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import type { Change } from './changes.ts';
import { LONGEST_POSSIBLE_PATH } from './file-names.ts';
import type { ImportPlan } from '../plan.ts';

const NOT_ON_WINDOWS = /(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.[^/]*)?(\/|$)|[ .](\/|$)/i;

function faultOf({ file, text, isNew, formerFile }: Change): Fault | undefined {
  if ((isNew || formerFile) && file.length > LONGEST_POSSIBLE_PATH)
    return error('path-too-long', { count: file.length, file });
  if (isNew && NOT_ON_WINDOWS.test(file)) return error('reserved-file-name', { file });
  const bytes = Buffer.from(text);
  if (bytes.length > LARGEST_TEXT)
    return error('record-too-large', { file, megabytes: Math.ceil(bytes.length / 2 ** 20) });
  const faults: Fault[] = [];
  const report = (fault: Fault): void => void faults.push(fault);
  const decoded = decodeText(bytes, report);
  if (decoded !== undefined && parseYaml(decoded, report)) return undefined;
  return error('record-unreadable', { file, cause: faults[0] && causeOf(faults[0]) });
}

export function checkChanges(changes: readonly Change[], plan: ImportPlan): void {
  for (const change of changes) {
    const fault = faultOf(change);
    if (fault) plan.report(change.row ?? { file: change.file, number: 1 }, fault);
  }
}
