// Which file in the scans folder holds the text of which scan.
import { anyOf } from '../../../i18n/message.ts';
import { warning, type Fault } from '../../problems/problem.ts';
import { groupBy } from '../../text/group-by.ts';
import { kindOf, rankOf, withoutExtension } from './formats.ts';

/** The best first: those with the places of their words. */
const ENDINGS = ['.alto.xml', '.page.xml', '.hocr.html', '.alto', '.xml', '.hocr', '.html', '.htm', '.vtt', '.txt'];

/** A folder that only sorts files by their format, as `ALTO/` beside `TIFF/` does. */
const FORMAT_FOLDER =
  /(?<=^|\/)(?:alto|h?ocr|page(?:-?xml)?|xml|te?xt|fulltext|vtt|tiff?|jpe?g|png|pdf|images?|masters?)\//g;

const keyOf = (path: string): string => path.normalize('NFC').toLowerCase();
const rankOfText = (path: string): number => ENDINGS.findIndex((ending) => keyOf(path).endsWith(ending));

export const isTextFile = (path: string): boolean => rankOfText(path) >= 0 && !/(^|\/)readme\b[^/]*$/i.test(path);

export function markupKindOf(text: string): 'alto' | 'page' | 'hocr' | undefined {
  if (/<(?:\w+:)?alto[\s>]/i.test(text)) return 'alto';
  if (/<(?:\w+:)?PcGts[\s>]/.test(text)) return 'page';
  return /ocr_page|ocr-system/.test(text) ? 'hocr' : undefined;
}

const isRecording = (scan: string): boolean => ['audio', 'video'].includes(kindOf(scan));

export interface ScanText {
  readonly path: string;
  /** Every scan that it may be the text of, such as one page in two formats. Restricting any restricts it. */
  readonly scans: readonly string[];
}

/** By the scan's path. */
export type ScanTexts = ReadonlyMap<string, ScanText>;

/** `1.jpg` has its text in `1.txt` or `1.jpg.txt`, in its own folder or in one that is named for a format. */
export function matchTexts(
  scans: readonly string[],
  texts: readonly string[],
  report: (path: string, fault: Fault) => void,
): ScanTexts {
  const found = new Map<string, ScanText>();
  if (texts.length === 0) return found;
  const names = scans.flatMap((scan) => [keyOf(scan), keyOf(withoutExtension(scan))].map((name) => ({ name, scan })));
  const beside = groupBy(names, ({ name }) => name);
  const nearby = groupBy(names, ({ name }) => name.replace(FORMAT_FOLDER, ''));
  for (const path of texts.toSorted((a, b) => rankOfText(a) - rankOfText(b))) {
    const ending = ENDINGS[rankOfText(path)] ?? '';
    const name = keyOf(path).slice(0, -ending.length);
    const scansFor = (wanted: string): string[] =>
      (beside.get(wanted) ?? nearby.get(wanted.replace(FORMAT_FOLDER, '')) ?? [])
        .map(({ scan }) => scan)
        .filter((scan) => (ending === '.vtt' ? isRecording(scan) : ending === '.txt' || !isRecording(scan)));
    // Captions often carry their language: `talk.en.vtt`.
    const mayHaveLanguage = ending === '.vtt' && rankOf(name) < 0 && scansFor(name).length === 0;
    const meant = scansFor(mayHaveLanguage ? name.replace(/\.[a-z]{2,3}(-\w+)*$/, '') : name);
    if (meant.length === 0) report(path, warning('unclaimed-text'));
    else if (meant.some(isRecording) && !meant.every(isRecording))
      report(path, warning('ambiguous-text', { rivals: anyOf(meant) }));
    else for (const scan of meant) if (!found.has(scan)) found.set(scan, { path, scans: meant });
  }
  return found;
}
