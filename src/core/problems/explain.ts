import { message, type MessageCode, type Phrase } from '../../i18n/message.ts';
import { Refusal } from './refusal.ts';

const SYSTEM_FAULTS: Readonly<Record<string, MessageCode>> = {
  ENOSPC: 'system.diskFull',
  EDQUOT: 'system.diskFull',
  ENOMEM: 'system.outOfMemory',
  ERR_WORKER_OUT_OF_MEMORY: 'system.outOfMemory',
  ERR_MEMORY_ALLOCATION_FAILED: 'system.outOfMemory',
  EACCES: 'system.denied',
  EPERM: 'system.notPermitted',
  EROFS: 'system.readOnly',
  EBUSY: 'system.busy',
  ENOTDIR: 'system.notAFolder',
  EEXIST: 'system.inTheWay',
  ENAMETOOLONG: 'system.nameTooLong',
};

/** A failure in the user's terms, with the exit status. Only a fault of Fondsite's own shows a stack. */
export function explain(cause: unknown): { reason: Phrase; status: number } {
  if (cause instanceof Refusal) return { reason: cause.reason, status: cause.blame === 'call' ? 2 : 1 };
  const { code = '', path, stack } = cause as NodeJS.ErrnoException;
  const known = SYSTEM_FAULTS[code];
  if (!known) return { reason: message('system.failed', { stack: stack ?? String(cause) }), status: 1 };
  const reason = message(known);
  return { reason: path === undefined ? reason : message('system.atPath', { path, reason }), status: 1 };
}
