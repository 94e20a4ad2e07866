// One field of a form: a row for each value, with the control that its type calls for.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { KINDS_BY_ROLE } from '../../../core/catalogue/authorities/kinds.ts';
import { narrowedTerms } from '../../../core/catalogue/code-lists.ts';
import { splitValues } from '../../../core/catalogue/split-values.ts';
import { allTerms, findAmong } from '../../../core/schemes/vocabulary.ts';
import type { FormField, FormValues, Item } from '../../protocol.ts';
import { say, worded } from '../language.ts';
import type { Naming } from './combobox.tsx';
import { DateBoxes } from './date.tsx';
import { FlatList, NestedList, Select } from './lists.tsx';
import { NameBox, TextBox } from './text.tsx';

export const BOX = ':is(input, select, textarea):enabled';

interface Props {
  readonly field: FormField;
  /** The fields beside it, and what they say. */
  readonly siblings: readonly FormField[];
  readonly values: FormValues;
  readonly naming: Naming;
  readonly onInput: (items: readonly Item[]) => void;
  readonly onAuthority: (id: string) => void;
}

const textAt = (values: FormValues, key: string | undefined): string => String(values[key ?? '']?.[0] ?? '');
const isEmpty = (item: Item): boolean =>
  typeof item === 'string' ? item === '' : Object.values(item).flat().every(isEmpty);

function Control({
  item,
  onItem,
  ...props
}: Omit<Props, 'onInput'> & { item: Item; onItem: (item: Item) => void }): VNode {
  const { field, siblings, values, naming, onAuthority } = props;
  if (field.type === 'date')
    return <DateBoxes {...{ item, naming }} isLunar={field.isLunar} terms={field.terms} onInput={onItem} />;
  if (field.type === 'group') {
    const parts = typeof item === 'string' ? {} : item;
    const supplied = ({ codeOf, example, fixed, default: preset }: FormField): string | undefined =>
      findAmong(field.parts.find(({ key }) => key === codeOf)?.terms ?? [], textAt(parts, codeOf))?.code ??
      fixed ??
      preset ??
      example;
    return (
      <div class="group">
        {field.parts.map((part, at) => (
          <div class={`part ${part.type}`} data-part={part.key}>
            <span class="hint" aria-hidden="true">
              {worded(part.label)}
              {part.staff && say('editor.forStaffSuffix')}
            </span>
            <Rows
              field={at === 0 ? { ...part, role: part.role ?? field.role } : part}
              {...{ siblings: field.parts, values: parts, onAuthority }}
              naming={{
                'aria-label': `${naming['aria-label']} ${worded(part.label)}`,
                'aria-describedby': naming['aria-describedby'],
                placeholder: supplied(part),
              }}
              onInput={(items) => onItem({ ...parts, [part.key]: items })}
            />
          </div>
        ))}
      </div>
    );
  }
  const text = { naming, value: String(item), onInput: onItem };
  const { role, terms, fixed, open: isOpen } = field;
  if (fixed !== undefined)
    return (
      <Select {...text} naming={{ ...naming, placeholder: fixed }} options={field.also.map((one) => [one, one])} />
    );
  const choices = narrowedTerms(
    field,
    siblings,
    (one) => one.terms,
    (key) => textAt(values, key),
  );
  const isOneLine = !text.value.includes('\n');
  if (terms?.length && isOneLine)
    return !choices && terms.some(({ narrower }) => narrower.length > 0) ? (
      <NestedList {...text} terms={terms} />
    ) : (
      <FlatList {...text} terms={choices ?? terms} isOpen={isOpen} />
    );
  if (role && (role === 'unit' || KINDS_BY_ROLE[role]) && isOneLine && field.type === 'text')
    return <NameBox {...text} {...{ role, onAuthority }} />;
  return (
    <TextBox
      {...text}
      isNote={field.type === 'note'}
      canMark={['text', 'note'].includes(field.type) && !field.isUnique}
    />
  );
}

export function Rows({ onInput, ...props }: Props): VNode {
  const { field, values, naming } = props;
  const items = values[field.key]?.length ? (values[field.key] ?? []) : [''];
  const list = useRef<HTMLDivElement>(null);
  const wanted = useRef(-1);
  const typedIn = useRef(-1);
  useLayoutEffect(() => {
    list.current?.children[wanted.current]?.querySelector<HTMLElement>(BOX)?.focus();
    wanted.current = -1;
  });
  const splice = (at: number, count: number, added: readonly Item[], focus: number): void => {
    wanted.current = focus;
    onInput(items.toSpliced(at, count, ...added));
  };
  const takesRows = field.repeatable && !['group', 'note', 'date'].includes(field.type);
  const onKeyDown = (event: KeyboardEvent, item: Item, at: number): void => {
    if (event.isComposing || event.ctrlKey || event.metaKey || !takesRows || !(event.target as Element).matches(BOX))
      return;
    if (event.key === 'Enter' && !event.shiftKey && !isEmpty(item)) splice(at + 1, 0, [''], at + 1);
    else if (event.key === 'Backspace' && isEmpty(item) && at > 0) splice(at, 1, [], at - 1);
    else return;
    event.preventDefault();
  };
  // Several values typed on one line become rows where the cataloguer sees it happen.
  const onFocusOut = (item: Item, at: number): void => {
    const isTerm = allTerms(field.terms ?? []).some(({ term }) => String(item).endsWith(term));
    const pieces =
      takesRows && typedIn.current === at && !(isTerm && /[-、]/.test(String(item)))
        ? splitValues(String(item), field)
        : [];
    typedIn.current = -1;
    if (pieces.length > 1) splice(at, 1, pieces, -1);
  };
  return (
    <div class="values" ref={list}>
      {items.map((item, at) => (
        <div
          class="value"
          onKeyDown={(event) => onKeyDown(event, item, at)}
          onInput={({ target }) => {
            typedIn.current = target instanceof HTMLSelectElement ? -1 : at;
          }}
          onFocusOut={() => onFocusOut(item, at)}
        >
          <Control
            {...props}
            item={item}
            naming={
              at === 0
                ? naming
                : { ...naming, placeholder: undefined, 'aria-label': `${naming['aria-label']} ${at + 1}` }
            }
            onItem={(changed) => onInput(items.with(at, changed))}
          />
          {(field.repeatable || items.length > 1) && (
            <span class="row-tools">
              {(
                [
                  ['↑', say('editor.moveUp'), at > 0, () => splice(at - 1, 2, [item, items[at - 1] ?? ''], at - 1)],
                  [
                    '−',
                    say('editor.remove'),
                    items.length > 1 || !isEmpty(item),
                    () => splice(at, 1, items.length > 1 ? [] : [''], Math.max(0, at - 1)),
                  ],
                  ['+', say('editor.addAnother'), field.repeatable, () => splice(at + 1, 0, [''], at + 1)],
                ] as const
              ).map(([sign, word, isOffered, onClick]) => (
                <button
                  type="button"
                  key={sign}
                  class="sign"
                  hidden={!isOffered}
                  tabIndex={takesRows || isEmpty(item) ? -1 : 0}
                  title={word}
                  aria-label={`${word}: ${naming['aria-label']}`}
                  onClick={onClick}
                >
                  {sign}
                </button>
              ))}
            </span>
          )}
        </div>
      ))}
    </div>
  );
}
