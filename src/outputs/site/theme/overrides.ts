// Renders an archive's own components into the site's pages, and its own pages into the site.
import { THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import { pageFileAt, SitePaths, THE_SITE } from '../../../core/catalogue/presentation/site-paths.ts';
import { routeOfPage, type ComponentName } from '../../../core/catalogue/presentation/theme.ts';
import { causeOf, error } from '../../../core/problems/problem.ts';
import { Refusal } from '../../../core/problems/refusal.ts';
import type { Label } from '../../../i18n/label.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { urlPath } from '../../../view/addresses.ts';
import type { Site } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { CompiledPages, PageRequest } from '../request.ts';
import { catalogueProps, frameProps, recordProps, unitsByKey } from './make-props.ts';
import type { RecordProps, Translated } from './props.ts';
import {
  ASSETS_PLACEHOLDER,
  COMPONENT_ROUTE,
  CONTENT_MARK,
  type StaticPath,
  type ThemeLocals,
  type ThemeServer,
} from './protocol.ts';

export type ComponentDigests = Readonly<Partial<Record<ComponentName, string>>>;

export interface CompiledTheme {
  readonly server: ThemeServer;
  /** Of all that goes into each component that it overrides. */
  readonly digests: ComponentDigests;
  /** By their paths in the site's `assets/`. */
  readonly assets: ReadonlyMap<string, Uint8Array>;
}

type Html = string | Promise<string>;

const STYLESHEET = /<!--fondsite-style(<link[^>]*>)-->/g;

/** A component's styles come with each use of it, and belong in the head, once. */
export function withStylesInHead(html: string): string {
  const links = new Set([...html.matchAll(STYLESHEET)].map(([, link]) => link));
  return html.replace(STYLESHEET, '').replace(/<\/head>|$/, (end) => [...links].join('') + end);
}

const failure = (file: string, path: string, reason: Phrase, cause?: unknown): Refusal =>
  new Refusal('input', message('refusal.themeFailed', { file, path, reason }), { cause });

const reasonOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

function phraseOf(text: unknown): Phrase {
  if (typeof text !== 'object' || text === null) return String(text ?? '');
  return 'translations' in text ? (text as Translated).translations : (text as Label);
}

function addressOf(route: string, { params }: StaticPath): string | undefined {
  const filled = route.replace(/\[(\.\.\.)?([^\]]+)\]/g, (_, isRest, name: string) =>
    String(params[name] ?? (isRest ? '' : '.')),
  );
  const steps = filled.split('/').filter(Boolean);
  return steps.some((step) => /^\.|[\\\p{Cc}]/u.test(step)) ? undefined : steps.join('/');
}

export class Overrides {
  readonly #theme: CompiledTheme;
  readonly #pages: CompiledPages;

  constructor(theme: CompiledTheme, pages: CompiledPages) {
    this.#theme = theme;
    this.#pages = pages;
  }

  /** The site's own components, as a theme's file imports them. `own` is the one that the file replaces. */
  #defaults(request: PageRequest, own?: { name: string; render: () => Html }): ThemeLocals['renderDefault'] {
    return async (name, props) => {
      if (name === 'Text') return request.localizer.element('span', phraseOf(props['of']), '');
      if (name === own?.name) return own.render();
      if (name === 'Layout' && !own) {
        const texts = ['title', 'description', 'head', 'body'].map((key) =>
          props[key] ? String(props[key]) : undefined,
        );
        const [title, summary, head, body] = texts;
        return this.#pages.renderRoute('/own/', { ...request, ownPage: { title, summary, head, body } });
      }
      // Elsewhere, a change to the card would not rebuild the page.
      const isCard = (name === 'RecordCard' || name === 'CollectionCard') && !own;
      const unit = isCard && unitsByKey(request.view).get((props['record'] as RecordProps | undefined)?.key ?? '');
      if (!isCard || !unit)
        throw new Error(request.view.wording.in('en').say('refusal.misplacedDefault', { name, isCard }));
      return this.#pages.renderCard(name, unit, request);
    };
  }

  async #run(file: string, route: string, request: PageRequest, locals: Omit<ThemeLocals, 'fail'>): Promise<string> {
    const failures: unknown[] = [];
    const url = `http://localhost${route.startsWith(COMPONENT_ROUTE) ? route : `/${urlPath(request.path)}`}`;
    const fail = (cause: unknown): void => void failures.push(cause);
    const html = await this.#theme.server.render(route, url, { ...locals, fail }).catch(fail);
    const [head = '', content] = (html ?? '')
      .replaceAll(ASSETS_PLACEHOLDER, `${request.root}assets`)
      .split(CONTENT_MARK);
    const [cause] = failures;
    if (cause instanceof Refusal) throw cause;
    if (failures.length > 0 || content === undefined) throw failure(file, request.path, reasonOf(cause), cause);
    const styles = head.match(/<link[^>]*>/g) ?? [];
    return content + styles.map((link) => `<!--fondsite-style${link}-->`).join('');
  }

  /** Undefined if the theme leaves this component alone. */
  render(
    name: ComponentName,
    request: PageRequest,
    given: PublishedUnit | undefined,
    render: () => Html,
  ): Promise<string> | undefined {
    if (this.#theme.digests[name] === undefined) return undefined;
    const unit = given ?? (request.entry ? undefined : request.unit);
    const props = { ...frameProps(request), record: unit && recordProps(request, unit) };
    const renderDefault = this.#defaults(request, { name, render });
    return this.#run(`${THEME_FOLDER}/components/${name}.astro`, COMPONENT_ROUTE + name, request, {
      props,
      renderDefault,
    });
  }

  async #pathsOf(page: string, request: PageRequest): Promise<readonly StaticPath[]> {
    const file = `${THEME_FOLDER}/pages/${page}`;
    if (!page.includes('[')) return [{ params: {} }];
    const paths = await this.#theme.server.staticPaths(page, catalogueProps(request)).catch((cause: unknown) => {
      throw failure(file, request.path, reasonOf(cause), cause);
    });
    if (!Array.isArray(paths) || paths.flat().some((path) => !path?.params))
      throw failure(file, request.path, message('refusal.noStaticPaths'));
    return paths.flat();
  }

  /** The theme's pages, and the styles and scripts of these and of its components. */
  async writeOwnFiles(site: Site, requestFor: (path: string) => PageRequest): Promise<void> {
    for (const [path, content] of this.#theme.assets) site.write(`assets/${path}`, content);
    const { view } = requestFor('');
    const taken = new SitePaths(view.pages);
    for (const { path } of [...view.staticFiles, ...view.redirects]) taken.claim(path, path);
    for (const page of view.theme.code?.pages ?? []) {
      const file = `${THEME_FOLDER}/pages/${page}`;
      const route = routeOfPage(page);
      for (const staticPath of await this.#pathsOf(page, requestFor(`${route}/`))) {
        const address = addressOf(route, staticPath);
        if (address === undefined) throw failure(file, route, message('refusal.noStaticPaths'));
        const path = pageFileAt(address);
        const owner = taken.claim(path, file);
        if (owner !== undefined)
          throw failure(file, address, causeOf(error('site-path-taken', { path, owner, isBuilt: owner === THE_SITE })));
        await site.offer(path, undefined, async () => {
          const request = requestFor(`${address}/`);
          const props = { ...frameProps(request), catalogue: catalogueProps(request), ...staticPath.props };
          const html = await this.#run(file, `/${route}`, request, { props, renderDefault: this.#defaults(request) });
          return [withStylesInHead(/^\s*<!doctype/i.test(html) ? html.trimStart() : `<!DOCTYPE html>${html}`)];
        });
      }
    }
  }
}
