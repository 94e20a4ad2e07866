// What a search found: its count, results and facets, and the hits in the text of the documents.
import { say } from '../../../view/browser-words.ts';
import { SearchFailure, type DocumentCount, type NameSuggestion, type Results } from '../messages.ts';
import { h, redraw, type Child } from './elements.ts';
import { Facets } from './facets.ts';
import { failureNotice } from './failure.ts';
import { offerList } from './offers.ts';
import { controls, hits, limits, undatedNote } from './results.ts';
import { queryLink, type SearchSession } from './session.ts';

export class SearchOutcome {
  readonly #facets = new Facets();
  readonly #count = h('h2', { tabindex: -1 });
  readonly #tools = h('div', { class: 'tools' });
  /** Leads from the records to the documents, or back. Its room is kept, so that nothing moves when it is filled. */
  readonly #elsewhere = h('p', { class: 'other-results', role: 'status', hidden: true });
  readonly #body = h('div');
  readonly #results = h(
    'section',
    { class: 'results' },
    h('div', { class: 'section-head' }, h('div', { role: 'status' }, this.#count), this.#tools),
    this.#elsewhere,
    this.#body,
  );
  readonly element = h('div', { class: 'outcome' }, this.#facets.element, this.#results);
  readonly #page: HTMLElement;
  readonly #retry: () => void;
  /** A slow earlier query must not overwrite a later one. */
  #turn = 0;

  constructor(page: HTMLElement, retry: () => void) {
    this.#page = page;
    this.#retry = retry;
  }

  focus(): void {
    this.#count.focus();
  }

  /** Any search that is still running is for a query that has since changed. */
  abandon(): void {
    this.#turn++;
    this.#page.removeAttribute('data-total');
    this.#page.removeAttribute('data-documents');
    this.#elsewhere.removeAttribute('aria-busy');
  }

  async show(session: SearchSession): Promise<void> {
    this.abandon();
    const turn = this.#turn;
    const { engine, query } = session;
    this.#results.setAttribute('aria-busy', 'true');
    this.#count.textContent = say('search.searching');
    try {
      // The offers are optional, so the results are shown even if they fail.
      const [found, offers] = await Promise.all([engine.search(query), engine.offers(query.text).catch(() => [])]);
      const shown = await this.#withFallback(session, found);
      if (turn !== this.#turn) return;
      this.#draw(shown.session, shown.found, offers, shown.respelled);
      this.#page.setAttribute('data-total', String(found.total));
      this.#elsewhere.hidden = !found.hasDocuments || query.text.trim() === '';
      if (!this.#elsewhere.hidden) void this.#showElsewhere(session, shown.session !== session);
    } catch (cause) {
      if (turn !== this.#turn) return;
      this.#fail(session, cause);
    }
    this.#results.removeAttribute('aria-busy');
  }

  /** Where no record matches: the documents that do, or else a near spelling. */
  async #withFallback(
    session: SearchSession,
    found: Results,
  ): Promise<{ session: SearchSession; found: Results; respelled?: Child }> {
    const { engine, query } = session;
    if (found.total > 0 || query.text.trim() === '') return { session, found };
    const inDocuments = { ...query, documents: true };
    const others = found.hasDocuments && !query.documents ? await engine.search(inDocuments) : found;
    if (others.total > 0) return { session: { ...session, query: inDocuments }, found: others };
    const near = await engine.respell(query).catch(() => undefined);
    const link = near && queryLink(session, { text: near.text, documents: false }, {}, say('search.didYouMean', near));
    return { session, found, respelled: link && h('p', { class: 'respelled' }, link) };
  }

  #draw(session: SearchSession, found: Results, offers: readonly NameSuggestion[], respelled: Child): void {
    const count = say(session.query.documents ? 'search.documentCount' : 'search.resultCount', { count: found.total });
    this.#count.textContent = count;
    redraw(this.#tools, ...(found.total > 0 ? controls(session) : []));
    redraw(
      this.#body,
      offerList(session, offers),
      limits(session, found),
      undatedNote(session, found),
      respelled,
      ...hits(session, found),
    );
    void this.#facets.show(session, found, count);
  }

  #fail(session: SearchSession, cause: unknown): void {
    this.#count.textContent = say('search.results');
    this.#elsewhere.hidden = true;
    if (cause instanceof SearchFailure && cause.failure === 'date') this.#facets.showYearsAlone(session);
    else this.#facets.element.hidden = true;
    redraw(this.#tools);
    redraw(this.#body, limits(session), failureNotice(cause, this.#retry));
  }

  #elsewhereLink(session: SearchSession, { pages, records }: DocumentCount, isFallback: boolean): Child {
    if (isFallback) return say('search.onlyInDocuments', { pages });
    if (session.query.documents) return queryLink(session, { documents: false }, {}, say('search.toRecords'));
    return pages === 0
      ? say('search.noneInDocuments')
      : queryLink(session, { documents: true }, {}, say('search.moreInDocuments', { pages, records }));
  }

  /** The documents' index is loaded only after the records are shown. */
  async #showElsewhere(session: SearchSession, isFallback: boolean): Promise<void> {
    const turn = this.#turn;
    this.#elsewhere.setAttribute('aria-busy', 'true');
    redraw(this.#elsewhere, say('search.searchingDocuments'));
    const count = await session.engine.countInDocuments(session.query).catch(() => undefined);
    if (turn !== this.#turn) return;
    const retry = h(
      'button',
      { type: 'button', click: () => void this.#showElsewhere(session, isFallback) },
      say('search.retry'),
    );
    redraw(
      this.#elsewhere,
      ...(count ? [this.#elsewhereLink(session, count, isFallback)] : [say('search.documentsFailed'), ' ', retry]),
    );
    if (count) this.#page.setAttribute('data-documents', String(count.pages));
    this.#elsewhere.removeAttribute('aria-busy');
  }
}
