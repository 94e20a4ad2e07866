// Breaks text into lines by Unicode's rules, which keep a Chinese comma from starting one.
import { LineBreaker } from 'linebreak';
import { plain, textRunsOf, type TextRun, type Text } from '../document.ts';
import { QUIET_SCALE, SHIFT_SCALE, type TypeStyle } from '../styles.ts';
import type { StyledFont, Glyph, FontResolver } from './font-resolver.ts';

/** Characters in one font and one run. */
export interface Piece {
  readonly styledFont: StyledFont;
  readonly run: TextRun;
  readonly size: number;
  readonly x: number;
  readonly text: string;
  readonly width: number;
}

export interface WrappedLine {
  /** As it was written, where the pieces may have stand-ins. */
  readonly text: string;
  readonly pieces: readonly Piece[];
  readonly width: number;
  /** The characters that no font has. */
  readonly missing?: readonly string[];
}

interface Letter {
  readonly character: string;
  readonly sort: Glyph;
  readonly run: TextRun;
  readonly size: number;
}

/** A tolerance for rounding errors in sums of widths. */
const TOLERANCE = 0.01;

const widthOf = ({ sort, size }: Letter): number => sort.width * size;
const isSpace = (letter: Letter | undefined): boolean => letter?.character === ' ' || letter?.character === '\n';

/** Fonts have é, and seldom an accent by itself. Chinese is left alone, since NFC would swap some of its characters. */
const composed = (text: string): string => text.replace(/[^\p{sc=Han}\p{M}]\p{M}+/gu, (letter) => letter.normalize());

function lettersOf(text: Text, style: TypeStyle, fontResolver: FontResolver): Letter[] {
  const letters: Letter[] = [];
  const kai = style.kai && fontResolver.hasKaiFor(plain(text));
  for (const run of textRunsOf(text)) {
    const isChinese = /\p{sc=Han}/u.test(run.text);
    const glyphFinder = fontResolver.glyphFinder({ kai, bold: style.bold ?? run.bold, italic: run.italic, isChinese });
    const size = style.size * (run.quiet ? QUIET_SCALE : 1) * (run.shift ? SHIFT_SCALE : 1);
    for (const character of composed(run.text)) letters.push({ character, sort: glyphFinder(character), run, size });
  }
  return letters;
}

/** A variation selector belongs to the character before it, in whatever font that is. */
const isUnseen = ({ sort }: Letter): boolean => sort.width === 0 && /^\p{Variation_Selector}?$/u.test(sort.text);

/** Texts are joined once: a string that grew a character at a time would keep every step, for every line of a book. */
function lineOf(all: readonly Letter[]): WrappedLine {
  const letters = all.slice(0, all.findLastIndex((one) => !isSpace(one)) + 1);
  const pieces: Piece[] = [];
  let start = 0;
  let x = 0;
  for (let end = 1; end <= letters.length; end++) {
    const first = letters[start];
    const next = letters[end];
    if (
      !first ||
      (next && (isUnseen(next) || (next.sort.styledFont === first.sort.styledFont && next.run === first.run)))
    )
      continue;
    const own = letters.slice(start, end);
    const width = own.reduce((sum, letter) => sum + widthOf(letter), 0);
    const text = own.map(({ sort }) => sort.text).join('');
    pieces.push({ styledFont: first.sort.styledFont, run: first.run, size: first.size, x, text, width });
    start = end;
    x = x + width;
  }
  const missing = letters.filter(({ sort }) => sort.isMissing).map(({ character }) => character);
  const text = letters.map(({ character }) => character).join('');
  // A copy of an array has no spare capacity, which saves memory.
  return { text, pieces: pieces.slice(), width: x, missing: missing.length > 0 ? missing : undefined };
}

/** There is always a line. A word that is wider than the measure is broken, so nothing overruns. */
export function wrap(text: Text, measure: number, style: TypeStyle, fontResolver: FontResolver): WrappedLine[] {
  const letters = lettersOf(text, style, fontResolver);
  const whole = letters.map(({ character }) => character).join('');
  const total = letters.reduce((sum, letter) => sum + widthOf(letter), 0);
  if (total <= measure + TOLERANCE && !whole.includes('\n')) return [lineOf(letters)];
  const breaks = new Set<number>();
  for (const { position } of new LineBreaker(whole)) breaks.add(position);
  const lines: WrappedLine[] = [];
  let start = 0;
  let lastBreak = 0;
  let width = 0;
  let offset = 0;
  const endLine = (end: number): void => {
    lines.push(lineOf(letters.slice(start, end)));
    start = end;
    lastBreak = end;
  };
  letters.forEach((letter, at) => {
    if (breaks.has(offset)) lastBreak = at;
    offset += letter.character.length;
    while (!isSpace(letter) && at > start && width + widthOf(letter) > measure + TOLERANCE) {
      endLine(lastBreak > start ? lastBreak : at);
      width = letters.slice(start, at).reduce((sum, one) => sum + widthOf(one), 0);
    }
    width += widthOf(letter);
    if (letter.character !== '\n') return;
    endLine(at + 1);
    width = 0;
  });
  if (start < letters.length || lines.length === 0) endLine(letters.length);
  return lines;
}

/** The width of its longest line, if it were not wrapped. */
export function naturalWidth(text: Text, style: TypeStyle, fontResolver: FontResolver): number {
  let widest = 0;
  let width = 0;
  for (const letter of lettersOf(text, style, fontResolver)) {
    width = letter.character === '\n' ? 0 : width + widthOf(letter);
    widest = Math.max(widest, width);
  }
  return widest;
}
