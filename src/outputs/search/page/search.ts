// The search page. The URL is the state: every change goes there first, and the page is drawn from it.
import { say } from '../../../view/browser-words.ts';
import { readQuery, writeQuery, type Query } from '../query/query.ts';
import { Advanced } from './advanced.ts';
import { h, redraw } from './elements.ts';
import { Facets } from './facets.ts';
import { failureNotice } from './failure.ts';
import { offerList } from './offers.ts';
import { controls, hits, limits } from './results.ts';
import { connect, type SearchSession } from './session.ts';

const PAUSE_IN_TYPING = 250;

function start(page: HTMLElement, form: HTMLFormElement, box: HTMLInputElement): void {
  const engine = connect(page.dataset['index'] ?? '');
  const hasVariants = 'variants' in page.dataset;
  const advanced = new Advanced(engine);
  const facets = new Facets();
  const switches = h('div', { class: 'options' });
  const count = h('h2', { tabindex: -1 });
  const tools = h('div', { class: 'tools' });
  const body = h('div');
  const results = h(
    'section',
    { class: 'results' },
    h('div', { class: 'section-head' }, h('div', { role: 'status' }, count), tools),
    body,
  );
  form.append(switches, advanced.element);
  page.append(h('div', { class: 'outcome' }, facets.element, results));

  let turn = 0;
  let pause: ReturnType<typeof setTimeout> | undefined;
  /** While a reader types, one history entry follows the text. */
  let isTyping = false;

  function go(change: Partial<Query>, typed = false): void {
    const url = writeQuery({ ...readQuery(location.search), text: box.value, rows: advanced.rows, page: 1, ...change });
    if (url !== (location.search || '?')) history[typed && isTyping ? 'replaceState' : 'pushState'](null, '', url);
    isTyping = typed;
    void draw(typed).then(() => change.page !== undefined && change.layout === undefined && count.focus());
  }

  function drawForm(query: Query): void {
    box.value = query.text;
    const toggle = (name: 'allFields' | 'exact'): HTMLElement =>
      h(
        'label',
        {},
        h('input', {
          type: 'checkbox',
          checked: query[name],
          'data-focus': name,
          change: () => go({ [name]: !query[name] }),
        }),
        say(`search.${name}`),
      );
    redraw(
      switches,
      toggle('allFields'),
      (hasVariants || query.exact) && toggle('exact'),
      h(
        'p',
        { class: 'quiet' },
        hasVariants ? say('search.tipsWithVariants', { tips: say('search.tips') }) : say('search.tips'),
      ),
    );
    advanced.show(query.rows);
  }

  async function draw(typed = false): Promise<void> {
    clearTimeout(pause);
    const mine = ++turn;
    const session: SearchSession = { engine, go, query: readQuery(location.search) };
    if (!typed) drawForm(session.query);
    page.removeAttribute('data-total');
    results.setAttribute('aria-busy', 'true');
    count.textContent = say('search.searching');
    try {
      // The suggestions are optional, so the results are shown even if they fail.
      const [found, offers] = await Promise.all([
        engine.search(session.query),
        engine.offers(session.query.text).catch(() => []),
      ]);
      // A slow earlier query must not overwrite a later one.
      if (mine !== turn) return;
      count.textContent = say('search.resultCount', { count: found.total });
      redraw(tools, ...(found.total > 0 ? controls(session) : []));
      redraw(body, offerList(session, offers), limits(session, found), ...hits(session, found));
      page.setAttribute('data-total', String(found.total));
      void facets.show(session, found);
    } catch (cause) {
      if (mine !== turn) return;
      count.textContent = say('search.results');
      facets.element.hidden = true;
      redraw(tools);
      redraw(
        body,
        limits(session),
        failureNotice(cause, () => void draw()),
      );
    }
    results.removeAttribute('aria-busy');
  }

  function onTyping(event: Event): void {
    clearTimeout(pause);
    // Any search still running is for text that has since changed.
    turn++;
    page.removeAttribute('data-total');
    // An input method's half-composed syllables are not a query.
    if (!(event instanceof InputEvent && event.isComposing)) pause = setTimeout(() => go({}, true), PAUSE_IN_TYPING);
  }

  box.addEventListener('input', onTyping);
  box.addEventListener('compositionend', onTyping);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    go({}, isTyping && JSON.stringify(advanced.rows) === JSON.stringify(readQuery(location.search).rows));
    isTyping = false;
  });
  addEventListener('popstate', () => {
    isTyping = false;
    void draw();
  });
  document.addEventListener('languageswitch', () => void draw());
  void draw();
}

const page = document.getElementById('search');
const form = page?.querySelector('form');
const box = form?.querySelector('input');
if (page && form && box) start(page, form, box);
