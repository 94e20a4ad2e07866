import { Marked } from 'marked';
import { urlPath } from '../../view/addresses.ts';
import { attachmentPath } from '../../view/attachment-path.ts';
import type { PublishedPage } from '../../view/view.ts';
import { escapeMarkup } from '../../core/text/escape.ts';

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

/** HTML in a page stays text, only web and mail links work, and nothing is loaded from another host. */
export function markdownHtml(
  { markdown, attachments, links, withheldLinks }: PublishedPage,
  root: string,
  takenIds: Set<string>,
): string {
  const target = (href: string): string | undefined => {
    if (withheldLinks.includes(href)) return undefined;
    const content = attachments.get(href);
    if (content) return root + urlPath(attachmentPath(href, content));
    const page = links.get(href);
    if (page !== undefined) return root + urlPath(page && `${page}/`) + href.replace(/^[^#]*/, '');
    if (/^(https?:\/\/|mailto:|tel:|#)/i.test(href)) return href;
    if (/^[^/?#]*:|^[\s\\]|^\/[/\\]/.test(href)) return undefined;
    return href.startsWith('/') ? root + href.slice(1) : href;
  };
  const anchor = (href: string, content: string): string => {
    const url = target(href);
    return url === undefined ? content : `<a href="${escapeMarkup(url)}">${content}</a>`;
  };
  const marked = new Marked({
    // Without these two, marked would pass on what follows a `<code>` or `<script>` tag unescaped.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      heading({ depth, tokens }) {
        const id = headingId(this.parser.parseInline(tokens, this.parser.textRenderer), takenIds);
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        return anchor(href, this.parser.parseInline(tokens));
      },
      image: ({ href, text }) =>
        attachments.has(href)
          ? `<img src="${escapeMarkup(target(href) ?? '')}" alt="${escapeMarkup(text)}">`
          : anchor(href, escapeMarkup(text || (withheldLinks.includes(href) ? '' : href))),
    },
  });
  return marked.parse(markdown, { async: false });
}
