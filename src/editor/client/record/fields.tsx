// A level's fields in the scheme's order, each with what the check says of it.
import type { VNode } from 'preact';
import { splitValues } from '../../../core/catalogue/split-values.ts';
import type { FormState, Form, FormField, FormValues, Item, FormProblem } from '../../protocol.ts';
import { Rows } from '../controls/field.tsx';
import { say, worded } from '../language.ts';

interface Props {
  readonly form: Form;
  readonly values: FormValues;
  readonly shown: FormState['shown'];
  readonly remarks: readonly FormProblem[];
  readonly locked: readonly string[];
  /** The fields that the next new record starts with; absent for a record that exists. */
  readonly pins?: { readonly keys: readonly string[]; readonly toggle: (key: string) => void };
  readonly onInput: (key: string, items: readonly Item[]) => void;
}

export function defaultsOf({ fields }: Form): FormValues {
  return Object.fromEntries(
    fields.flatMap((field) => {
      const texts =
        field.default === undefined || field.isSupplied
          ? []
          : field.repeatable
            ? splitValues(field.default, field)
            : [field.default];
      const [first] = field.parts;
      return texts.length > 0 ? [[field.key, texts.map((text) => (first ? { [first.key]: [text] } : text))]] : [];
    }),
  );
}

function Field({ field, form, values, shown, remarks, locked, pins, onInput }: Props & { field: FormField }): VNode {
  const { key, label, fixed } = field;
  const own = remarks.filter((remark) => remark.key === key);
  const isFixed = fixed !== undefined && field.also.length === 0 && own.length === 0;
  const isLocked = isFixed || locked.includes(key);
  const isPinned = pins?.keys.includes(key) ?? false;
  const naming = {
    'aria-label': worded(label),
    'aria-describedby': `remarks-${key}`,
    'aria-invalid': own.some(({ severity }) => severity === 'error'),
    'aria-required': field.required,
    placeholder:
      key === 'audience'
        ? say('editor.publicDefault')
        : values[key]?.some(Boolean)
          ? undefined
          : (shown[key] ?? field.example),
  };
  const addAuthority = (id: string): void =>
    onInput('authorities', [...new Set([...(values['authorities'] ?? []), id])]);
  return (
    <div class={`field ${field.type}`} data-field={key}>
      <div
        class="label"
        onClick={({ currentTarget }) =>
          currentTarget.nextElementSibling?.querySelector<HTMLElement>('input, select, textarea')?.focus()
        }
      >
        {worded(label)}
        {field.required && !isLocked && (
          <span class="required" title={say('editor.required')}>
            *
          </span>
        )}
        {field.staff && <span class="tag withheld">{say('editor.staff')}</span>}
        {pins && !isLocked && !field.isUnique && (
          <button
            type="button"
            class="pin"
            tabIndex={-1}
            aria-pressed={isPinned}
            title={say('editor.keepForNext')}
            // Taking the focus can change the height of a row above, which moves the button from under the pointer.
            onMouseDown={(event) => event.preventDefault()}
            onPointerDown={({ button }) => button === 0 && pins.toggle(key)}
            onClick={({ detail }) => detail === 0 && pins.toggle(key)}
          >
            {say('editor.keep')}
          </button>
        )}
      </div>
      <div>
        {isLocked ? (
          <p class="locked">{shown[key] ?? fixed ?? '—'}</p>
        ) : (
          <Rows
            {...{ field, values, naming }}
            siblings={form.fields}
            onInput={(items) => onInput(key, items)}
            onAuthority={addAuthority}
          />
        )}
        <div id={`remarks-${key}`}>
          {own.map(({ severity, part, text }) => (
            <p class={`remark ${severity}`}>
              {part && `${worded(part)}: `}
              {worded(text)}
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}

export function Fields(props: Props): VNode {
  const { fields } = props.form;
  const sections = [
    [say('editor.description'), fields.filter(({ section }) => section === 'description')],
    [say('editor.accessAndKeeping'), fields.filter(({ section }) => section === 'keeping')],
    [say('editor.cataloguingRecord'), fields.filter(({ section }) => section === 'cataloguing')],
  ] as const;
  return (
    <>
      {sections.map(
        ([title, own]) =>
          own.length > 0 && (
            <section class="sheet">
              <h2>{title}</h2>
              {own.map((field) => (
                <Field key={field.key} {...props} field={field} />
              ))}
            </section>
          ),
      )}
    </>
  );
}
