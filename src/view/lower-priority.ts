import { getPriority, setPriority } from 'node:os';

/**
 * For a thread that works beside the main one, which a build waits for most. Programs that it starts give way too.
 * Only Linux has a priority for each thread.
 */
export function lowerThreadPriority(): void {
  try {
    if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 6));
  } catch {
    // A sandbox may forbid it.
  }
}
