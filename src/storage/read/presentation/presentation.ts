// Reads all that makes a site the archive's own, and checks that no two of its files have one address.
import { SETTINGS_FILE, STATIC_FOLDER, THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { Page } from '../../../core/catalogue/catalogue.ts';
import { readPageName } from '../../../core/catalogue/page-name.ts';
import {
  presentationFormat,
  SECTION_KINDS,
  type WrittenPresentation,
} from '../../../core/catalogue/presentation/format.ts';
import type { Presentation, WrittenLink, WrittenSection } from '../../../core/catalogue/presentation/presentation.ts';
import { pageFileAt, SitePaths, THE_SITE } from '../../../core/catalogue/presentation/site-paths.ts';
import { routeOfPage } from '../../../core/catalogue/presentation/theme.ts';
import type { Settings } from '../../../core/catalogue/settings.ts';
import { error, reporter, warning, type Problem, type ProblemSink } from '../../../core/problems/problem.ts';
import { certain } from '../../../core/text/certain.ts';
import { EMPTY_MAP, lineAt, toPlain, type MapNode } from '../../../core/yaml/node.ts';
import { ANY_LANGUAGE, type Label } from '../../../i18n/label.ts';
import { readMarkdown } from '../markdown.ts';
import { readRedirects } from './redirects.ts';
import { listStaticFiles } from './static-files.ts';
import { readNamedFile } from './theme-files.ts';
import { readTheme, type SettingSink } from './theme.ts';

type KeyPath = readonly (string | number)[];
type Section = NonNullable<WrittenPresentation['home']>[number];

class SettingsReader {
  readonly #root: string;
  readonly #node: MapNode;
  readonly #settings: Settings;
  readonly #report: ProblemSink;

  constructor(root: string, node: MapNode, settings: Settings, problems: Problem[]) {
    this.#root = root;
    this.#node = node;
    this.#settings = settings;
    this.#report = reporter(problems, SETTINGS_FILE);
  }

  readonly say: SettingSink = (fault, ...path) => this.#report(fault, lineAt(this.#node, path), path.join('.'));

  /** As if it were a page at the top of `pages/`, in each of its languages. */
  text(label: Label | undefined, path: KeyPath): Page[] {
    const line = lineAt(this.#node, path);
    const folder = { root: this.#root, nameOf: (file: string) => readPageName(file, this.#settings) };
    return Object.entries(label ?? {}).map(([key, markdown = '']) => {
      const read = readMarkdown(folder, { file: 'pages/index.md', source: '', markdown }, (fault) =>
        this.say(fault, ...path),
      );
      const mayEmbed = path[0] === 'home';
      if (!mayEmbed && read.embeds.length > 0) this.say(warning('misplaced-embed'), ...path);
      return {
        ...{ file: SETTINGS_FILE, address: '', title: '', order: 0 },
        language: key === ANY_LANGUAGE ? undefined : key,
        markdown: read.markdown,
        linked: new Map([...read.linked].map(([href, target]) => [href, { ...target, line }])),
        otherLinks: new Map([...read.otherLinks.keys()].map((href) => [href, line])),
        embeds: mayEmbed ? read.embeds.map((embed) => ({ ...embed, line })) : [],
      };
    });
  }

  links(written: WrittenPresentation['menu'], path: KeyPath): WrittenLink[] | undefined {
    return written?.map(({ link, label }, at) => ({
      target: link,
      label,
      file: SETTINGS_FILE,
      line: lineAt(this.#node, [...path, at]),
    }));
  }

  section(written: Section, at: number): WrittenSection {
    const path = ['home', at];
    const kind = certain(
      SECTION_KINDS.find((one) => one in written),
      'a kind for each section',
    );
    const { picture: name, caption, alt } = { ...written, ...written.search };
    const picture = name === undefined ? undefined : readNamedFile(this.#root, name, 'picture');
    if (picture && 'severity' in picture) this.say(picture, ...path);
    return {
      ...{ kind, caption, alt, title: written.title, file: SETTINGS_FILE, line: lineAt(this.#node, path) },
      text: written.text && this.text(written.text, path),
      picture: picture && 'content' in picture ? picture : undefined,
      records: written.featured ?? written.collections ?? [],
    };
  }
}

function reportClashes(
  { staticFiles, theme, redirects }: Presentation,
  pages: readonly Page[],
  problems: Problem[],
): void {
  const paths = new SitePaths(pages);
  const claim = (path: string, file: string, line = 1): void => {
    const owner = paths.claim(path, file);
    if (owner !== undefined)
      reporter(problems, file)(error('site-path-taken', { path, owner, isBuilt: owner === THE_SITE }), line);
  };
  for (const { path } of staticFiles) claim(path, `${STATIC_FOLDER}/${path}`);
  for (const page of theme.code?.pages ?? []) claim(pageFileAt(routeOfPage(page)), `${THEME_FOLDER}/pages/${page}`);
  // Addresses that differ only in their parameters share a page.
  for (const { path, file, line } of new Map(redirects.map((one) => [one.path, one])).values()) claim(path, file, line);
}

/** The faults in the shape of `node` have been reported with the other settings. */
export function readPresentation(
  root: string,
  { node = EMPTY_MAP, settings, pages }: { node?: MapNode; settings: Settings; pages: readonly Page[] },
  problems: Problem[],
): Presentation {
  const written = presentationFormat.safeParse(toPlain(node)).data ?? {};
  const reader = new SettingsReader(root, node, settings, problems);
  const lineOf = (key: string | number): number => lineAt(node, ['redirects', key]);
  const presentation = {
    theme: readTheme(root, written.theme, reader.say, problems),
    menu: reader.links(written.menu, ['menu']),
    footerText: reader.text(written.footer?.text, ['footer', 'text']),
    footerLinks: reader.links(written.footer?.links, ['footer', 'links']) ?? [],
    notice: reader.text(written.notice, ['notice']),
    home: written.home?.map((section, at) => reader.section(section, at)),
    tiles: written.map,
    redirects: readRedirects(root, written.redirects, { baseUrl: settings.base_url, lineOf }, problems),
    staticFiles: listStaticFiles(root, problems),
  };
  reportClashes(presentation, pages, problems);
  return presentation;
}
