// An open record, as a form, as the public will see it, or as YAML.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Item } from '../../protocol.ts';
import { BOX } from '../controls/field.tsx';
import { say, worded } from '../language.ts';
import { Fields } from './fields.tsx';
import { RecordHeading } from './heading.tsx';
import { advance, useSaveKeys } from './keyboard.ts';
import { SaveBar } from './save-bar.tsx';
import { Steps } from './steps.tsx';
import { useRecordEditing, type EditingOptions } from './use-record-editing.ts';
import { PrintSheet, PublicPreview } from './views.tsx';
import { useSession } from '../session.ts';
import { areaOf, isStoreroomId } from '../parts.tsx';
import { takeFiles } from '../controls/file-drop.tsx';
import { isImportable } from '../bulk/dropped-file.ts';
import { ScanPanel } from './scans.tsx';
import { SlipBox } from './slip-box.tsx';
import { STOREROOM_FOLDER } from '../../../core/catalogue/folders.ts';

interface Props extends EditingOptions {
  readonly pins: { readonly keys: readonly string[]; readonly toggle: (key: string) => void };
}

const wordsOf = (items: readonly Item[] = []): string =>
  items.map((item) => (typeof item === 'string' ? item : Object.values(item).map(wordsOf).join(' '))).join('; ');

export function RecordForm({ pins, ...options }: Props): VNode {
  const editing = useRecordEditing(options);
  const { isNew, opened, standing, changes, names, source, view, proposal, checked, draft, remarks, outcome } = editing;
  const { onInput, setNames, typeSource, showView, save } = editing;
  const { start } = options;
  const { form } = draft;
  const area = useRef<HTMLDivElement>(null);
  const { seesSource } = useSession();
  const [dropped, setDropped] = useState<File[]>([]);
  const { id } = opened.row;
  const takesScans = !isNew && areaOf(id) === 'records';
  const onDrop = (event: DragEvent): void => {
    if (!takesScans || [...(event.dataTransfer?.files ?? [])].some(isImportable)) return;
    const files = takeFiles(event);
    setDropped(files);
    if (files.length > 0) void showView('scans');
  };

  useSaveKeys(save);
  useLayoutEffect(() => {
    const wanted = form?.fields.find(
      ({ key, fixed, section }) =>
        section === 'description' &&
        fixed === undefined &&
        !standing[key] &&
        !start[key]?.length &&
        !(key in draft.shown),
    );
    if (isNew)
      area.current
        ?.querySelector<HTMLElement>(opened.steps.length > 1 ? BOX : `[data-field="${wanted?.key}"] ${BOX}`)
        ?.focus();
  }, []);
  useLayoutEffect(() => {
    if (outcome.failure && !checked.isWaiting)
      area.current?.querySelector<HTMLElement>(`.field:has(.remark.error) ${BOX}`)?.focus();
  }, [outcome]);

  const views = [
    ['form', say('editor.form'), true],
    ['scans', say('editor.scans'), takesScans],
    ['preview', say('editor.publicPreview'), !isStoreroomId(id)],
    ['source', say('editor.source'), seesSource],
  ] as const;
  return (
    <article class={`record in-${areaOf(id)}`} aria-busy={checked.isWaiting || outcome.isBusy} onDrop={onDrop}>
      <RecordHeading {...{ draft, opened, isNew }} />
      <div class="tabs" role="group" aria-label={say('editor.view')}>
        {views
          .filter(([, , isOffered]) => isOffered)
          .map(([one, word]) => (
            <button aria-pressed={view === one} disabled={!form && one !== 'source'} onClick={() => void showView(one)}>
              {word}
            </button>
          ))}
      </div>
      <div class="screen-only" ref={area} onKeyDown={advance} inert={isNew && outcome.isBusy}>
        {draft.refusal && <p class="sheet notice">{worded(draft.refusal)}</p>}
        {isNew && id.startsWith(`${STOREROOM_FOLDER}/movements/`) && <SlipBox onInput={onInput} />}
        {isNew && (
          <div class="sheet">
            <Steps steps={draft.steps} names={names} onInput={setNames} />
          </div>
        )}
        {remarks
          .filter(({ key }) => view === 'source' || !form?.fields.some((field) => field.key === key))
          .map(({ severity, line, field, text }) => (
            <p class={`remark ${severity}`}>
              {view === 'source' && say('editor.line', { line })}
              {field && `${worded(field)}: `}
              {worded(text)}
            </p>
          ))}
        {Object.entries(outcome.theirs ?? {}).map(([key, items]) => (
          <p class="remark warning">
            {worded(form?.fields.find((field) => field.key === key)?.label ?? key)}: {say('editor.willReplace')} “
            {wordsOf(items)}”
          </p>
        ))}
        {view === 'scans' && <ScanPanel {...{ id, dropped }} onFiles={setDropped} />}
        {view === 'preview' && <PublicPreview {...{ proposal, draft }} />}
        {view === 'source' && (
          <textarea
            class="source note"
            aria-label={opened.file}
            spellcheck={false}
            value={Object.keys(changes).length > 0 ? draft.source : (source ?? opened.source)}
            // Typing here drops the form's changes, so the text must have them first.
            readOnly={(checked.isWaiting || !checked.answer) && Object.keys(changes).length > 0}
            onInput={({ currentTarget }) => typeSource(currentTarget.value)}
          />
        )}
        {view === 'form' && form && (
          <fieldset disabled={opened.refusal !== undefined}>
            <Fields
              {...{ form, remarks, onInput }}
              values={{ ...standing, ...changes }}
              shown={draft.shown}
              locked={opened.locked}
              pins={isNew ? pins : undefined}
            />
          </fieldset>
        )}
      </div>
      <PrintSheet draft={draft} />
      <SaveBar editing={editing} />
    </article>
  );
}
