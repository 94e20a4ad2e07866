// The names and subjects that the box offers as a reader types.
import { say } from '../../../view/browser-words.ts';
import type { Calls } from '../messages.ts';
import { h } from './elements.ts';

export function offerHeadings(box: HTMLInputElement, engine: Calls, onChoice: (name: string) => void): void {
  const list = h('ul', { id: 'headings', role: 'listbox', hidden: true });
  box.before(list);
  const roles = { role: 'combobox', 'aria-autocomplete': 'list', 'aria-controls': list.id, 'aria-expanded': 'false' };
  for (const [name, value] of Object.entries(roles)) box.setAttribute(name, value);
  let turn = 0;
  /** -1 is the box itself. */
  let active = -1;

  function show(options: readonly HTMLElement[]): void {
    turn++;
    active = -1;
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    list.ariaLabel = say('search.headings');
    box.ariaExpanded = String(options.length > 0);
    box.removeAttribute('aria-activedescendant');
  }

  function optionFor([name, count]: readonly [string, number], at: number): HTMLElement {
    const click = (): void => {
      show([]);
      onChoice(name);
    };
    return h(
      'li',
      { id: `heading-${at}`, role: 'option', click },
      h('span', {}, name),
      h('small', {}, say('site.number', { number: count })),
    );
  }

  async function offer(event: Event): Promise<void> {
    if (event instanceof InputEvent && event.isComposing) return;
    const mine = ++turn;
    // They are only a help, so a failure shows none.
    const headings = await engine.headings(box.value).catch(() => []);
    if (mine === turn && document.activeElement === box) show(headings.map(optionFor));
  }

  function move(step: number): void {
    const places = list.children.length + 1;
    active = ((active + 1 + step + places) % places) - 1;
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = String(at === active);
    if (active < 0) box.removeAttribute('aria-activedescendant');
    else box.setAttribute('aria-activedescendant', `heading-${active}`);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const chosen = list.children[active];
    if (event.key === 'Enter' && !chosen) return show([]);
    if (list.hidden) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') move(event.key === 'ArrowDown' ? 1 : -1);
    else if (event.key === 'Enter' && chosen instanceof HTMLElement) chosen.click();
    else if (event.key === 'Escape') show([]);
    else return;
    event.preventDefault();
  }

  for (const name of ['input', 'compositionend']) box.addEventListener(name, (event) => void offer(event));
  box.addEventListener('keydown', onKey);
  box.addEventListener('blur', () => show([]));
  // The box would lose the focus, and the list close, before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
}
