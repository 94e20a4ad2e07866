// On a unit's page: the text of the page in view, and a search within the item. The query lives in the URL.
import { CURRENT_INDEX } from '../../../view/addresses.ts';
import { say } from '../../../view/browser-words.ts';
import { fileOfPage, PAGES_PER_FILE, textFileName, type WordBox, type TextPage } from '../../../view/document-text.ts';
import { MARK_WORDS, PAGE_SHOWN, type MarkedWords } from '../../../view/viewer-events.ts';
import { asJson, download } from '../engine/download.ts';
import type { TextRange } from '../engine/highlight.ts';
import { Memo } from '../engine/memo.ts';
import { SearchFailure, type Calls, type ItemMatch } from '../messages.ts';
import { readQuery } from '../query/query.ts';
import { h, redraw, type Child } from './elements.ts';
import { failureNotice } from './failure.ts';
import { passageItem, placeName } from './passages.ts';
import { connect, recordsUrl } from './session.ts';
import { drawText } from './text-pane.ts';

class ItemText {
  readonly #section: HTMLElement;
  readonly #viewer = document.getElementById('images');
  readonly #found = h('div', { class: 'found' });
  readonly #count = h('p', { role: 'status' });
  /** For each page of text: its page in the viewer, or 0 for one of a PDF or a recording. */
  readonly #pages: readonly number[];
  readonly #files = new Memo<unknown[]>(20);
  readonly #engine = new Memo<{ calls: Calls }>();
  #matches: readonly ItemMatch[] = [];
  #mediaPage: number;
  #searches = 0;

  constructor(section: HTMLElement) {
    this.#section = section;
    this.#pages = section.dataset['pages']?.split(' ').map(Number) ?? [];
    this.#mediaPage = this.#pages.indexOf(0);
  }

  start(form: HTMLFormElement, box: HTMLInputElement): void {
    form.after(this.#count, this.#found);
    box.value = readQuery(location.search).text;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const url = new URL(location.href);
      url.search = box.value.trim() === '' ? '' : new URLSearchParams({ q: box.value }).toString();
      history.replaceState(null, '', url);
      void this.#search().then(() => this.#found.querySelector('a')?.click());
    });
    this.#viewer?.addEventListener(PAGE_SHOWN, () => void this.#showImageText());
    addEventListener('hashchange', () => this.#followUrl());
    document.addEventListener('languageswitch', () => void this.#search());
    this.#followUrl();
    void this.#search();
  }

  async #load<Entry>(kind: 'text' | 'boxes', index: number): Promise<Entry | undefined> {
    const name = textFileName(kind, fileOfPage(index));
    const entries = await this.#files.get(name, async () => asJson(await download(new URL(name, location.href))));
    return entries[index % PAGES_PER_FILE] as Entry | undefined;
  }

  #rangesOn(index: number): readonly TextRange[] {
    return this.#matches.find((match) => match.index === index)?.ranges ?? [];
  }

  async #connect(): Promise<{ calls: Calls }> {
    const root = new URL('../', recordsUrl());
    const response = await fetch(new URL(CURRENT_INDEX, root), { cache: 'no-store' });
    if (!response.ok) throw new SearchFailure('load');
    return { calls: connect(new URL((await response.json()) as string, root).href) };
  }

  async #search(): Promise<void> {
    const { text, exact } = readQuery(location.search);
    const turn = ++this.#searches;
    const find = async (): Promise<ItemMatch[]> =>
      (await this.#engine.get('', () => this.#connect())).calls.searchItem(
        this.#section.dataset['key'] ?? '',
        this.#pages.length,
        text,
        exact,
      );
    this.#count.textContent = text && say('search.searching');
    try {
      const matches = text.trim() === '' ? [] : await find();
      if (turn !== this.#searches) return;
      this.#matches = matches;
      this.#count.textContent = text && say('viewer.matches', { count: matches.length });
      redraw(
        this.#found,
        matches.length > 0 && h('ul', { class: 'passages' }, ...matches.map((match) => passageItem(match, ''))),
      );
    } catch (cause) {
      this.#count.textContent = '';
      redraw(
        this.#found,
        failureNotice(cause, () => void this.#search()),
      );
    }
    await Promise.all([this.#showImageText(), this.#showMediaText()]);
  }

  async #showImageText(): Promise<void> {
    const pane = this.#viewer?.querySelector('[data-text]');
    const shownPage = (): number => Number(this.#viewer?.dataset['page'] ?? 1);
    if (!pane) return;
    const page = shownPage();
    const index = this.#pages.indexOf(page);
    const ranges = this.#rangesOn(index);
    try {
      const [text, all = []] = await Promise.all([
        index < 0 ? undefined : this.#load<TextPage>('text', index),
        ranges.length > 0 ? this.#load<WordBox[]>('boxes', index) : [],
      ]);
      if (page !== shownPage() || ranges.length !== this.#rangesOn(index).length) return;
      drawText(pane, text, ranges);
      const boxes = all.filter(([from, to]) => ranges.some(([start, end]) => start < to && end > from));
      this.#viewer?.dispatchEvent(new CustomEvent<MarkedWords>(MARK_WORDS, { detail: { page, boxes } }));
    } catch (cause) {
      redraw(
        pane,
        failureNotice(cause, () => void this.#showImageText()),
      );
    }
  }

  #followUrl(): void {
    const index = Number(/^#text-(\d+)$/.exec(location.hash)?.[1]) - 1;
    if (this.#pages[index] !== 0) return;
    this.#mediaPage = index;
    void this.#showMediaText(true);
  }

  /** A link into the PDF, or a button that plays the recording from there. */
  #opener({ media, page, seconds = 0 }: TextPage, isAskedFor: boolean): Child {
    const figure = document.querySelector(`[data-media="${media}"]`);
    const player = figure?.querySelector<HTMLMediaElement>('audio, video');
    if (!player) return h('a', { href: `${figure?.querySelector('a')?.href}#page=${page}` }, say('viewer.openHere'));
    if (isAskedFor) player.currentTime = seconds;
    const play = (): void => {
      player.currentTime = seconds;
      player.play().catch(() => {});
    };
    return h('button', { type: 'button', click: play }, say('viewer.playHere'));
  }

  async #showMediaText(isAskedFor = false): Promise<void> {
    const pane = this.#section.querySelector('[data-text]');
    const index = this.#mediaPage;
    if (!pane) return;
    const step = (to: number, name: string): Child =>
      to >= 0 && h('a', { href: `#text-${to + 1}`, 'data-focus': name }, name);
    try {
      const text = await this.#load<TextPage>('text', index);
      if (!text || index !== this.#mediaPage) return;
      const before = step(this.#pages.slice(0, index).lastIndexOf(0), say('site.previousPage'));
      const after = step(this.#pages.indexOf(0, index + 1), say('site.nextPage'));
      drawText(
        pane,
        text,
        this.#rangesOn(index),
        h('p', { class: 'formats' }, h('b', {}, placeName(text)), this.#opener(text, isAskedFor), before, after),
      );
      if (isAskedFor) pane.parentElement?.scrollIntoView({ block: 'nearest' });
    } catch (cause) {
      redraw(
        pane,
        failureNotice(cause, () => void this.#showMediaText()),
      );
    }
  }
}

const section = document.getElementById('text');
const form = section?.querySelector('form');
const box = form?.querySelector('input');
if (section && form && box) new ItemText(section).start(form, box);
