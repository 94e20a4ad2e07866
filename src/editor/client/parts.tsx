// Small pieces that several screens show.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Phrase } from '../../i18n/message.ts';
import type { FormProblem, RecordRow } from '../protocol.ts';
import { reasonOf } from './ask.ts';
import { say, worded } from './language.ts';
import { routeHref } from './route.ts';
import { STOREROOM_FOLDER } from '../../core/catalogue/folders.ts';

export const areaOf = (id: string): string => id.split('/')[0] ?? '';

export const isStoreroomId = (id: string): boolean => areaOf(id) === STOREROOM_FOLDER;

export const Alert = ({ label }: { label?: Phrase }): VNode | null =>
  label ? (
    <p class="alert" role="alert">
      {worded(label)}
    </p>
  ) : null;

export function RowName({ row }: { row: RecordRow }): VNode {
  return (
    <>
      <span class="title">{row.title || (row.level ? worded(row.level) : row.identifier)}</span>
      {row.identifier !== row.title && <span class="code">{row.identifier}</span>}
      {row.isWithheld && !isStoreroomId(row.id) && <span class="tag withheld">{say('editor.staff')}</span>}
      {row.severity && (
        <span class={`tag ${row.severity}`}>
          {row.severity === 'error' ? say('editor.error') : say('editor.warning')}
        </span>
      )}
    </>
  );
}

export function RowList({ rows, total = rows.length }: { rows: readonly RecordRow[]; total?: number }): VNode {
  return (
    <ul class="rows">
      {rows.map((row) => (
        <li key={row.id}>
          <a href={routeHref(row.id)}>
            <RowName row={row} />
          </a>
        </li>
      ))}
      {total > rows.length && <li class="hint">{say('editor.andMore', { total: total - rows.length })}</li>}
    </ul>
  );
}

export const ProblemList = ({ problems }: { problems: readonly FormProblem[] }): VNode => (
  <>
    {problems.map(({ severity, id, file, line, field, text }) => (
      <p class={`remark ${severity}`}>
        {id === undefined ? `${file}:${line}` : <a href={routeHref(id)}>{file}</a>}
        <br />
        {field && `${worded(field)}: `}
        {worded(text)}
      </p>
    ))}
  </>
);

/** Runs one request at a time, and keeps why it failed. */
export function useRequest(): { isBusy: boolean; failure?: Phrase; run: (send: () => Promise<unknown>) => void } {
  const [state, setState] = useState<{ isBusy: boolean; failure?: Phrase }>({ isBusy: false });
  const run = (send: () => Promise<unknown>): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    send().then(
      () => setState({ isBusy: false }),
      (cause: unknown) => setState({ isBusy: false, failure: reasonOf(cause) }),
    );
  };
  return { ...state, run };
}

interface DialogProps {
  readonly title: string;
  readonly verb: string;
  readonly isReady: boolean;
  readonly isGrave?: boolean;
  readonly onConfirm: () => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

export function Dialog({ title, verb, isReady, isGrave, onConfirm, onClose, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const { isBusy, failure, run } = useRequest();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isReady) run(() => onConfirm().then(onClose));
  };
  return (
    <dialog ref={dialog} onClose={onClose} aria-label={title}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        <Alert label={failure} />
        <div class="buttons">
          <button type="button" onClick={() => dialog.current?.close()}>
            {say('editor.cancel')}
          </button>
          <button class={isGrave ? 'grave' : 'main'} disabled={!isReady || isBusy}>
            {verb}
          </button>
        </div>
      </form>
    </dialog>
  );
}
