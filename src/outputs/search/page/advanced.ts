// The rows of the advanced search, drawn from the form that the build made of the schemes.
import { say, worded } from '../../../view/browser-words.ts';
import { message } from '../../../i18n/message.ts';
import type { SearchChoice, SearchForm, SearchField } from '../format.ts';
import type { Calls } from '../messages.ts';
import { JOINS, STEP, UNTIL, type Query, type QueryRow } from '../query/query.ts';
import { h, options, redraw, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { branchChooser } from './branch-chooser.ts';

type EditableRow = { -readonly [Key in keyof QueryRow]: QueryRow[Key] };

export class Advanced {
  readonly #summary = h('summary');
  readonly #body = h('div');
  readonly #unsent = h('p', { class: 'unsent', role: 'status' });
  readonly element = h('details', { class: 'advanced' }, this.#summary, this.#body);
  readonly #engine: Calls;
  readonly #go: (change: Partial<Query>) => void;
  #applied: Pick<Query, 'rows' | 'within'> = { rows: [], within: '' };
  #drafts: EditableRow[] = [];

  constructor(engine: Calls, go: (change: Partial<Query>) => void) {
    this.#engine = engine;
    this.#go = go;
    this.element.addEventListener('toggle', () => void this.#draw());
    for (const event of ['input', 'change']) this.#body.addEventListener(event, () => this.#sayIfUnsent());
  }

  get rows(): QueryRow[] {
    return this.#drafts.filter(({ value }) => value.trim() !== '').map((draft) => ({ ...draft }));
  }

  get isApplied(): boolean {
    return JSON.stringify(this.#applied.rows) === JSON.stringify(this.rows);
  }

  show(query: Query): void {
    this.#summary.textContent = say('search.advanced');
    this.#applied = query;
    // Rows that are still empty stay, as long as the filled ones are the query's.
    if (!this.isApplied) this.#drafts = query.rows.map((row) => ({ ...row }));
    if (query.rows.length > 0) this.element.open = true;
    void this.#draw();
  }

  #sayIfUnsent(): void {
    this.#unsent.textContent = this.isApplied ? '' : say('search.unsent');
  }

  async #draw(): Promise<void> {
    if (!this.element.open) return;
    let form: SearchForm;
    let branches: SearchChoice[];
    try {
      [form, branches] = await Promise.all([this.#engine.form(), this.#engine.branchChoices()]);
    } catch (cause) {
      return redraw(
        this.#body,
        failureNotice(cause, () => void this.#draw()),
      );
    }
    this.#sayIfUnsent();
    if (this.#drafts.length === 0) this.#drafts = ['title', 'date'].map((field) => ({ join: 'and', field, value: '' }));
    const add = (): void => {
      this.#drafts.push({ join: 'and', field: 'keyword', value: '' });
      void this.#draw();
    };
    redraw(
      this.#body,
      ...this.#drafts.map((draft, index) => this.#row(draft, index, form)),
      branchChooser(branches, this.#applied.within, (within) => this.#go({ within, rows: this.rows })),
      h(
        'div',
        { class: 'actions' },
        h('button', { class: 'primary', 'data-focus': 'submit' }, say('site.search')),
        h('button', { type: 'button', click: add, 'data-focus': 'add' }, say('search.addRow')),
        this.#unsent,
        h('p', { class: 'quiet' }, say('search.rowsHelp')),
      ),
    );
  }

  #row(draft: EditableRow, index: number, form: SearchForm): HTMLElement {
    const fieldNamed = (id: string): SearchField | undefined =>
      form.flatMap(({ fields }) => fields).find((field) => field.id === id);
    const named = (name: 'join' | 'field' | 'removeRow'): Record<string, string> => ({
      'aria-label': say(`search.${name}`),
      'data-focus': `${name} ${index}`,
    });
    // The first row has nothing before it to be an alternative to.
    const joins = JOINS.filter((name) => index > 0 || name !== 'or');
    const join = h(
      'select',
      {
        ...named('join'),
        change: () => {
          draft.join = joins[join.selectedIndex] ?? 'and';
        },
      },
      ...options(Object.fromEntries(joins.map((name) => [name, message(`search.join.${name}`)])), draft.join),
    );
    const change = (): void => {
      if (fieldNamed(draft.field)?.kind !== 'text' || fieldNamed(field.value)?.kind !== 'text') draft.value = '';
      draft.field = field.value;
      void this.#draw();
    };
    const offered = form
      .map(({ label, fields }) => ({
        label,
        fields: fields.filter(({ id, isUnused }) => !isUnused || id === draft.field),
      }))
      .filter(({ fields }) => fields.length > 0);
    const groups = offered.map(({ label, fields }) =>
      h(
        'optgroup',
        { label: worded(label) },
        ...options(Object.fromEntries(fields.map(({ id, label: name }) => [id, name])), draft.field),
      ),
    );
    const field = h('select', { ...named('field'), change }, ...groups);
    const remove = (): void => {
      this.#drafts.splice(index, 1);
      if (this.isApplied) void this.#draw();
      else this.#go({ rows: this.rows });
    };
    const value = h('div', { class: 'value' }, ...this.#valueControls(draft, index, fieldNamed(draft.field)));
    return h(
      'div',
      { class: 'row' },
      join,
      field,
      value,
      h('button', { type: 'button', ...named('removeRow'), click: remove }, '×'),
    );
  }

  #valueControls(draft: EditableRow, index: number, field: SearchField | undefined): Child[] {
    const box = (
      name: 'value' | 'from' | 'to',
      value: string,
      input: () => void,
      placeholder?: string,
    ): HTMLInputElement =>
      h('input', {
        type: 'text',
        value,
        placeholder,
        input,
        'aria-label': say(`search.${name}`),
        'data-focus': `${name} ${index}`,
      });
    if (field?.kind === 'list') return this.#lists(draft, index, field.choices ?? [], 0);
    if (field?.kind !== 'date') {
      const text: HTMLInputElement = box('value', draft.value, () => {
        draft.value = text.value;
      });
      return [text];
    }
    const [first = '', last = first] = draft.value.split(UNTIL);
    const update = (): void => {
      draft.value = (from.value + to.value).trim() && from.value + UNTIL + to.value;
    };
    const from = box('from', first, update, '1945');
    const to = box('to', last, update, '1947/02/28');
    return [from, '–', to];
  }

  /** A list for each depth down to the one that is chosen. */
  #lists(draft: EditableRow, index: number, choices: readonly SearchChoice[], depth: number): Child[] {
    if (choices.length === 0) return [];
    const steps = draft.value.split(STEP);
    const change = (): void => {
      draft.value = [...steps.slice(0, depth), select.value].filter(Boolean).join(STEP);
      void this.#draw();
    };
    const select = h(
      'select',
      {
        change,
        'aria-label': `${say('search.value')} ${depth + 1}`,
        'data-focus': `list ${index} ${depth}`,
      },
      h('option', { value: '' }, say('search.any')),
      ...choices.map(({ term, label }) =>
        h('option', { value: term, selected: term === steps[depth] }, worded(label ?? term)),
      ),
    );
    return [
      select,
      ...this.#lists(draft, index, choices.find(({ term }) => term === steps[depth])?.narrower ?? [], depth + 1),
    ];
  }
}
