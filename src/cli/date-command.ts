import { createInterface } from 'node:readline';
import { say } from './language.ts';
import { message } from '../i18n/message.ts';
import { notify } from './print.ts';
import { Refusal } from '../core/problems/refusal.ts';
import { convertDate } from '../core/dates/convert.ts';
import { printable } from '../core/problems/formats.ts';

/** Prints a line for each text, so that the output lines up with a column of input. One that fails has no ISO date. */
export async function date(texts: readonly string[]): Promise<number> {
  if (texts.length === 0 && process.stdin.isTTY) throw new Refusal('call', message('cli.date.missing'));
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
    const kind = conflict ? 'conflict' : impossible && 'impossible';
    const fault = { line: texts.length > 0 ? 0 : number, number, text, kind, reason: conflict ?? impossible };
    notify(`${printable(`${say('cli.error')}: ${say('cli.date.fault', fault)}`)}\n`);
    status = 1;
  }
  return status;
}
