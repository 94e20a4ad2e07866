import { error, warning, type Fault } from '../problems/problem.ts';
import type { Field } from '../schemes/scheme.ts';
import { withoutMarks } from '../text/inline.ts';
import { hasUnpairedMark } from '../text/name-marks.ts';
import { readPhotographNumbers } from './photograph-numbers.ts';

/** The specifications' measure: a Chinese character is two bytes. */
function sizeOf(text: string): number {
  let size = 0;
  for (const character of withoutMarks(text)) size += character.charCodeAt(0) < 0x2e80 ? 1 : 2;
  return size;
}

function formFault(text: string, field: Field): Fault | undefined {
  if (field.type === 'integer' && !/^\d+$/.test(text))
    return error(`"${text}" is not a whole number.`, 'Write digits only.');
  if (field.type === 'numbers') {
    const numbers = readPhotographNumbers(text);
    const fix = 'Write a number (1572), a range (1601~1605) or a copy (356c1).';
    if (!numbers) return error(`"${text}" is not a photograph number.`, fix);
    if (numbers.last < numbers.first) return error(`The range "${text}" runs backwards.`, fix);
  }
  if (field.pattern && !field.pattern.test(text)) {
    const fix = field.example ? `Write it like ${field.example}.` : `It must match ${field.pattern.source}.`;
    return error(`"${text}" does not have the form that this field needs.`, fix);
  }
  if (field.fixed !== undefined && text !== field.fixed && !field.also.includes(text)) {
    return error(
      `The scheme fixes this at "${field.fixed}", but it says "${text}".`,
      'Remove the line, and it is filled in.',
    );
  }
  return undefined;
}

/** The first thing that is wrong with one written value, leaving code lists aside. */
export function textFault(text: string, field: Field): Fault | undefined {
  const fault = formFault(text, field);
  if (fault) return fault;
  if (hasUnpairedMark(text)) return warning('A name mark is not closed, or not opened.', 'Mark a name as {#name#}.');
  if (field.size === undefined || text.length * 2 <= field.size || sizeOf(text) <= field.size) return undefined;
  return warning(
    `The value takes ${sizeOf(text)} bytes, and the scheme allows ${field.size} (a Chinese character is two). It is kept whole.`,
    'Shorten it, or raise "size" in your own scheme.',
  );
}
