// Sending for review and getting the latest. Either may stop to ask, and is then tried again.
import { useState } from 'preact/hooks';
import type { Phrase } from '../../../i18n/message.ts';
import type { Exchange } from '../../server/teamwork/sending.ts';
import { ask } from '../ask.ts';
import { say } from '../language.ts';
import { useRequest } from '../parts.tsx';
import { useSession } from '../session.ts';
import type { Choices } from './obstacles.tsx';

type Attempt = { readonly message: string } | { readonly leavesBranch: boolean };

export interface Exchanging {
  readonly isBusy: boolean;
  readonly failure?: Phrase;
  readonly exchange?: Exchange;
  readonly choices: Choices;
  readonly onChoose: (choices: Choices) => void;
  readonly begin: (attempt: Attempt) => void;
  readonly onGoOn: (despiteErrors?: boolean) => void;
  readonly onRenumber: () => void;
  /** Runs any other request of the screen, after which old obstacles may no longer hold. */
  readonly run: (request: () => Promise<unknown>) => void;
}

const REQUEST_NOTICES = {
  none: 'editor.upToDate',
  open: 'editor.notMergedYet',
  merged: 'editor.requestMerged',
  closed: 'editor.requestClosed',
} as const;

export function useExchange(onSent: () => void): Exchanging {
  const { tell } = useSession();
  const { isBusy, failure, run: runRequest } = useRequest();
  const [last, setLast] = useState<{ attempt: Attempt; exchange: Exchange }>();
  const [choices, setChoices] = useState<Choices>({});

  const run = (request: () => Promise<unknown>): void =>
    runRequest(async () => {
      setLast(undefined);
      try {
        await request();
      } catch (cause) {
        tell();
        throw cause;
      }
    });

  const tryTo = async (attempt: Attempt, chosen: Choices, despiteErrors = false, preface = ''): Promise<void> => {
    const isSending = 'message' in attempt;
    const exchange = isSending
      ? await ask('submit', { ...attempt, choices: chosen, despiteErrors })
      : await ask('takeLatest', { ...attempt, choices: chosen });
    const { clashes, conflicts, errors, request } = exchange;
    setLast({ attempt, exchange });
    if (clashes.length + conflicts.length + errors.length > 0) return tell(preface ? { text: preface } : undefined);
    if (isSending) onSent();
    tell({ text: `${preface} ${say(isSending ? 'editor.sent' : REQUEST_NOTICES[request])}`.trim() });
  };

  const renumber = async ({ attempt, exchange }: NonNullable<typeof last>): Promise<void> => {
    const changes: string[] = [];
    for (const { id, identifier } of exchange.clashes) {
      const renumbered = await ask('renumber', { id });
      changes.push(`${identifier} → ${renumbered.identifier}`);
    }
    await tryTo(attempt, choices, false, say('editor.clash.renumbered', { changes: changes.join(', ') }));
  };

  return {
    ...{ isBusy, failure, choices, run },
    exchange: last?.exchange,
    onChoose: setChoices,
    begin: (attempt) => {
      setChoices({});
      run(() => tryTo(attempt, {}));
    },
    onGoOn: (despiteErrors) => last && run(() => tryTo(last.attempt, choices, despiteErrors)),
    onRenumber: () => last && run(() => renumber(last)),
  };
}
