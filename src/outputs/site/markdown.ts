import { Marked, type MarkedExtension, type TokenizerAndRendererExtension } from 'marked';
import markedFootnote from 'marked-footnote';
import { attachmentPath } from '../../view/attachment-path.ts';
import type { Embed, PublishedPage } from '../../view/content.ts';
import { escapeMarkup } from '../../core/text/escape.ts';
import { EMBED_MARKER } from '../../core/catalogue/presentation/embeds.ts';
import { message } from '../../i18n/message.ts';
import { hrefOf, linkTo } from './links.ts';
import type { PageRequest } from './request.ts';

/** As GitHub names a heading, so that a link that works in the repository works in the site. */
function headingId(text: string, taken: Set<string>): string {
  const name =
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
      .replaceAll(' ', '-') || 'heading';
  let id = name;
  for (let count = 1; taken.has(id); count++) id = `${name}-${count}`;
  taken.add(id);
  return id;
}

export interface PageHeading {
  readonly depth: number;
  readonly id: string;
  readonly text: string;
}

export interface RenderedMarkdown {
  /** HTML, with the embeds between. */
  readonly parts: readonly (string | Embed)[];
  readonly headings: readonly PageHeading[];
}

/** No text can hold it, since every `<` of a text is escaped. */
const EMBED_COMMENT = /<!--embed (\d+)-->/;

const EMBEDS: TokenizerAndRendererExtension = {
  name: 'embed',
  level: 'block',
  start: (source) => /\n *::embed\{/.exec(source)?.index,
  tokenizer(source) {
    const [raw, index] = EMBED_MARKER.exec(source) ?? [];
    return raw === undefined ? undefined : { type: 'embed', raw, index };
  },
  renderer: (token) => `<!--embed ${Number(token['index'])}-->`,
};

function targetOf(
  { attachments, links, withheldLinks }: PublishedPage,
  href: string,
  request: PageRequest,
): string | undefined {
  if (withheldLinks.includes(href)) return undefined;
  const content = attachments.get(href);
  if (content) return linkTo(request, attachmentPath(href, content));
  const destination = links.get(href);
  if (destination) return hrefOf(request, destination);
  if (/^(https?:\/\/|mailto:|tel:|#)/i.test(href)) return href;
  if (/^[^/?#]*:|^[\s\\]|^\/[/\\]/.test(href)) return undefined;
  return href.startsWith('/') ? request.root + href.slice(1) : href;
}

/** HTML in a page stays text, only web and mail links work, and nothing is loaded from another host. */
export function renderMarkdown(page: PublishedPage, request: PageRequest, takenIds: Set<string>): RenderedMarkdown {
  const { markdown, attachments, withheldLinks, embeds } = page;
  const headings: PageHeading[] = [];
  const anchor = (href: string, content: string): string => {
    const url = targetOf(page, href, request);
    return url === undefined ? content : `<a href="${escapeMarkup(url)}">${content}</a>`;
  };
  const marked = new Marked({
    extensions: [EMBEDS],
    // Without these two, marked would pass on what follows a `<code>` or `<script>` tag unescaped.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      heading({ depth, tokens }) {
        const words = tokens.filter(({ type }) => type !== 'footnoteRef');
        const text = this.parser.parseInline(words, this.parser.textRenderer);
        const id = headingId(text, takenIds);
        headings.push({ depth, id, text });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        return anchor(href, this.parser.parseInline(tokens));
      },
      image: ({ href, text }) =>
        attachments.has(href)
          ? `<img src="${escapeMarkup(targetOf(page, href, request) ?? '')}" alt="${escapeMarkup(text)}">`
          : anchor(href, escapeMarkup(text || (withheldLinks.includes(href) ? '' : href))),
    },
  });
  if (markdown.includes('[^')) marked.use(footnotes(request, headingId('note', takenIds)));
  const pieces = marked.parse(markdown, { async: false }).split(EMBED_COMMENT);
  return {
    headings,
    parts: pieces.flatMap<string | Embed>((piece, at) => (at % 2 === 0 ? piece : (embeds.get(Number(piece)) ?? []))),
  };
}

/** The library escapes neither of these texts, nor the label that it would put in place of `{0}`. */
const footnotes = ({ localizer }: PageRequest, id: string): MarkedExtension =>
  markedFootnote({
    prefixId: `${id}-`,
    headingClass: '',
    description: localizer.element('span', message('site.footnotes'), ''),
    backRefLabel: escapeMarkup(localizer.first.say('site.backToText')).replaceAll('{', '&#123;'),
  });
