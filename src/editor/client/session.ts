import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Answer } from './ask.ts';

export interface Notice {
  readonly text: string;
  readonly isFailure?: boolean;
  /** Undoes what the notice tells of. */
  readonly ticket?: string;
}

export interface ClientSession extends Answer<'session'> {
  /** Rises whenever the catalogue changes, so that lists are fetched again. */
  readonly revision: number;
  /** Shows a notice, and reloads whatever changed. */
  readonly tell: (notice?: Notice) => void;
}

export const SessionContext = createContext<ClientSession | undefined>(undefined);

export function useSession(): ClientSession {
  const session = useContext(SessionContext);
  if (!session) throw new Error('There is no session yet.');
  return session;
}
