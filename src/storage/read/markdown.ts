// The links and directives of a Markdown text, whether it is a page or stands in the settings.
import { readFileSync, realpathSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { marked } from 'marked';
import type { LinkedFile, Page } from '../../core/catalogue/catalogue.ts';
import type { PageName } from '../../core/catalogue/page-name.ts';
import { readEmbeds } from '../../core/catalogue/presentation/embeds.ts';
import { warning, type ProblemSink } from '../../core/problems/problem.ts';
import { isLfsPointer, lfsPointerFault } from './lfs-pointer.ts';
import { CODE_OR_COMMENT } from '../../core/text/markdown-code.ts';

const ATTACHMENT = /^(?![a-z][\w+.-]*:|\/)[^?#]+\.(png|jpe?g|gif|webp|avif|pdf|docx?|odt|xlsx?|csv)$/i;
const OTHER_PAGE = /^(?![a-z][\w+.-]*:|\/)([^?#]+\.md)(?:#.*)?$/i;

export interface PagesFolder {
  readonly root: string;
  readonly nameOf: (file: string) => PageName;
}

interface MarkdownSource {
  /** Relative links start from its folder. */
  readonly file: string;
  /** The whole file, in which lines are counted. */
  readonly source: string;
  readonly markdown: string;
}

function linksIn(markdown: string): Set<string> {
  const links = new Set<string>();
  // A footnote of one word would pass for the definition of a link.
  const withoutNoteLabels = markdown.replace(/^( *)\[\^[^\]\n]+\]:/gm, '$1- ');
  void marked.walkTokens(marked.lexer(withoutNoteLabels), (token) => {
    if (token.type === 'image' || token.type === 'link') links.add(String(token.href));
  });
  return links;
}

function readLinkedFile({ root, nameOf }: PagesFolder, from: string, href: string, line: number): LinkedFile {
  const page = OTHER_PAGE.exec(href)?.[1];
  const path = realpathSync(join(root, posix.dirname(from), decodeURI(page ?? href)));
  const folder = realpathSync(join(root, 'pages')) + sep;
  if (!path.startsWith(folder)) throw new Error('It lies outside pages/.');
  const file = `pages/${path.slice(folder.length).replaceAll(sep, '/')}`;
  return page === undefined
    ? { file, line, content: readFileSync(path) }
    : { file, line, address: nameOf(file).address };
}

export function readMarkdown(
  folder: PagesFolder,
  { file, source, markdown: written }: MarkdownSource,
  report: ProblemSink,
): Pick<Page, 'markdown' | 'embeds' | 'linked' | 'otherLinks'> {
  const lineAt = (offset: number): number => source.slice(0, Math.max(0, offset)).split('\n').length;
  let last = -1;
  const lineOfNext = (directive: string): number => {
    const offset = source.indexOf(directive, last + 1);
    last = Math.max(last, offset);
    return lineAt(offset);
  };
  const { markdown, embeds } = readEmbeds(written, lineOfNext, report);
  const prose = markdown.replace(CODE_OR_COMMENT, '');
  for (const [, label = ''] of prose.matchAll(/^ *(\[\^[^\]\n]+\]):/gm))
    if (prose.split(label).length < 3) report(warning('unused-footnote', { label }), lineAt(source.indexOf(label)));
  const linked = new Map<string, LinkedFile>();
  const otherLinks = new Map<string, number>();
  for (const href of linksIn(markdown)) {
    const inLink = source.indexOf(`](${href})`);
    const line = lineAt(inLink < 0 ? source.indexOf(href) : inLink);
    if (!OTHER_PAGE.test(href) && !ATTACHMENT.test(href)) {
      otherLinks.set(href, line);
      continue;
    }
    try {
      const target = readLinkedFile(folder, file, href, line);
      if ('content' in target && isLfsPointer(target.content)) report(lfsPointerFault(), line, href);
      linked.set(href, target);
    } catch {
      report(warning('broken-page-link', { href }), line);
    }
  }
  return { markdown, embeds, linked, otherLinks };
}
