// The panels beside the results. Each counts only while it is open, and a large one starts closed.
import { say, worded } from '../../../view/browser-words.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { FACETS, type Facet } from '../format.ts';
import type { Count, Counts, FacetRequest, Results } from '../messages.ts';
import { h, redraw, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { histogram } from './histogram.ts';
import { withoutValue } from './results.ts';
import { queryLink, type SearchSession } from './session.ts';
import { hasRange } from '../query/query.ts';

const FIRST_SHOWN = 6;
const LARGE_BYTES = 150_000;

/** `results` is absent if the search failed. */
type Fill = (session: SearchSession, request: FacetRequest, results?: Results) => Promise<Filling>;

interface Filling {
  readonly content: readonly Child[];
  /** It has values beyond those that are shown. */
  readonly more?: boolean;
}

class Panel {
  readonly element: HTMLDetailsElement;
  readonly #summary = h('summary');
  readonly #filter = h('input', { type: 'search', hidden: true, input: () => void this.#refresh() });
  readonly #body = h('div');
  readonly #name: Phrase;
  readonly #fill: Fill;
  readonly #hasFilter: boolean;
  #latest: readonly [SearchSession, Results?] | undefined;
  #limit = FIRST_SHOWN;
  #turn = 0;

  constructor(id: string, name: Phrase, fill: Fill, hasFilter = false) {
    this.#name = name;
    this.#fill = fill;
    this.#hasFilter = hasFilter;
    this.element = h(
      'details',
      { 'data-facet': id, hidden: true },
      this.#summary,
      hasFilter && this.#filter,
      this.#body,
    );
    // The click comes before the panel opens, and only from a reader.
    this.#summary.addEventListener('click', () => setTimeout(() => void this.#refresh()));
  }

  show(session: SearchSession, results: Results | undefined, isLarge = false): Promise<void> {
    if (!this.#latest || !results) this.element.open = !isLarge;
    this.#latest = [session, results];
    this.#summary.textContent = worded(this.#name);
    this.#filter.placeholder = say('search.filter');
    this.#filter.ariaLabel = say('search.filterOf', { facet: this.#name });
    return this.#refresh();
  }

  hide(): void {
    this.#turn++;
    this.element.hidden = true;
    this.element.removeAttribute('aria-busy');
  }

  async #refresh(): Promise<void> {
    const turn = ++this.#turn;
    if (!this.#latest || !this.element.open) {
      this.element.hidden = false;
      this.element.removeAttribute('aria-busy');
      return redraw(this.#body, h('p', { class: 'quiet' }, say('search.loading')));
    }
    this.element.setAttribute('aria-busy', 'true');
    const showMore = (): void => {
      this.#limit *= 4;
      void this.#refresh();
    };
    const [session, results] = this.#latest;
    const sought = this.#filter.value;
    const { content, more } = await this.#fill(session, { limit: this.#limit, sought }, results).catch(
      (cause: unknown): Filling => ({ content: [failureNotice(cause, () => void this.#refresh())] }),
    );
    if (turn !== this.#turn) return;
    const isEmpty = !content.some(Boolean);
    redraw(
      this.#body,
      ...content,
      isEmpty && h('p', { class: 'quiet' }, say('search.noValues')),
      more && h('button', { type: 'button', class: 'more', 'data-focus': 'more', click: showMore }, say('search.more')),
    );
    const isFiltering = sought !== '' || document.activeElement === this.#filter;
    this.#filter.hidden = !(this.#hasFilter && (more || isFiltering || this.#limit > FIRST_SHOWN));
    this.element.hidden = isEmpty && !isFiltering;
    this.element.removeAttribute('aria-busy');
  }
}

function countList({ top, more }: Counts, item: (count: Count, ...content: Child[]) => HTMLElement): Filling {
  const items = top.map((count) =>
    h(
      'li',
      { 'data-value': count.value, 'data-count': count.count },
      item(count, h('span', {}, worded(count.name)), h('small', {}, say('site.number', { number: count.count }))),
    ),
  );
  return { content: [top.length > 0 && h('ul', {}, ...items)], more };
}

const facetFill =
  (facet: Facet): Fill =>
  async (session, request) => {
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
    return countList(await session.engine.facet(query, facet, request), item);
  };

const branchFill: Fill = async (session, { limit }) => {
  const item = ({ value }: Count, ...content: Child[]): HTMLElement =>
    queryLink(session, { within: value }, {}, ...content);
  return countList(await session.engine.branches(session.query, limit), item);
};

const yearFill: Fill = async (session, _, results) => {
  const bars = results ? await session.engine.histogram(session.query) : [];
  const isShown = bars.length > 0 || hasRange(session.query);
  return { content: isShown ? histogram(session, bars, results?.range) : [] };
};

export class Facets {
  readonly #heading = h('summary');
  readonly #years = new Panel('years', message('search.years'), yearFill);
  readonly #branches = new Panel('branch', message('search.branches'), branchFill);
  readonly #panels = new Map(
    FACETS.map((facet) => [
      facet,
      new Panel(facet, message(`search.facet.${facet}`), facetFill(facet), facet !== 'level'),
    ]),
  );
  readonly element: HTMLDetailsElement;
  #latest: readonly [SearchSession, Results, string] | undefined;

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

  /** On a phone the panels push the results out of sight, so the heading has their count. */
  async show(session: SearchSession, results: Results, count: string): Promise<void> {
    this.#latest = [session, results, count];
    redraw(this.#heading, say('search.refine'), h('small', {}, count));
    this.element.hidden = false;
    if (!this.element.open) return;
    const facets = [...this.#panels].filter(([facet]) => results.facetSizes[facet] > 0);
    await Promise.all([
      this.#years.show(session, results),
      this.#branches.show(session, results),
      ...facets.map(([facet, panel]) =>
        panel.show(session, results, results.facetSizes[facet] > LARGE_BYTES && !session.query.facets[facet]),
      ),
    ]);
  }

  /** After a year that cannot be read, its boxes stay, so that it can be corrected. */
  showYearsAlone(session: SearchSession): void {
    this.#latest = undefined;
    redraw(this.#heading, say('search.refine'));
    this.element.hidden = !hasRange(session.query);
    this.element.open ||= !this.element.hidden;
    for (const panel of [this.#branches, ...this.#panels.values()]) panel.hide();
    void this.#years.show(session, undefined);
  }
}
