// A problem is a code with its parameters. It has no words until a command, the editor or a program asks for them.
import type { Label } from '../../i18n/label.ts';
import { message, type Message, type MessageCode, type Params } from '../../i18n/message.ts';

export type Severity = 'error' | 'warning';

type CodeOf<Key> = Key extends `problem.${infer Code}.fix` ? Code : never;

/** `missing-value` has the messages `problem.missing-value` and `problem.missing-value.fix`. */
export type ProblemCode = CodeOf<MessageCode>;

export interface FileLocation {
  /** Relative to the catalogue, with forward slashes; or an imported file, as the user named it. */
  readonly file: string;
  readonly line: number;
}

export interface Fault {
  readonly severity: Severity;
  readonly code: ProblemCode;
  readonly params: Params;
}

/** A field of the scheme. For a part, `key` is still the field's, and `group` is the field's label. */
export interface NamedField {
  readonly key: string;
  readonly label: Label;
  readonly group?: Label;
}

/** A string is a key or a header as it was written. */
export type ProblemField = NamedField | string;

export interface Problem extends FileLocation, Fault {
  readonly field?: ProblemField;
  /** Where else it occurs, if it stands for many. */
  readonly repeats?: Message;
}

export const error = (code: ProblemCode, params: Params = {}): Fault => ({ severity: 'error', code, params });
export const warning = (code: ProblemCode, params: Params = {}): Fault => ({ severity: 'warning', code, params });

export const causeOf = ({ code, params }: Fault): Message => message(`problem.${code}`, params);
export const fixOf = ({ code, params }: Fault): Message => message(`problem.${code}.fix`, params);

/** Takes the faults of one file. */
export type ProblemSink = (fault: Fault, line: number, field?: ProblemField) => void;

export function reporter(problems: Problem[], file: string): ProblemSink {
  return (fault, line, field) => {
    // A problem may be sent to the editor, which has no use for the rest of a field.
    const named = typeof field === 'object' ? { key: field.key, label: field.label, group: field.group } : field;
    problems.push({ file, line, ...(named ? { field: named } : {}), ...fault });
  };
}

export function hasErrors(problems: readonly Pick<Fault, 'severity'>[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}
