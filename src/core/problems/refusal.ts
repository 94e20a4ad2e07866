import { ENGLISH } from '../../i18n/english.ts';
import type { Phrase } from '../../i18n/message.ts';

/** A failure that the user can fix. `blame` decides the exit status. */
export class Refusal extends Error {
  readonly blame: 'input' | 'call';
  /** What `message` says in English. */
  readonly reason: Phrase;

  constructor(blame: 'input' | 'call', reason: Phrase, options?: ErrorOptions) {
    super(ENGLISH.text(reason).trim(), options);
    this.blame = blame;
    this.reason = reason;
  }
}
