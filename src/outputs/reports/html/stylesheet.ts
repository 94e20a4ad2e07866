// The styles of the PDF as CSS. On a screen each section looks like its sheet of paper.
import { certain } from '../../../core/text/certain.ts';
import type { Translator } from '../../../i18n/translator.ts';
import type { Section } from '../document.ts';
import {
  AFTER_TABLE,
  CELLS,
  GREY,
  HAIRLINE,
  IMPRINT_SIZE,
  INK,
  LIST_INDENT,
  MARGINS,
  QUIET_SCALE,
  SEAL,
  SHADE,
  STYLES,
  type ParagraphStyle,
} from '../styles.ts';

const MING = `PMingLiU, '新細明體', 'Source Serif 4', 'Noto Serif TC', 'Noto Serif CJK TC', 'Songti TC', serif`;
const KAI = `DFKai-SB, '標楷體', BiauKai, 'Kaiti TC', TW-Kai, 'LXGW WenKai TC', ${MING}`;
const WESTERN = `'Source Serif 4', Georgia, 'Noto Serif', 'Liberation Serif', ${MING}`;

/** Names a set of declarations, since a strict content security policy allows no style attribute. */
export class Classes {
  readonly #names = new Map<string, string>();

  of(declarations: string): string {
    if (!this.#names.has(declarations)) this.#names.set(declarations, `c${this.#names.size}`);
    return certain(this.#names.get(declarations), 'a class for the declarations');
  }

  toString(): string {
    return [...this.#names].map(([declarations, name]) => `.${name}{${declarations}}`).join('\n');
  }
}

function styleRule([name, style]: [string, ParagraphStyle]): string {
  const { size, leading, before = 0, after = 0, inset = 0 } = style;
  const declarations = [
    `margin:${before}pt ${inset}pt ${after}pt;font-size:${size}pt;line-height:${leading}pt;font-weight:${style.bold ? 700 : 400}`,
    style.kai && `font-family:${KAI}`,
    style.align && `text-align:${style.align}`,
    style.colour && `color:${style.colour}`,
    (style.rank ?? style.staysWithNext) && 'break-after:avoid',
  ];
  const rule = style.align ? `width:72pt;margin:${after}pt auto 0` : 'margin-top:3pt';
  const ruled = style.isRuled ? `.${name}::after{content:'';display:block;border-top:.9pt solid ${SEAL};${rule}}` : '';
  return `.${name}{${declarations.filter(Boolean).join(';')}}${ruled}`;
}

export const paperName = ({ paper, layout }: Section): string => `${layout}-${paper.map(Math.round).join('x')}`;

/** An archive may reword it, so its text is escaped. A message has no control characters to confuse with the counters. */
function pageCounter(words: Translator): string {
  const text = words.say('report.pageOf', { page: '\0page\0', pages: '\0pages\0' });
  const quoted = (piece: string): string =>
    `"${piece.replace(/["\\<\n]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
  return text
    .split('\0')
    .map((piece, at) => (at % 2 === 1 ? `counter(${piece})` : quoted(piece)))
    .join(' ');
}

function paperRule(section: Section, words: Translator): string {
  const { paper, layout } = section;
  const { top, side, bottom } = MARGINS[layout];
  const name = paperName(section);
  const margins = `${top}mm ${side}mm ${bottom}mm`;
  const folio = layout === 'book' ? 'counter(page)' : pageCounter(words);
  const numbered =
    layout === 'report' || layout === 'book' ? `@bottom-right{content:${folio};font:9pt ${MING};color:${GREY}}` : '';
  return `@page ${name}{size:${paper[0]}mm ${paper[1]}mm;margin:${margins};${numbered}}
.${name}{page:${name}}
@media screen{.${name}{width:${paper[0]}mm;min-height:${paper[1]}mm;padding:${margins}}}`;
}

const FIXED = `*{box-sizing:border-box}
html{color-scheme:light;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{margin:0;color:${INK};line-break:strict;overflow-wrap:break-word}
section+section{break-before:page}
p,h1,h2,h3,h4,h5,td,th{white-space:pre-line}
a{color:inherit;text-decoration:none}
small{font-size:${QUIET_SCALE}em;color:${GREY}}
table{width:100%;margin-bottom:${AFTER_TABLE}pt;border-collapse:collapse}
td,th{vertical-align:top;text-align:left}
tr{break-inside:avoid}
.page,.page>*>tr>td{margin:0;padding:0;white-space:normal}
.page{table-layout:fixed}
.page>tbody>tr,tr.long{break-inside:auto}
.page>tfoot .footer{margin-top:8pt}
tr.heads{break-after:avoid}
tr.heads th{font-weight:400}
:is(.grid,.form) :is(td,th){border:.5pt solid}
.grid thead th{background:${SHADE};text-align:center;vertical-align:middle;word-break:keep-all}
.ruled :is(td,th){border-bottom:.3pt solid ${HAIRLINE}}
.ruled thead th{border-bottom:.6pt solid}
.shaded{background:${SHADE}}
td.right{text-align:right}
td.center{text-align:center}
td.whole{white-space:pre}
td.wraps{overflow-wrap:anywhere}
.marker{display:inline-block;width:${LIST_INDENT}pt;margin-left:-${LIST_INDENT}pt;padding-right:5pt;text-align:right;white-space:nowrap}
.chapter:first-child{margin-top:0}
.entries a{display:block}
.labels{position:relative;display:grid}
.labels>div{display:grid;grid-auto-rows:1fr;align-items:center;justify-content:center;min-height:0;padding:3pt 0;line-height:1}
.labels>div:not(:empty){outline:.3pt solid ${HAIRLINE}}
.labels p{display:flex;justify-content:space-between;margin:0;white-space:pre}
.labels h1{margin:0;font:inherit}
.labels>footer{position:absolute;right:0;padding:0 10pt 0 6pt;font-size:${IMPRINT_SIZE}pt;line-height:1.5;color:${GREY};white-space:pre-line}
@media screen{html{background:#d9d7d2}section{margin:16px auto;background:#fff;box-shadow:0 1px 6px #0004}}`;

export function stylesheet(sections: readonly Section[], classes: Classes, words: Translator): string {
  return [
    `body{font-family:${words.language === 'zh' ? MING : WESTERN}}`,
    ...Object.entries(STYLES).map(styleRule),
    FIXED,
    ...Object.entries(CELLS).map(
      ([look, { x, y, leading }]) => `.${look} :is(td,th){padding:${y}pt ${x}pt;line-height:${leading}}`,
    ),
    ...new Set(sections.map((section) => paperRule(section, words))),
    String(classes),
  ].join('\n');
}
