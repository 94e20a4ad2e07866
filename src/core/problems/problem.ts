export type Severity = 'error' | 'warning';

export interface FileLocation {
  /** Relative to the catalogue, with forward slashes; or an imported file, as the user named it. */
  readonly file: string;
  readonly line: number;
}

export interface Fault {
  readonly severity: Severity;
  readonly cause: string;
  readonly fix: string;
}

export interface Problem extends FileLocation, Fault {
  /** The field's label, or the key as it was written. */
  readonly field?: string;
}

export const error = (cause: string, fix: string): Fault => ({ severity: 'error', cause, fix });
export const warning = (cause: string, fix: string): Fault => ({ severity: 'warning', cause, fix });

/** Takes the faults of one file. */
export type ProblemSink = (fault: Fault, line: number, field?: string) => void;

export function reporter(problems: Problem[], file: string): ProblemSink {
  return (fault, line, field) => void problems.push({ file, line, ...(field ? { field } : {}), ...fault });
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

/** A failure that the user can mend. `blame` decides the exit status. */
export class Refusal extends Error {
  readonly blame: 'input' | 'call';

  constructor(blame: 'input' | 'call', message: string, options?: ErrorOptions) {
    super(message, options);
    this.blame = blame;
  }
}
