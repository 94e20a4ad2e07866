// An open record: what has been typed into it, and the saving of that.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Label } from '../../../core/text/label.ts';
import { EditorError } from '../../editor-error.ts';
import type { FormValues, Item, Opened, Proposal, RecordTarget } from '../../protocol.ts';
import { ask, errorLabelOf, useAnswer } from '../ask.ts';
import { BOX } from '../controls/field.tsx';
import { say, t } from '../language.ts';
import { Alert } from '../parts.tsx';
import { unsavedWork } from '../route.ts';
import { defaultsOf, Fields } from './fields.tsx';
import { RecordHeading } from './heading.tsx';
import { advance, useSaveKeys } from './keyboard.ts';
import { Steps } from './steps.tsx';
import { PublicPreview, PrintSheet } from './views.tsx';

interface Props {
  readonly target: RecordTarget;
  readonly opened: Opened;
  /** What a new record starts with. */
  readonly start: FormValues;
  readonly pins: { readonly keys: readonly string[]; readonly toggle: (key: string) => void };
  readonly onSaved: (saved: Opened, goesOn: boolean) => void;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const wordsOf = (items: readonly Item[] = []): string =>
  items.map((item) => (typeof item === 'string' ? item : Object.values(item).map(wordsOf).join(' '))).join('; ');

const linesOf = (source: string): string[] => source.split(/\r?\n/).filter((line) => line.trim() !== '');

export function RecordForm({ target, opened: first, start, pins, onSaved }: Props): VNode {
  const isNew = 'parent' in target;
  const [opened, setOpened] = useState(first);
  const [changes, setChanges] = useState(start);
  const [names, setNames] = useState<readonly (string | null)[]>([]);
  const [source, setSource] = useState<string>();
  const [view, setView] = useState<'form' | 'preview' | 'source'>(first.form ? 'form' : 'source');
  const [outcome, setOutcome] = useState<{
    isBusy?: boolean;
    failure?: Label;
    isConflict?: boolean;
    theirs?: FormValues;
  }>({});
  const onDisk = useRef(first);
  const area = useRef<HTMLDivElement>(null);

  const proposal: Proposal = {
    target: isNew ? { ...target, names } : target,
    version: opened.version,
    changes,
    source,
  };
  const checked = useAnswer('draft', proposal, 0, 120);
  const lastDraft = useRef<NonNullable<typeof checked.answer>>(opened);
  // A check that ends after a new record is written has the next one's number, while this form takes no more typing.
  if (!(isNew && outcome.isBusy)) lastDraft.current = checked.answer ?? opened;
  const draft = lastDraft.current;
  const { form } = draft;
  const standing = { ...(form && defaultsOf(form)), ...opened.values };
  unsavedWork.isUnsaved = source !== undefined || !isSame(changes, isNew ? start : {});
  const isUnsaved = unsavedWork.isUnsaved;
  // An empty form is not yet at fault.
  const remarks = draft.remarks.filter(({ key }) => !isNew || key === undefined || key in changes || outcome.failure);
  const errors = remarks.filter(({ severity }) => severity === 'error').length;

  const onInput = (key: string, items: readonly Item[]): void =>
    setChanges((old) =>
      Object.fromEntries(
        Object.entries({ ...old, [key]: items }).filter(([one, own]) => !isSame(own, standing[one] ?? [''])),
      ),
    );

  const fail = (cause: unknown): void =>
    setOutcome({ failure: errorLabelOf(cause), isConflict: cause instanceof EditorError && cause.isConflict });

  const save = async (goesOn: boolean): Promise<void> => {
    if (outcome.isBusy || draft.refusal) return;
    setOutcome({ isBusy: true });
    try {
      // The number that is on the screen is the one saved, even if another has become the next.
      const seen = checked.isWaiting ? names : draft.steps.map(({ name }) => name);
      const { id } = await ask('save', { ...proposal, target: isNew ? { ...target, names: seen } : target });
      const saved = await ask('open', { target: { id } });
      if (!isNew) {
        onDisk.current = saved;
        setOpened(saved);
        // What was typed while it was being saved stays in the form.
        setChanges((now) => Object.fromEntries(Object.entries(now).filter(([key, items]) => items !== changes[key])));
        setSource((now) => (now === source ? undefined : now));
        setOutcome({});
      }
      onSaved(saved, goesOn);
    } catch (cause) {
      fail(cause);
    }
  };

  const takeNewer = async (): Promise<void> => {
    const newer = await ask('open', { target });
    const old = onDisk.current.values;
    // A file that was edited as text is saved whole, and so replaces all that they changed.
    const atStake = Object.keys(source === undefined ? changes : { ...old, ...newer.values });
    const theirs = atStake
      .filter((key) => !isSame(newer.values[key], old[key]))
      .map((key) => [key, newer.values[key] ?? []]);
    // That includes what no field shows, such as a comment.
    const known = new Set([onDisk.current.source, source ?? newer.source].flatMap(linesOf));
    const lines = linesOf(newer.source).filter((line) => !known.has(line));
    setOutcome({ theirs: { ...Object.fromEntries(theirs), ...(lines.length > 0 && { YAML: lines }) } });
    setOpened(source === undefined ? newer : { ...opened, version: newer.version });
    onDisk.current = newer;
  };

  const showView = async (next: typeof view): Promise<void> => {
    // What was typed as YAML becomes what the form starts from.
    if (view === 'source' && source !== undefined)
      setOpened({ ...(await ask('open', { target: proposal.target, source })), version: opened.version });
    setView(next);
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
    ['form', t('表單', 'Form')],
    ['preview', t('公開預覽', 'Public preview')],
    ['source', 'YAML'],
  ] as const;
  return (
    <article class="record" aria-busy={checked.isWaiting || outcome.isBusy}>
      <RecordHeading {...{ draft, opened, isNew }} />
      <div class="tabs" role="group" aria-label={t('檢視', 'View')}>
        {views.map(([one, word]) => (
          <button aria-pressed={view === one} disabled={!form && one !== 'source'} onClick={() => void showView(one)}>
            {word}
          </button>
        ))}
      </div>
      <div class="screen-only" ref={area} onKeyDown={advance} inert={isNew && outcome.isBusy}>
        {draft.refusal && <p class="sheet notice">{say(draft.refusal)}</p>}
        {isNew && (
          <div class="sheet">
            <Steps steps={draft.steps} names={names} onInput={setNames} />
          </div>
        )}
        {remarks
          .filter(({ key }) => view === 'source' || !form?.fields.some((field) => field.key === key))
          .map(({ severity, line, field, text }) => (
            <p class={`remark ${severity}`}>
              {view === 'source' && t(`第 ${line} 行 `, `Line ${line} `)}
              {field && `${field}: `}
              {say(text)}
            </p>
          ))}
        {Object.entries(outcome.theirs ?? {}).map(([key, items]) => (
          <p class="remark warning">
            {say(form?.fields.find((field) => field.key === key)?.label ?? { zh: key, en: key })}:{' '}
            {t('儲存會取代別人剛寫入的', 'Saving will replace what someone has just written:')} “{wordsOf(items)}”
          </p>
        ))}
        {view === 'preview' && <PublicPreview {...{ proposal, draft }} />}
        {view === 'source' && (
          <textarea
            class="source note"
            aria-label={opened.file}
            spellcheck={false}
            value={Object.keys(changes).length > 0 ? draft.source : (source ?? opened.source)}
            // Typing here drops the form's changes, so the text must have them first.
            readOnly={(checked.isWaiting || !checked.answer) && Object.keys(changes).length > 0}
            onInput={({ currentTarget }) => {
              setSource(currentTarget.value);
              setChanges({});
            }}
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
      <footer class="save-bar">
        <Alert label={outcome.failure ?? checked.failure} />
        {outcome.isConflict && !isNew && (
          <button onClick={() => void takeNewer().catch(fail)}>
            {t('載入新版，保留我的修改', 'Load it, and keep my changes')}
          </button>
        )}
        <span class="hint" role="status">
          {[isUnsaved && t('尚未儲存', 'Not saved'), errors > 0 && t(`${errors} 個錯誤`, `Errors: ${errors}`)]
            .filter(Boolean)
            .join(' · ')}
        </span>
        <button disabled={draft.refusal !== undefined} onClick={() => void save(true)}>
          {t('儲存並新增下一筆', 'Save and add the next')} <kbd aria-hidden="true">Ctrl ↵</kbd>
        </button>
        <button class="main" disabled={draft.refusal !== undefined} onClick={() => void save(false)}>
          {t('儲存', 'Save')} <kbd aria-hidden="true">Ctrl S</kbd>
        </button>
      </footer>
    </article>
  );
}
