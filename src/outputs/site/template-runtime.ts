// What Astro's compiled templates call, in place of Astro's own runtime. That one streams, and hydrates islands; these
// pages need only strings joined, which is several times quicker. A test holds the two to the same bytes.
import { attributeHtml, attributesHtml, escapeText } from './html.ts';

/** Text that is markup already. Anything else is escaped. */
class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }

  toString(): string {
    return this.html;
  }
}

type Html = string | Promise<string>;
type Props = Readonly<Record<string, unknown>>;
type Slot = (page: Page) => unknown;
type Slots = Readonly<Record<string, Slot | undefined>>;
export type CompiledComponent = (page: Page, props: Props, slots: Slots) => unknown;

function join(before: Html, after: Html): Html {
  if (typeof before === 'string' && typeof after === 'string') return before + after;
  return Promise.all([before, after]).then(([first, second]) => first + second);
}

function htmlOf(value: unknown): Html {
  if (value instanceof Markup) return value.html;
  if (typeof value === 'string') return escapeText(value);
  if (!value && value !== 0) return '';
  if (Array.isArray(value)) {
    let html: Html = '';
    for (const item of value) html = join(html, htmlOf(item));
    return html;
  }
  return value instanceof Promise ? value.then(htmlOf) : escapeText(String(value));
}

const marked = (html: Html): Markup | Promise<Markup> =>
  typeof html === 'string' ? new Markup(html) : html.then((text) => new Markup(text));

/** The `Astro` of a component. */
class Context {
  readonly props: Props;
  readonly locals: App.Locals;
  self: unknown = null;
  readonly #page: Page;
  readonly #slots: Slots;

  constructor(page: Page, props: Props, slots: Slots) {
    this.props = props;
    this.locals = page.locals;
    this.#page = page;
    this.#slots = slots;
  }

  get slots(): { has(name: string): boolean; render(name: string): Html | undefined } {
    return {
      has: (name) => name in this.#slots,
      render: (name) => this.#slots[name] && htmlOf(this.#slots[name](this.#page)),
    };
  }
}

class Page {
  readonly locals: App.Locals;

  constructor(locals: App.Locals) {
    this.locals = locals;
  }

  createAstro(props: Props, slots: Slots): Context {
    return new Context(this, props, slots);
  }
}

export function render(parts: readonly string[], ...values: unknown[]): Markup | Promise<Markup> {
  let html: Html = parts[0] ?? '';
  for (let at = 0; at < values.length; at++) html = join(join(html, htmlOf(values[at])), parts[at + 1] ?? '');
  return marked(html);
}

export const addAttribute = (value: unknown, name: string): Markup => new Markup(attributeHtml(value, name));
export const spreadAttributes = (props: Props = {}): Markup => new Markup(attributesHtml(props));
export const unescapeHTML = (html: unknown): unknown =>
  typeof html === 'string' || html instanceof Promise ? marked(html) : html;
export const renderSlot = (page: Page, slot: Slot | undefined, fallback?: unknown): unknown =>
  slot ? slot(page) : fallback;
export const Fragment: CompiledComponent = (page, _, slots) => slots['default']?.(page);
export const createComponent = (component: CompiledComponent): CompiledComponent => component;

const NO_SLOTS: Slots = {};

/** `component` may be the name of an element that has content. */
export function renderComponent(
  page: Page,
  _name: string,
  component: CompiledComponent | string,
  props: Props,
  slots = NO_SLOTS,
): unknown {
  if (typeof component !== 'string') return component(page, props, slots);
  const content = htmlOf(slots['default']?.(page));
  return marked(join(join(`<${component}${attributesHtml(props)}>`, content), `</${component}>`));
}

// Styles and scripts are bundled apart, so Astro has nothing to add to a page's head.
const nothing = (): undefined => undefined;
export { nothing as createAstro, nothing as maybeRenderHead, nothing as renderHead };

export const renderPage = async (component: CompiledComponent, locals: App.Locals): Promise<string> =>
  `<!DOCTYPE html>${await htmlOf(component(new Page(locals), {}, NO_SLOTS))}`;

export const renderPart = async (component: CompiledComponent, props: Props, locals: App.Locals): Promise<string> =>
  htmlOf(component(new Page(locals), props, NO_SLOTS));
