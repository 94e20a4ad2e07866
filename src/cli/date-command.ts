import { createInterface } from 'node:readline';
import { convertDate } from '../core/dates/convert.ts';
import { printable } from '../core/problems/formats.ts';
import { Refusal } from '../core/problems/problem.ts';

/** Prints a line for each text, so that the output lines up with a column of input. One that fails has no ISO date. */
export async function date(texts: readonly string[]): Promise<number> {
  if (texts.length === 0 && process.stdin.isTTY)
    throw new Refusal('call', 'Give a date, such as 乾隆6年2月22日 or 1741-04-07, or pipe in one a line.');
  let status = 0;
  let number = 0;
  for await (const written of texts.length > 0
    ? texts
    : createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const text = written.trim();
    const { conversions, impossible, conflict } = convertDate(text);
    const readings = conversions.map(
      ({ reading, isApproximate }) => reading + (isApproximate ? '（約略, approximate）' : ''),
    );
    process.stdout.write(`${conversions.map(({ iso }) => iso).join('; ')}\t${printable(readings.join('; '))}\n`);
    number++;
    if (text === '' || (conversions.length > 0 && conflict === undefined)) continue;
    const cause = conflict
      ? `disagrees with itself: ${conflict}`
      : impossible
        ? `cannot be: ${impossible}`
        : 'cannot be read as a date';
    process.stderr.write(`${printable(`error: ${texts.length > 0 ? '' : `line ${number}: `}"${text}" ${cause}.`)}\n`);
    status = 1;
  }
  return status;
}
