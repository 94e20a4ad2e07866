// What Astro's compiled templates call, in place of Astro's own runtime. That one streams, and hydrates islands; these
// pages need only strings joined, which is several times quicker. A test holds the two to the same bytes.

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

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&#39;',
  '"': '&quot;',
};
const entityFor = (sign: string): string => ENTITIES[sign] ?? '';
const escapeText = (text: string): string => (/[&<>'"]/.test(text) ? text.replace(/[&<>'"]/g, entityFor) : text);

function join(before: Html, after: Html): Html {
  if (typeof before === 'string' && typeof after === 'string') return before + after;
  return Promise.all([before, after]).then(([first, second]) => first + second);
}

function htmlOf(value: unknown): Html {
  if (value instanceof Markup) return value.html;
  if (typeof value === 'string') return escapeText(value);
  if (!value && value !== 0) return '';
  if (Array.isArray(value)) return value.reduce<Html>((html, item) => join(html, htmlOf(item)), '');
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

/** HTML's boolean attributes. */
const SWITCHES = new Set(
  'async autofocus autoplay checked controls default defer disabled inert loop muted open playsinline readonly required reversed selected'.split(
    ' ',
  ),
);

function attribute(value: unknown, name: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'object') throw new Error(`The attribute ${name} must be given as text.`);
  if (SWITCHES.has(name) || (typeof value === 'boolean' && (name === 'hidden' || name === 'download')))
    return value ? ` ${name}` : '';
  const text = String(value);
  return text === '' ? ` ${name}` : ` ${name}="${/[&"]/.test(text) ? text.replace(/[&"]/g, entityFor) : text}"`;
}

function attributes(props: Props): string {
  let html = '';
  for (const name in props) html += attribute(props[name], name);
  return html;
}

export const addAttribute = (value: unknown, name: string): Markup => new Markup(attribute(value, name));
export const spreadAttributes = (props: Props = {}): Markup => new Markup(attributes(props));
export const unescapeHTML = (html: unknown): unknown => (typeof html === 'string' ? new Markup(html) : html);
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
  return marked(join(join(`<${component}${attributes(props)}>`, content), `</${component}>`));
}

// Styles and scripts are bundled apart, so Astro has nothing to add to a page's head.
const nothing = (): undefined => undefined;
export { nothing as createAstro, nothing as maybeRenderHead, nothing as renderHead };

export const renderPage = async (component: CompiledComponent, locals: App.Locals): Promise<string> =>
  `<!DOCTYPE html>${await htmlOf(component(new Page(locals), {}, NO_SLOTS))}`;
