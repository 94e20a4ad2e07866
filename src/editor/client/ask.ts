// Requests to the editor's server.
import { useEffect, useState } from 'preact/hooks';
import { message, type Phrase } from '../../i18n/message.ts';
import type { Actions } from '../server/actions.ts';
import { EditorError } from '../editor-error.ts';

type Name = keyof Actions;
export type Question<Action extends Name> = Parameters<Actions[Action]>[0];
export type Answer<Action extends Name> = Awaited<ReturnType<Actions[Action]>>;

const GONE: Phrase = message('editor.gone');

export const reasonOf = (cause: unknown): Phrase => (cause instanceof EditorError ? cause.reason : String(cause));

/** Moves the token out of the address, to where this page's other tabs find it. */
export function keepToken(): void {
  const token = /^#token=(.+)$/.exec(location.hash)?.[1];
  if (token === undefined) return;
  localStorage.setItem('token', token);
  history.replaceState(null, '', '/');
}

export async function ask<Action extends Name>(name: Action, question: Question<Action>): Promise<Answer<Action>> {
  const headers = { authorization: `Bearer ${localStorage.getItem('token')}`, 'content-type': 'application/json' };
  const response = await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(question) }).catch(
    () => undefined,
  );
  const { answer, error = GONE } = (await response?.json().catch(() => undefined)) ?? {};
  if (!response?.ok) throw new EditorError(error, response?.status === 409);
  return answer;
}

export interface Asked<Action extends Name> {
  /** The last answer is kept until the next arrives. */
  readonly answer?: Answer<Action>;
  readonly failure?: Phrase;
  readonly isWaiting: boolean;
}

/** Asks whenever the question or `revision` changes, after a pause in typing. */
export function useAnswer<Action extends Name>(
  name: Action,
  question: Question<Action> | undefined,
  revision = 0,
  pause = 0,
): Asked<Action> {
  const key = JSON.stringify([question, revision]);
  const [state, setState] = useState<Omit<Asked<Action>, 'isWaiting'> & { key?: string }>({});
  useEffect(() => {
    if (question === undefined) return setState({ key });
    let isCurrent = true;
    const timer = setTimeout(
      () =>
        void ask(name, question).then(
          (answer) => isCurrent && setState({ answer, key }),
          (cause: unknown) => isCurrent && setState({ failure: reasonOf(cause), key }),
        ),
      pause,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key]);
  return { answer: state.answer, failure: state.failure, isWaiting: state.key !== key };
}
