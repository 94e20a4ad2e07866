// Invented pages: writing in columns on ruled paper.
import { box, draw } from '../../lib/outputs/images/lettering.js';

export const PAGE = { width: 1240, height: 1754 } as const;
const COLUMNS = 9;
const ROWS = 18;
const STEP = 76;

/** Text as SVG outlines, centred on a point. */
export async function label(text: string, x: number, y: number, size: number, colour: string): Promise<string> {
  const width = [...text].length * size * 1.2;
  const height = size * 1.6;
  const style = { width, height, justifyContent: 'center', alignItems: 'center', fontSize: size, color: colour };
  const { svg } = await draw(box(style, text), width, height);
  const outlines = svg.match(/<path[^>]*>/g)?.join('') ?? '';
  return `<g transform="translate(${x - width / 2} ${y - height / 2})">${outlines}</g>`;
}

export async function pageOf(paragraphs: readonly string[], hasSeal: boolean): Promise<string> {
  const columns = paragraphs.flatMap((text) => text.match(new RegExp(`.{1,${ROWS}}`, 'gu')) ?? []);
  const left = 125;
  const top = 170;
  const gap = 110;
  const pieces: string[] = [];
  for (const [column, text] of columns.entries())
    for (const [row, character] of [...text].entries())
      pieces.push(await label(character, left + (COLUMNS - column - 0.5) * gap, top + 60 + row * STEP, 62, '#26221d'));
  for (const [at, character] of hasSeal ? [...'虛構示範'].entries() : [])
    pieces.push(await label(character, 345 - Math.floor(at / 2) * 90, 1335 + (at % 2) * 90, 80, '#b23a2c'));
  const rules = Array.from({ length: COLUMNS - 1 }, (_, at) => `M${left + (at + 1) * gap} ${top}v1420`).join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE.width}" height="${PAGE.height}">
<radialGradient id="age" r="0.75"><stop offset="0.5" stop-color="#f1e8d2"/><stop offset="1" stop-color="#dfcfa8"/></radialGradient>
<rect width="100%" height="100%" fill="url(#age)"/>
<g fill="none" stroke="#b8584a"><path d="${rules}" stroke-width="2"/><rect x="${left}" y="${top}" width="${COLUMNS * gap}" height="1420" stroke-width="7"/>
${hasSeal ? '<rect x="195" y="1278" width="210" height="210" rx="10" stroke="#b23a2c" stroke-width="9"/>' : ''}</g>${pieces.join('')}</svg>`;
}
