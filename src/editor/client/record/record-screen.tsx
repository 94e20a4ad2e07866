// Opens the record that the address names, or a new one, and goes on to the next after a save.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../language.ts';
import type { FormField, FormValues, Opened, RecordTarget } from '../../protocol.ts';
import { useAnswer } from '../ask.ts';
import { Alert } from '../parts.tsx';
import { go, routeHref } from '../route.ts';
import { useSession } from '../session.ts';
import { besideHref } from './heading.tsx';
import { RecordForm } from './record-form.tsx';
import type { Saved } from '../../server/edit-record.ts';

/** What goes from one new record to the next. */
const carried: { keys: readonly string[]; values: FormValues } = { keys: [], values: {} };

const valuesWhere = ({ form, values, locked }: Opened, test: (field: FormField) => boolean): FormValues =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([key]) =>
        !locked.includes(key) && form?.fields.some((field) => field.key === key && !field.isUnique && test(field)),
    ),
  );

export function RecordScreen({ target, copy }: { target: RecordTarget; copy?: string }): VNode | null {
  const { tell } = useSession();
  const [round, setRound] = useState(0);
  const [keys, setKeys] = useState(carried.keys);
  const { answer: opened, failure, isWaiting } = useAnswer('open', { target }, round);
  const model = useAnswer('open', copy === undefined ? undefined : { target: { id: copy } });
  if (!opened || isWaiting || model.isWaiting) return <Alert label={failure} />;
  const isPinned = ({ key }: FormField): boolean => carried.keys.includes(key);
  const given = model.answer
    ? valuesWhere(model.answer, () => true)
    : valuesWhere({ ...opened, values: carried.values }, isPinned);
  const onSaved = (saved: Opened, goesOn: boolean, { followers, ticket }: Saved): void => {
    carried.values = goesOn ? saved.values : {};
    const next = goesOn ? besideHref(saved) : routeHref(saved.row.id);
    if (goesOn && next === location.hash) setRound(round + 1);
    go(next);
    const text = say('editor.savedRecord', { identifier: saved.row.identifier });
    tell({ text: followers ? say('editor.savedWithFollowers', { text, followers }) : text, ticket });
  };
  const toggle = (key: string): void => {
    carried.keys = keys.includes(key) ? keys.filter((one) => one !== key) : [...keys, key];
    setKeys(carried.keys);
  };
  return (
    <RecordForm
      key={round}
      {...{ target, opened, onSaved }}
      start={'parent' in target ? { ...opened.offered, ...given } : {}}
      pins={{ keys, toggle }}
    />
  );
}
