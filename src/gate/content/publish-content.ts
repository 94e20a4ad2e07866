// The gate's part in pages, menus, the home page and redirects: none of them may lead to what is withheld.
import type { Audience } from '../../core/catalogue/audience.ts';
import type { Catalogue, Page } from '../../core/catalogue/catalogue.ts';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import type { WrittenLink, WrittenSection } from '../../core/catalogue/presentation/presentation.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import type { Destination, Embed, HomeSection, MenuLink, PublishedContent, PublishedPage } from '../../view/content.ts';
import type { View } from '../../view/view.ts';
import { withheldFiles } from '../published-pages.ts';
import { builtInLink, usualMenu } from './built-in-links.ts';
import { LinkTargets, type LinkTarget } from './link-targets.ts';
import { EmbedGate } from './published-embeds.ts';
import { RecordFinder, type PassedRecords } from './record-finder.ts';

const USUAL_HOME: readonly HomeSection[] = (['search', 'text', 'collections', 'exhibits', 'pictures'] as const).map((kind) => ({ kind, keys: [] }));

class ContentGate {
  readonly embeds: EmbedGate;
  readonly pages: readonly PublishedPage[];
  readonly #finder: RecordFinder;
  readonly #targets: LinkTargets;
  readonly #isWithheld: (file: string) => boolean;
  readonly #problems: Problem[];

  constructor(catalogue: Catalogue, audience: Audience, records: () => PassedRecords, problems: Problem[]) {
    this.#problems = problems;
    this.#isWithheld = withheldFiles(audience === 'staff' ? [] : catalogue.pages);
    this.#finder = new RecordFinder(catalogue, records);
    this.#targets = new LinkTargets(catalogue, this.#finder, this.#isWithheld);
    this.embeds = new EmbedGate(catalogue, this.#finder);
    this.pages = catalogue.pages.filter(({ file }) => !this.#isWithheld(file)).map(this.text);
  }

  readonly text = (page: Page): PublishedPage => {
    const { file, address, language, title, description, order, markdown } = page;
    const report = reporter(this.#problems, file);
    const attachments = new Map<string, Uint8Array>();
    const links = new Map<string, Destination>();
    const withheldLinks: string[] = [];
    for (const [href, target] of page.linked) {
      const isWithheld = this.#isWithheld(target.file);
      // Those of a page were reported when it was read.
      if (isWithheld && file === SETTINGS_FILE) report(warning('link-to-withheld', { href }), target.line);
      if (isWithheld) withheldLinks.push(href);
      else if ('content' in target) attachments.set(href, target.content);
      else links.set(href, { path: target.address && `${target.address}/`, suffix: href.replace(/^[^#]*/, '') });
    }
    for (const [href, line] of page.otherLinks) {
      const target = this.#targets.ofLink(href, address);
      if (!target) continue;
      if ('destination' in target) {
        links.set(href, target.destination);
        continue;
      }
      report(target, line);
      // It may lead to something that is put beside the site after the build.
      if (target.code !== 'link-to-nowhere' || href.includes('authorities/')) withheldLinks.push(href);
    }
    const embeds = new Map<number, Embed>();
    page.embeds.forEach((written, at) => {
      const embed = this.embeds.pass(written, address, (fault) => report(fault, written.line));
      if (embed) embeds.set(at, embed);
    });
    return { file, address, language, title, description, order, markdown, attachments, links, withheldLinks, embeds };
  };

  target({ target, file, line }: WrittenLink): LinkTarget | undefined {
    const found = this.#targets.ofSetting(target);
    if ('destination' in found) return found;
    reporter(this.#problems, file)(found, line);
    return undefined;
  }

  readonly link = (written: WrittenLink): MenuLink[] => {
    const { label } = written;
    const isOwnPage = this.pages.some(({ address }) => address === written.target);
    const builtIn = isOwnPage ? undefined : builtInLink(written.target, this.pages, this.#finder.records);
    if (builtIn) return builtIn.map((link) => ({ ...link, label: label ?? link.label }));
    const target = this.target(written);
    return target ? [{ destination: target.destination, label: label ?? target.title }] : [];
  };

  readonly section = ({ file, line, records, text, ...section }: WrittenSection): HomeSection[] => {
    const sought = records.map((id) => this.#finder.named(id));
    for (const fault of sought.filter((one) => 'severity' in one)) reporter(this.#problems, file)(fault, line);
    const keys = this.embeds.keysOf(sought.flatMap((one) => ('published' in one ? one.published : [])));
    return records.length > 0 && keys.length === 0 ? [] : [{ ...section, keys, text: text?.map(this.text) }];
  };
}

/** With no `menu`, the usual one needs the records, which `check` would otherwise not publish. */
export function reportContent(catalogue: Catalogue, records: () => PassedRecords, problems: Problem[]): void {
  const { presentation } = catalogue;
  publishContent({ ...catalogue, presentation: { ...presentation, menu: presentation.menu ?? [] } }, 'public', records, problems);
}

export function publishContent(
  catalogue: Catalogue,
  audience: Audience,
  records: () => PassedRecords,
  problems: Problem[],
): PublishedContent & Pick<View, 'embedded'> {
  const gate = new ContentGate(catalogue, audience, records, problems);
  const { theme, menu, footerText, footerLinks, notice, home, tiles, redirects, staticFiles } = catalogue.presentation;
  return {
    ...{ theme, tiles, staticFiles, pages: gate.pages, embedded: gate.embeds.embedded },
    frame: {
      menu: menu?.flatMap(gate.link) ?? usualMenu(gate.pages, records),
      footerText: footerText.map(gate.text),
      footerLinks: footerLinks.flatMap(gate.link),
      notice: notice.map(gate.text),
      // Analytics would tell a third party the titles of restricted records.
      head: audience === 'public' ? theme.head : undefined,
    },
    home: home?.flatMap(gate.section) ?? USUAL_HOME,
    redirects: redirects.flatMap((redirect) => {
      const destination = gate.target(redirect)?.destination;
      return destination ? [{ path: redirect.path, query: redirect.query, destination }] : [];
    }),
  };
}
