// Sets one label. What is too long is set smaller, and then runs on to the next label: nothing is cut off.
import type { LabelSheet } from '../../../core/schemes/report.ts';
import { shorten } from '../../../core/text/shorten.ts';
import type { FittedLabel } from '../document.ts';
import type { ReportJob } from '../job.ts';
import { LABEL_LEADING } from '../styles.ts';
import { wrap, type WrappedLine } from '../fonts/wrap.ts';

/** The room on a label, in points, and its usual type size. */
export interface LabelFrame {
  readonly sheet: LabelSheet;
  readonly size: number;
  readonly width: number;
  readonly height: number;
}

type Words = Readonly<Record<'number' | 'summary' | 'date', string>>;
type Rows = FittedLabel['rows'][number][];

const SMALLEST = 7;
/** One day, in ems. */
const USUAL_DATE = 6;

function linesAt(
  size: number,
  words: Words,
  frame: LabelFrame,
  { fontResolver }: ReportJob,
): Record<keyof Words, WrappedLine[]> {
  const set = (text: string, width: number): WrappedLine[] =>
    text === '' ? [] : wrap(text, width, { size }, fontResolver);
  const measure = size === frame.size ? (frame.sheet.width * size) / 2 : frame.width;
  return {
    number: set(words.number, frame.width),
    summary: set(words.summary, measure),
    date: set(words.date, frame.width),
  };
}

const roomAt = (size: number, frame: LabelFrame): number =>
  Math.max(frame.sheet.lines, size === frame.size ? 0 : Math.floor(frame.height / (size * LABEL_LEADING)));

function rowsAt(size: number, words: Words, frame: LabelFrame, job: ReportJob): Rows | undefined {
  const { number, summary, date } = linesAt(size, words, frame, job);
  const lines = [...number, ...summary];
  const room = roomAt(size, frame);
  const rows: Rows = lines.map(({ text }) => [text]);
  const spare = room - lines.length - date.length;
  if (spare >= 0)
    return [
      ...rows,
      ...Array.from({ length: spare }, () => [''] as const),
      ...date.map(({ text }) => ['', text] as const),
    ];
  const [only] = date;
  if (!only || date.length > 1 || lines.length > room || (frame.sheet.hasOwnDateLine && size === frame.size))
    return undefined;
  // The date ends the last line. A range of dates, which would crowd out the summary, may stand beside the number.
  const places = only.width > USUAL_DATE * size ? [lines.length - 1, 0] : [lines.length - 1];
  const at = places.find((place) => (lines[place]?.width ?? 0) + size / 2 + only.width <= frame.width);
  return at === undefined ? undefined : rows.with(at, [lines[at]?.text ?? '', only.text]);
}

export function fitLabel(words: Words, frame: LabelFrame, job: ReportJob): FittedLabel[] {
  const size = Math.min(SMALLEST, frame.size);
  for (let tried = frame.size; tried >= size; tried--) {
    const rows = rowsAt(tried, words, frame, job);
    if (rows) return [{ size: tried, rows }];
  }
  const { number, summary, date } = linesAt(size, words, frame, job);
  const rest: Rows = [
    ...[...number, ...summary].map(({ text }) => [text] as const),
    ...date.map(({ text }) => ['', text] as const),
  ];
  const room = roomAt(size, frame);
  const labels = [{ size, rows: rest.splice(0, room) }];
  const again = shorten(words.number, 24) + job.words.say('report.continued');
  while (rest.length > 0) labels.push({ size, rows: [[again], ...rest.splice(0, room - 1)] });
  return labels;
}
