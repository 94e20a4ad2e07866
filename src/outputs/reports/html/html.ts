// One file, ready to print, with no script and nothing to fetch.
import type { Translator } from '../../../i18n/translator.ts';
import { htmlTag } from '../../../i18n/languages.ts';
import {
  BARCODE,
  barsOf,
  type ReportBlock,
  type Contents,
  type Labels,
  type Section,
  type FittedLabel,
} from '../document.ts';
import type { PrintJob } from '../job.ts';
import { contentsHtml, inline, logoHtml, paragraphHtml, tableHtml } from './blocks.ts';
import { Classes, paperName, stylesheet } from './stylesheet.ts';
import { SEAL } from '../styles.ts';

function sheetsOfLabels(
  { sheet, labels, width, imprint }: Labels,
  { paper }: Section,
  classes: Classes,
  words: Translator,
): string[] {
  const { across, down, margins } = sheet;
  const { top, right, bottom, left } = margins;
  // A hair under the paper's height, which a browser may round up to a second page.
  const grid = classes.of(
    `height:${paper[1] - 0.3}mm;padding:${top}mm ${right}mm ${bottom - 0.3}mm ${left}mm;grid-template:repeat(${down},minmax(0,1fr))/repeat(${across},minmax(0,1fr))`,
  );
  const margin = classes.of(`width:${right}mm;bottom:${bottom}mm`);
  const labelHtml = ({ size, rows, barcode }: FittedLabel): string => {
    const lines = rows.map(([start, end = '']) => `<p><span>${inline(start)}</span><span>${inline(end)}</span></p>`);
    const bars = barsOf(barcode ?? '', width).map(
      ([from, wide]) => `M${from.toFixed(2)} 0h${wide.toFixed(2)}v${BARCODE.height}h-${wide.toFixed(2)}z`,
    );
    if (bars.length > 0)
      lines.push(
        `<svg viewBox="0 0 ${width.toFixed(1)} ${BARCODE.height}" aria-hidden="true"><path d="${bars.join('')}"/></svg>`,
      );
    return `<div class="${classes.of(`font-size:${size}pt;grid-template-columns:${width.toFixed(1)}pt`)}">${lines.join('')}</div>`;
  };
  const length = Math.ceil(labels.length / (across * down));
  return Array.from({ length }, (_, page) => {
    const own = labels.slice(page * across * down, (page + 1) * across * down);
    const [title = '', ...others] = imprint;
    const notes = [...others, words.say('report.pageOf', { page: String(page + 1), pages: String(length) })].join('\n');
    const footer = right >= 17 ? `<footer class="${margin}"><h1>${inline(title)}</h1>${inline(notes)}</footer>` : '';
    return `<div class="labels ${grid}">${own.map(labelHtml).join('\n')}${footer}</div>`;
  });
}

function pagesOf(section: Section, classes: Classes, words: Translator): string[] {
  const { head, body, footer, layout } = section;
  const [first] = body;
  if (first?.kind === 'labels') return sheetsOfLabels(first, section, classes, words);
  const blockHtml = (block: ReportBlock): string => {
    if (block.kind === 'logo') return logoHtml(block, classes);
    if (block.kind === 'table') return tableHtml(block, classes);
    if (block.kind === 'contents') return contentsHtml(block.anchors, classes);
    return block.kind === 'paragraph' ? paragraphHtml(block, classes) : '';
  };
  const [top, middle] = [head, body].map((blocks) => blocks.map(blockHtml).join('\n'));
  if (layout === 'title') return [middle ?? ''];
  // Every browser repeats a table's head and foot on each page.
  const part = (tag: string, html = ''): string => (html === '' ? '' : `<${tag}><tr><td>${html}</td></tr></${tag}>`);
  const foot = footer === '' ? '' : `<p class="footer">${inline(footer)}</p>`;
  return [
    `<table class="page" role="presentation">${part('thead', top)}${part('tbody', middle)}${part('tfoot', foot)}</table>`,
  ];
}

export function html({ sections }: Contents, { words, accent }: PrintJob, title: string): string {
  const classes = new Classes();
  const body = sections.flatMap((section) =>
    pagesOf(section, classes, words).map((page) => `<section class="${paperName(section)}">${page}</section>`),
  );
  return `<!doctype html>
<html lang="${htmlTag(words.language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="robots" content="noindex">
<title>${inline(title)}</title>
<style>
${stylesheet(sections, classes, words).replaceAll(SEAL, accent)}
</style>
</head>
<body><main>
${body.join('\n')}
</main></body>
</html>
`;
}
