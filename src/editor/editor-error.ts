import { ENGLISH } from '../i18n/english.ts';
import type { Phrase } from '../i18n/message.ts';

/** Why the editor will not do something, for the cataloguer to read. */
export class EditorError extends Error {
  readonly reason: Phrase;
  /** The file is no longer what was opened. */
  readonly isConflict: boolean;

  constructor(reason: Phrase, isConflict = false) {
    super(ENGLISH.text(reason));
    this.reason = reason;
    this.isConflict = isConflict;
  }
}
