import { Refusal } from './problem.ts';

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full. Free some space and try again.',
  EACCES: 'Permission was denied. Check who owns it.',
  EPERM: 'Permission was denied. Check who owns it, and that no other program has it open.',
  EROFS: 'The disk is read-only. Name another folder.',
  EBUSY: 'It is in use or is a mount point, and cannot be replaced. Name a folder inside it.',
  ENOTDIR: 'Part of the path is a file, not a folder.',
  EEXIST: 'A file is in the way.',
  ENAMETOOLONG: 'The name is too long for this file system.',
};

/** A failure in the user's terms, with the exit status. Only a fault of Fondsite's own shows a stack. */
export function explain(cause: unknown): { text: string; status: number } {
  if (cause instanceof Refusal) return { text: `error: ${cause.message}\n`, status: cause.blame === 'call' ? 2 : 1 };
  const { code = '', path, stack } = cause as NodeJS.ErrnoException;
  const known = SYSTEM_FAULTS[code];
  if (known) return { text: `error: ${path === undefined ? '' : `${path}: `}${known}\n`, status: 1 };
  return { text: `error: Fondsite failed. Please report this:\n${stack ?? String(cause)}\n`, status: 1 };
}
