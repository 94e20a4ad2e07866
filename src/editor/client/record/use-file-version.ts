// Notices that an open record's file was changed by something else.
import { useEffect, useRef } from 'preact/hooks';
import type { Opened } from '../../protocol.ts';
import { ask } from '../ask.ts';
import { useSession } from '../session.ts';

const INTERVAL = 2000;

/** Calls `onChange` once for each other version that it finds. */
export function useFileVersion(opened: Opened | undefined, onChange: (isGone: boolean) => void): void {
  const { revision } = useSession();
  const latest = useRef(onChange);
  latest.current = onChange;
  useEffect(() => {
    if (!opened) return;
    let known = opened.version;
    let isCurrent = true;
    const compare = async (): Promise<void> => {
      // A server that does not answer is reported by the next save.
      const found = await ask('version', { file: opened.file }).catch(() => undefined);
      if (!isCurrent || !found || found.version === known) return;
      known = found.version;
      latest.current(found.version === undefined);
    };
    void compare();
    const timer = setInterval(() => void compare(), INTERVAL);
    return () => {
      isCurrent = false;
      clearInterval(timer);
    };
  }, [opened?.file, opened?.version, revision]);
}
