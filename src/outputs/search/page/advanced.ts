// The rows of the advanced search, drawn from the form that the build made of the schemes.
import { say, worded } from '../../../view/browser-words.ts';
import { message, type MessageCode } from '../../../i18n/message.ts';
import type { SearchChoice, SearchForm, SearchField } from '../format.ts';
import type { Calls } from '../messages.ts';
import { JOINS, STEP, UNTIL, type QueryRow } from '../query/query.ts';
import { h, options, redraw, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';

type EditableRow = { -readonly [Key in keyof QueryRow]: QueryRow[Key] };

const GENERAL_FIELDS: Readonly<Record<string, MessageCode>> = {
  keyword: 'search.keywordFields',
  any: 'search.anyField',
  title: 'site.title',
  under: 'search.titleOrAbove',
  identifier: 'search.identifier',
  person: 'search.facet.person',
  place: 'search.facet.place',
  subject: 'search.facet.subject',
  date: 'search.date',
};

const GENERAL: SearchForm[number] = {
  label: message('search.general'),
  fields: Object.entries(GENERAL_FIELDS).map(([id, code]) => ({
    id,
    label: message(code),
    kind: id === 'date' ? 'date' : 'text',
  })),
};

export class Advanced {
  readonly #summary = h('summary');
  readonly #body = h('div');
  readonly element = h('details', { class: 'advanced' }, this.#summary, this.#body);
  readonly #engine: Calls;
  #drafts: EditableRow[] = [];

  constructor(engine: Calls) {
    this.#engine = engine;
    this.element.addEventListener('toggle', () => void this.#draw());
  }

  get rows(): QueryRow[] {
    return this.#drafts.filter(({ value }) => value.trim() !== '').map((draft) => ({ ...draft }));
  }

  show(rows: readonly QueryRow[]): void {
    this.#summary.textContent = say('search.advanced');
    // Rows that are still empty stay, as long as the filled ones are the query's.
    if (JSON.stringify(rows) !== JSON.stringify(this.rows)) this.#drafts = rows.map((row) => ({ ...row }));
    if (rows.length > 0) this.element.open = true;
    void this.#draw();
  }

  async #draw(): Promise<void> {
    if (!this.element.open) return;
    let form: SearchForm;
    try {
      form = [GENERAL, ...(await this.#engine.form())];
    } catch (cause) {
      return redraw(
        this.#body,
        failureNotice(cause, () => void this.#draw()),
      );
    }
    if (this.#drafts.length === 0)
      this.#drafts.push({ join: 'and', field: 'title', value: '' }, { join: 'and', field: 'date', value: '' });
    const add = (): void => {
      this.#drafts.push({ join: 'and', field: 'keyword', value: '' });
      void this.#draw();
    };
    redraw(
      this.#body,
      ...this.#drafts.map((draft, index) => this.#row(draft, index, form)),
      h(
        'div',
        { class: 'actions' },
        h('button', { class: 'primary', 'data-focus': 'submit' }, say('site.search')),
        h('button', { type: 'button', click: add, 'data-focus': 'add' }, say('search.addRow')),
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
    const join = h(
      'select',
      {
        ...named('join'),
        change: () => {
          draft.join = JOINS[join.selectedIndex] ?? 'and';
        },
      },
      ...options(Object.fromEntries(JOINS.map((name) => [name, message(`search.join.${name}`)])), draft.join),
    );
    const change = (): void => {
      if (fieldNamed(draft.field)?.kind !== 'text' || fieldNamed(field.value)?.kind !== 'text') draft.value = '';
      draft.field = field.value;
      void this.#draw();
    };
    const groups = form.map(({ label, fields }) =>
      h(
        'optgroup',
        { label: worded(label) },
        ...options(Object.fromEntries(fields.map(({ id, label: name }) => [id, name])), draft.field),
      ),
    );
    const field = h('select', { ...named('field'), change }, ...groups);
    const remove = (): void => {
      this.#drafts.splice(index, 1);
      void this.#draw();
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
