// An open record: what has been typed into it, its live check, and the saving of it.
import { useRef, useState } from 'preact/hooks';
import { message, type Phrase } from '../../../i18n/message.ts';
import { EditorError } from '../../editor-error.ts';
import type { FormProblem, FormState, FormValues, Item, Opened, Proposal, RecordTarget } from '../../protocol.ts';
import { ask, reasonOf, useAnswer } from '../ask.ts';
import { unsavedWork } from '../route.ts';
import { defaultsOf } from './fields.tsx';
import { isSameValue, replacedBySaving } from './form-values.ts';
import { useFileVersion } from './use-file-version.ts';
import type { Saved } from '../../server/edit-record.ts';

export type RecordView = 'form' | 'scans' | 'preview' | 'source';

export interface EditingOptions {
  readonly target: RecordTarget;
  readonly opened: Opened;
  /** What a new record starts with. */
  readonly start: FormValues;
  readonly onSaved: (saved: Opened, goesOn: boolean, outcome: Saved) => void;
}

interface SaveOutcome {
  readonly isBusy?: boolean;
  readonly failure?: Phrase;
  readonly isConflict?: boolean;
  /** What another writer has changed, and a save would replace. */
  readonly theirs?: FormValues;
}

export interface RecordEditing {
  readonly isNew: boolean;
  readonly isUnsaved: boolean;
  readonly opened: Opened;
  /** The values before any change, with the defaults. */
  readonly standing: FormValues;
  readonly changes: FormValues;
  /** The numbers that were typed for a new record. */
  readonly names: readonly (string | null)[];
  /** What was typed as YAML. */
  readonly source: string | undefined;
  readonly view: RecordView;
  readonly proposal: Proposal;
  readonly checked: { readonly isWaiting: boolean; readonly answer?: FormState; readonly failure?: Phrase };
  /** The record as the latest check saw it. */
  readonly draft: FormState;
  readonly remarks: readonly FormProblem[];
  readonly outcome: SaveOutcome;
  readonly onInput: (key: string, items: readonly Item[]) => void;
  readonly setNames: (names: readonly (string | null)[]) => void;
  readonly typeSource: (text: string) => void;
  readonly showView: (view: RecordView) => Promise<void>;
  readonly save: (goesOn: boolean) => Promise<void>;
  readonly takeNewer: () => Promise<void>;
}

export function useRecordEditing({ target, opened: first, start, onSaved }: EditingOptions): RecordEditing {
  const isNew = 'parent' in target;
  const [opened, setOpened] = useState(first);
  const [changes, setChanges] = useState(start);
  const [names, setNames] = useState<readonly (string | null)[]>([]);
  const [source, setSource] = useState<string>();
  const [view, setView] = useState<RecordView>(first.form ? 'form' : 'source');
  const [outcome, setOutcome] = useState<SaveOutcome>({});
  const onDisk = useRef(first);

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
  unsavedWork.isUnsaved = source !== undefined || !isSameValue(changes, isNew ? start : {});
  // An empty form shows no errors yet.
  const remarks = draft.remarks.filter(({ key }) => !isNew || key === undefined || key in changes || outcome.failure);

  const onInput = (key: string, items: readonly Item[]): void =>
    setChanges((old) =>
      Object.fromEntries(
        Object.entries({ ...old, [key]: items }).filter(([one, own]) => !isSameValue(own, standing[one] ?? [''])),
      ),
    );

  const fail = (cause: unknown): void =>
    setOutcome({ failure: reasonOf(cause), isConflict: cause instanceof EditorError && cause.isConflict });

  const save = async (goesOn: boolean): Promise<void> => {
    if (outcome.isBusy || draft.refusal) return;
    // A second Ctrl+Enter lands on the next record's form, in which nothing was typed yet.
    if (isNew && goesOn && !unsavedWork.isUnsaved) return setOutcome({ failure: message('editor.nothingTyped') });
    setOutcome({ isBusy: true });
    try {
      if (isNew && goesOn && !(checked.isWaiting ? await ask('draft', proposal) : draft).row.title)
        throw new EditorError(message('editor.untitled'));
      // The number that is on the screen is the one saved, even if another has become the next.
      const seen = checked.isWaiting ? names : draft.steps.map(({ name }) => name);
      const written = await ask('save', { ...proposal, target: isNew ? { ...target, names: seen } : target });
      const saved = await ask('open', { target: { id: written.id } });
      if (!isNew) {
        onDisk.current = saved;
        setOpened(saved);
        // What was typed while it was being saved stays in the form.
        setChanges((now) => Object.fromEntries(Object.entries(now).filter(([key, items]) => items !== changes[key])));
        setSource((now) => (now === source ? undefined : now));
        setOutcome({});
      }
      onSaved(saved, goesOn, written);
    } catch (cause) {
      fail(cause);
    }
  };

  const takeNewer = async (): Promise<void> => {
    try {
      const newer = await ask('open', { target });
      setOutcome({ theirs: replacedBySaving(onDisk.current, newer, changes, source) });
      setOpened(source === undefined ? newer : { ...opened, version: newer.version });
      onDisk.current = newer;
    } catch (cause) {
      fail(cause);
    }
  };

  useFileVersion(isNew || outcome.isBusy ? undefined : opened, (isGone) => {
    if (isGone) setOutcome({ failure: message('editor.goneFromDisk') });
    else if (!unsavedWork.isUnsaved) void takeNewer();
    else setOutcome({ failure: message('editor.changedMeanwhile'), isConflict: true });
  });

  const showView = async (next: RecordView): Promise<void> => {
    // What was typed as YAML becomes what the form starts from.
    if (view === 'source' && source !== undefined)
      setOpened({ ...(await ask('open', { target: proposal.target, source })), version: opened.version });
    setView(next);
  };

  const typeSource = (text: string): void => {
    setSource(text);
    setChanges({});
  };

  const { isUnsaved } = unsavedWork;
  const actions = { onInput, setNames, typeSource, showView, save, takeNewer };
  return {
    isNew,
    isUnsaved,
    opened,
    standing,
    changes,
    names,
    source,
    view,
    proposal,
    checked,
    draft,
    remarks,
    outcome,
    ...actions,
  };
}
