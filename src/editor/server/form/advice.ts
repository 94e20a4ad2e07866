import { causeOf, fixOf, type Fault } from '../../../core/problems/problem.ts';
import { message, type Message, type MessageCode } from '../../../i18n/message.ts';
import { messages } from '../../../i18n/messages/en.ts';

/** A fault as the editor words it. Where the usual fix speaks of a file's lines or of a flag, a form has its own. */
export function inForm(fault: Fault): Message {
  const code = `problem.${fault.code}.form`;
  const advice = code in messages ? message(code as MessageCode, fault.params) : fixOf(fault);
  return message('editor.problem', { cause: causeOf(fault), advice });
}
