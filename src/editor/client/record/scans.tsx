// A record's scans, and those that were dropped onto it and wait for a yes.
import type { VNode } from 'preact';
import { ask, useAnswer } from '../ask.ts';
import { encodedFile, FileDrop } from '../controls/file-drop.tsx';
import { say } from '../language.ts';
import { Alert, Dialog } from '../parts.tsx';
import { useSession } from '../session.ts';

interface Props {
  readonly id: string;
  readonly dropped: readonly File[];
  readonly onFiles: (files: File[]) => void;
}

export function ScanPanel({ id, dropped, onFiles }: Props): VNode {
  const { revision, tell } = useSession();
  const { answer, failure } = useAnswer('scans', { id }, revision);
  const add = async (): Promise<void> => {
    const { ticket } = await ask('addScans', { id, files: await Promise.all(dropped.map(encodedFile)) });
    tell({ text: say('editor.scansAdded', { count: dropped.length }), ticket });
  };
  const { total = 0, scans = [], addsPublic } = answer ?? {};
  return (
    <section class="sheet">
      <Alert label={failure} />
      <ul class="scans">
        {scans.map(({ name, isPublic, thumbnail }) => (
          <li key={name}>
            {thumbnail && <img src={thumbnail} alt="" />}
            <span class="code">{name}</span>
            <span class={isPublic ? 'tag public' : 'tag withheld'}>
              {isPublic ? say('editor.public') : say('editor.staff')}
            </span>
          </li>
        ))}
      </ul>
      {total > scans.length && <p class="hint">{say('editor.andMore', { total: total - scans.length })}</p>}
      {addsPublic !== undefined && <FileDrop label={say('editor.dropScans')} takesMany onFiles={onFiles} />}
      {answer && dropped.length > 0 && (
        <Dialog
          title={say('editor.addScans')}
          verb={say('editor.addScans')}
          isReady
          onConfirm={add}
          onClose={() => onFiles([])}
        >
          <p>{dropped.map(({ name }) => name).join(', ')}</p>
          <p class={addsPublic ? 'alert' : 'hint'}>
            {addsPublic ? say('editor.scansWillBePublic') : say('editor.scansStayWithheld')}
          </p>
        </Dialog>
      )}
    </section>
  );
}
