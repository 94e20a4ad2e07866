// The search page. The URL is the state: every change goes there first, and the page is drawn from it.
import { say } from '../../../view/browser-words.ts';
import { readQuery, writeQuery, type Query } from '../query/query.ts';
import { Advanced } from './advanced.ts';
import { h, redraw } from './elements.ts';
import { offerHeadings } from './headings.ts';
import { SearchOutcome } from './outcome.ts';
import { keepScroll, restoreScroll } from './scroll.ts';
import { connect, type SearchSession } from './session.ts';

const PAUSE_IN_TYPING = 250;

function start(page: HTMLElement, form: HTMLFormElement, box: HTMLInputElement): void {
  const engine = connect(page.dataset['index'] ?? '');
  const advanced = new Advanced(engine, (change) => go(change));
  const outcome = new SearchOutcome(page, () => void draw());
  const switches = h('div', { class: 'options' });
  form.append(switches, advanced.element);
  page.append(outcome.element);

  let pause: ReturnType<typeof setTimeout> | undefined;
  /** While a reader types, one history entry follows the text. */
  let isTyping = false;

  /** Rows that were not sent are not applied, and the form goes back to those that are. */
  function go(change: Partial<Query>, typed = false): void {
    const url = writeQuery({ ...readQuery(location.search), text: box.value, page: 1, ...change });
    keepScroll();
    if (url !== (location.search || '?')) history[typed && isTyping ? 'replaceState' : 'pushState'](null, '', url);
    isTyping = typed;
    void draw(typed).then(() => change.page !== undefined && change.layout === undefined && outcome.focus());
  }

  function drawSwitches(query: Query): void {
    const toggle = (name: 'allFields' | 'exact'): HTMLElement => {
      const change = (): void => go({ [name]: !query[name], rows: advanced.rows });
      return h(
        'label',
        {},
        h('input', { type: 'checkbox', checked: query[name], 'data-focus': name, change }),
        say(`search.${name}`),
      );
    };
    const tips =
      'variants' in page.dataset ? say('search.tipsWithVariants', { tips: say('search.tips') }) : say('search.tips');
    redraw(switches, toggle('allFields'), toggle('exact'), h('p', { class: 'quiet' }, tips));
  }

  function draw(typed = false): Promise<void> {
    clearTimeout(pause);
    const session: SearchSession = { engine, go, query: readQuery(location.search) };
    if (!typed) box.value = session.query.text;
    drawSwitches(session.query);
    advanced.show(session.query);
    return outcome.show(session);
  }

  function onTyping(event: Event): void {
    clearTimeout(pause);
    outcome.abandon();
    // An input method's half-composed syllables are not a query.
    if (event instanceof InputEvent && event.isComposing) return;
    pause = setTimeout(() => go({ rows: advanced.rows }, true), PAUSE_IN_TYPING);
  }

  box.addEventListener('input', onTyping);
  box.addEventListener('compositionend', onTyping);
  offerHeadings(box, engine, (name) => go({ text: `"${name.replace(/["“”]/g, ' ')}"`, allFields: true }));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    go({ rows: advanced.rows }, isTyping && advanced.isApplied);
    isTyping = false;
  });
  addEventListener('popstate', () => {
    isTyping = false;
    void restoreScroll(draw());
  });
  document.addEventListener('languageswitch', () => void draw());
  void restoreScroll(draw());
}

const page = document.getElementById('search');
const form = page?.querySelector('form');
const box = form?.querySelector('input');
if (page && form && box) start(page, form, box);
