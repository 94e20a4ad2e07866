// The panels beside the results. Each counts only while it is open, and a large one starts closed.
import { say, worded } from '../../../view/browser-words.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { FACETS, type Facet } from '../format.ts';
import type { Count, Counts, Results } from '../messages.ts';
import { h, redraw, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { histogram } from './histogram.ts';
import { withoutValue } from './results.ts';
import { queryLink, type SearchSession } from './session.ts';

const FIRST_SHOWN = 6;
const LARGE_BYTES = 150_000;

type Fill = (session: SearchSession, limit: number, showMore: () => void) => Promise<Child[]>;

class Panel {
  readonly element: HTMLDetailsElement;
  readonly #summary = h('summary');
  readonly #body = h('div');
  readonly #name: Phrase;
  readonly #fill: Fill;
  #session: SearchSession | undefined;
  #limit = FIRST_SHOWN;
  #turn = 0;

  constructor(id: string, name: Phrase, fill: Fill) {
    this.#name = name;
    this.#fill = fill;
    this.element = h('details', { 'data-facet': id, hidden: true }, this.#summary, this.#body);
    // The click comes before the panel opens, and only from a reader.
    this.#summary.addEventListener('click', () => setTimeout(() => void this.#refresh()));
  }

  show(session: SearchSession, isLarge: boolean): Promise<void> {
    if (!this.#session) this.element.open = !isLarge;
    this.#session = session;
    this.#summary.textContent = worded(this.#name);
    return this.#refresh();
  }

  async #refresh(): Promise<void> {
    const turn = ++this.#turn;
    if (!this.#session || !this.element.open) {
      this.element.hidden = false;
      this.element.removeAttribute('aria-busy');
      return redraw(this.#body, h('p', { class: 'quiet' }, say('search.loading')));
    }
    this.element.setAttribute('aria-busy', 'true');
    const showMore = (): void => {
      this.#limit *= 4;
      void this.#refresh();
    };
    const content = await this.#fill(this.#session, this.#limit, showMore).catch((cause: unknown) => [
      failureNotice(cause, () => void this.#refresh()),
    ]);
    if (turn !== this.#turn) return;
    redraw(this.#body, ...content);
    this.element.hidden = !content.some(Boolean);
    this.element.removeAttribute('aria-busy');
  }
}

function countList(
  { top, more }: Counts,
  item: (count: Count, ...content: Child[]) => HTMLElement,
  showMore: () => void,
): Child[] {
  const items = top.map((count) =>
    h(
      'li',
      { 'data-value': count.value, 'data-count': count.count },
      item(count, h('span', {}, worded(count.name)), h('small', {}, say('site.number', { number: count.count }))),
    ),
  );
  return [
    top.length > 0 && h('ul', {}, ...items),
    more && h('button', { type: 'button', class: 'more', 'data-focus': 'more', click: showMore }, say('search.more')),
  ];
}

const facetFill =
  (facet: Facet): Fill =>
  async (session, limit, showMore) => {
    const { query } = session;
    const chosen = query.facets[facet] ?? [];
    const item = ({ value }: Count, ...content: Child[]): HTMLElement => {
      const checked = chosen.includes(value);
      const change = (): void =>
        session.go(
          checked ? withoutValue(query, facet, value) : { facets: { ...query.facets, [facet]: [...chosen, value] } },
        );
      return h('label', {}, h('input', { type: 'checkbox', checked, change, 'data-focus': `=${value}` }), ...content);
    };
    return countList(await session.engine.facet(query, facet, limit), item, showMore);
  };

const branchFill: Fill = async (session, limit, showMore) => {
  const item = ({ value }: Count, ...content: Child[]): HTMLElement =>
    queryLink(session, { within: value }, {}, ...content);
  return countList(await session.engine.branches(session.query, limit), item, showMore);
};

const yearFill: Fill = async (session) => {
  const bars = await session.engine.histogram(session.query);
  return bars.length > 0 || session.query.from + session.query.to !== '' ? histogram(session, bars) : [];
};

export class Facets {
  readonly #heading = h('summary');
  readonly #years = new Panel('years', message('search.years'), yearFill);
  readonly #branches = new Panel('branch', message('search.branches'), branchFill);
  readonly #panels = new Map(
    FACETS.map((facet) => [facet, new Panel(facet, message(`search.facet.${facet}`), facetFill(facet))]),
  );
  readonly element: HTMLDetailsElement;
  #latest: readonly [SearchSession, Results] | undefined;

  constructor() {
    const [first, ...others] = [...this.#panels.values()].map(({ element }) => element);
    // On a phone the results come first, and nothing is counted until the reader asks.
    const open = matchMedia('(width >= 60rem)').matches;
    this.element = h(
      'details',
      { class: 'refine', open, hidden: true },
      this.#heading,
      this.#years.element,
      first,
      this.#branches.element,
      ...others,
    );
    this.#heading.addEventListener('click', () => setTimeout(() => this.#latest && void this.show(...this.#latest)));
  }

  async show(session: SearchSession, results: Results): Promise<void> {
    this.#latest = [session, results];
    this.#heading.textContent = say('search.refine');
    this.element.hidden = false;
    if (!this.element.open) return;
    const facets = [...this.#panels].filter(([facet]) => results.facetSizes[facet] > 0);
    await Promise.all([
      this.#years.show(session, false),
      this.#branches.show(session, false),
      ...facets.map(([facet, panel]) =>
        panel.show(session, results.facetSizes[facet] > LARGE_BYTES && !session.query.facets[facet]),
      ),
    ]);
  }
}
