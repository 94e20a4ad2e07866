import { worded } from '../../../view/browser-words.ts';
import type { Phrase } from '../../../i18n/message.ts';
import type { Marked } from '../messages.ts';

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: Event) => void)>>;

/** Builds an element. Text only ever goes in as text, and a function is a listener for the event that it is named for. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export const marked = (pieces: Marked): Child[] =>
  pieces.map((piece, index) => (index % 2 === 1 ? h('mark', {}, piece) : piece));

export function options(names: Readonly<Record<string, Phrase>>, chosen: string): HTMLOptionElement[] {
  return Object.entries(names).map(([value, name]) => h('option', { value, selected: value === chosen }, worded(name)));
}

/** Replaces an element's content. Focus moves to the new control with the same `data-focus`, if there is one. */
export function redraw(element: Element, ...children: readonly Child[]): void {
  const focused = element.contains(document.activeElement)
    ? document.activeElement?.getAttribute('data-focus')
    : undefined;
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  if (focused)
    element.querySelector<HTMLElement>(`[data-focus="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}
