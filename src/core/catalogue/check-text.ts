import { error, warning, type Fault } from '../problems/problem.ts';
import type { Field } from '../schemes/scheme.ts';
import { withoutMarks } from '../text/inline.ts';
import { hasUnpairedMark } from '../text/name-marks.ts';
import { readPhotographNumbers } from './photograph-numbers.ts';
import { readPersistentId } from './persistent-id.ts';

/** The specifications' measure: a Chinese character is two bytes. */
function sizeOf(text: string): number {
  let size = 0;
  for (const character of withoutMarks(text)) size += character.charCodeAt(0) < 0x2e80 ? 1 : 2;
  return size;
}

function formFault(text: string, field: Field): Fault | undefined {
  if (field.type === 'integer' && !/^\d+$/.test(text)) return error('not-a-number', { text });
  if (field.type === 'numbers') {
    const numbers = readPhotographNumbers(text);
    if (!numbers) return error('bad-photograph-number', { text });
    if (numbers.last < numbers.first) return error('backward-photograph-range', { text });
  }
  if (field.pattern && !field.pattern.test(text)) {
    return error('wrong-pattern', {
      text,
      hasExample: Boolean(field.example),
      example: field.example,
      pattern: field.pattern.source,
    });
  }
  if (field.fixed !== undefined && text !== field.fixed && !field.also.includes(text)) {
    return error('fixed-value', { fixed: field.fixed, text });
  }
  return undefined;
}

/** The first thing that is wrong with one written value, leaving code lists aside. */
export function textFault(text: string, field: Field): Fault | undefined {
  const fault = formFault(text, field);
  if (fault) return fault;
  if (field.role === 'persistent' && !readPersistentId(text)) return warning('bad-persistent-id', { text });
  if (hasUnpairedMark(text)) return warning('unpaired-name-mark');
  if (field.size === undefined || text.length * 2 <= field.size || sizeOf(text) <= field.size) return undefined;
  return warning('too-long', { size: sizeOf(text), limit: field.size });
}
