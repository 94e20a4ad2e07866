import { join } from 'node:path';
import matter from 'gray-matter';
import { z } from 'zod';
import { caseless } from '../../core/catalogue/address.ts';
import { audienceFault, readAudience } from '../../core/catalogue/audience.ts';
import type { Page } from '../../core/catalogue/catalogue.ts';
import { readPageName, type PageName } from '../../core/catalogue/page-name.ts';
import type { Settings } from '../../core/catalogue/settings.ts';
import { error, reporter, warning, type Problem, type ProblemSink } from '../../core/problems/problem.ts';
import { isMarkedPublic } from '../../gate/access.ts';
import { reportWithheldLinks } from '../../gate/published-pages.ts';
import { lineAt } from '../../core/yaml/node.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { flag, mapping, readShape, shapeCode, text } from '../../core/yaml/shape.ts';
import { listFolder, readText } from './files.ts';
import { readMarkdown, type PagesFolder } from './markdown.ts';
import { CODE_OR_COMMENT } from '../../core/text/markdown-code.ts';

/** Folders that the site fills itself. */
const TAKEN = 'records search ead ead3 marcxml marc dc assets downloads iiif images oai authorities browse-data'.split(
  ' ',
);

const frontMatter = mapping({
  title: text,
  order: z
    .string()
    .regex(/^-?\d+$/, shapeCode('shape.integer'))
    .transform(Number),
  audience: text,
  description: text,
  toc: flag,
}).partial();

const AUDIENCE_LINE =
  /^[ \t]*(?:<!--)?[ \t]*(audience|公開對象)[ \t]*[:：=][ \t]*["']?([^\s"'#]+?)["']?[ \t]*(?:#.*|-->[ \t]*)?$/gim;

/** Code keeps what looks like a comment, and so does one that is never closed. */
const withoutComments = (markdown: string): string =>
  markdown.replace(CODE_OR_COMMENT, (found) => (found.startsWith('<!--') && found.endsWith('-->') ? '' : found));

/** The line of a restriction that is no key of the front matter, as when that stands below a heading. */
function misplacedAudienceLine(source: string): number | undefined {
  const text = source.replace(CODE_OR_COMMENT, (found) =>
    found.startsWith('<!--') ? found : found.replace(/./g, '.'),
  );
  const restricting = [...text.matchAll(AUDIENCE_LINE)].find(([, key, word = '']) =>
    // Prose may say "Audience: teachers".
    key === 'audience' ? readAudience(word) !== 'public' : readAudience(word) === 'staff',
  );
  return restricting && text.slice(0, restricting.index).split('\n').length;
}

function audienceOf(stated: string | undefined, source: string, report: ProblemSink): string | undefined {
  const line = isMarkedPublic(stated) ? misplacedAudienceLine(source) : undefined;
  if (line === undefined) return stated;
  const fault = warning('misplaced-page-audience');
  report(fault, line, 'audience');
  return 'staff';
}

function readPage(folder: PagesFolder, file: string, report: ProblemSink): Page | undefined {
  const { root, nameOf } = folder;
  const source = readText(join(root, file), report)?.replace(/\r\n?/g, '\n');
  if (source === undefined) return undefined;
  // gray-matter would run `---js` as a program, and pages arrive in pull requests.
  const opening = /^\s*---(?!-)(.*)/.exec(source);
  if (opening && (!/^(ya?ml)?$/i.test(opening[1]?.trim() ?? '') || !/\n---/.test(source.trimStart()))) {
    report(error('bad-front-matter'), 1);
    return undefined;
  }
  let head = '';
  const keep = (yaml: string): object => {
    head = yaml;
    return {};
  };
  const parted = matter(source.trimStart().replace(/^---[^\n-]*/, '---'), { engines: { yaml: keep } });
  const content = withoutComments(parted.content);
  const node = parseYaml(head, report);
  const data = node && readShape(frontMatter, node, report);
  if (!node || !data) return undefined;
  const fault = data.audience === undefined ? undefined : audienceFault(data.audience);
  if (fault) report(fault, lineAt(node, ['audience']), 'audience');
  const { address, language, stem } = nameOf(file);
  if (TAKEN.includes(caseless(address.split('/')[0] ?? ''))) {
    report(error('page-address-reserved', { address }), 1);
  }
  const heading = /^\s*# +(.+)\n?/.exec(content);
  const markdown = heading && data.title === undefined ? content.slice(heading[0].length) : content;
  return {
    file,
    address,
    language,
    description: data.description,
    title: data.title ?? heading?.[1] ?? stem,
    order: data.order ?? 0,
    audience: audienceOf(data.audience, source, report),
    ...readMarkdown(folder, { file, source, markdown: data.toc ? `::toc\n\n${markdown}` : markdown }, report),
  };
}

export function readPages(root: string, settings: Settings, problems: Problem[]): Page[] {
  const nameOf = (file: string): PageName => readPageName(file, settings);
  const pages = new Map<string, Page>();
  const visit = (folder: string): void => {
    for (const entry of listFolder(root, folder, problems)) {
      const file = `${folder}/${entry.name}`;
      const report = reporter(problems, file);
      if (entry.isDirectory()) visit(file);
      const page = entry.isFile() && /\.md$/i.test(file) ? readPage({ root, nameOf }, file, report) : undefined;
      if (!page) continue;
      const key = `${caseless(page.address)} ${page.language}`;
      const twin = pages.get(key);
      if (twin) report(error('page-address-taken', { file: twin.file }), 1);
      else pages.set(key, page);
    }
  };
  visit('pages');
  const all = [...pages.values()].sort((a, b) => a.order - b.order);
  reportWithheldLinks(all, problems);
  return all;
}
