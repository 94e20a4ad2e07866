import type { Label } from '../core/text/label.ts';

/** Why the editor will not do something, for the cataloguer to read. */
export class EditorError extends Error {
  readonly label: Label;
  /** The file is no longer what was opened. */
  readonly isConflict: boolean;

  constructor(label: Label, isConflict = false) {
    super(label.en);
    this.label = label;
    this.isConflict = isConflict;
  }
}
