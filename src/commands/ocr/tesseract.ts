// Runs Tesseract on one page.
import { execFile, spawnSync } from 'node:child_process';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { BadMaster } from '../../outputs/images/recipe.ts';
import { scanStamp } from '../../outputs/images/text/scan-stamp.ts';

export type Direction = 'auto' | 'horizontal' | 'vertical';

/** One way to read a page: Tesseract's languages, and its mode of page segmentation. */
export type Reading = readonly [languages: string, mode: string];

const program = (): string => process.env['FONDSITE_TESSERACT'] || 'tesseract';
const ANY_LAYOUT = '3';
const VERTICAL_BLOCK = '5';
const HAS_VERTICAL_MODEL = /^(chi_tra|chi_sim|jpn|kor)$/;
/** A word counts from this confidence. */
const LIKELY = 60;
/** With this share of likely letters, no other reading is tried. */
const SURE_SHARE = 0.85;
/** Fewer likely letters are what Tesseract sees in a photograph. */
const FEWEST_LETTERS = 3;
const LEAST_SHARE = 0.4;
const LARGEST_OUTPUT = 1 << 28;

function installedLanguages(): string[] {
  const { stdout, status } = spawnSync(program(), ['--list-langs'], { encoding: 'utf8' });
  if (status !== 0) throw new Refusal('input', message('refusal.noTesseract'));
  return stdout.split(/\r?\n/).slice(1);
}

export function readingsFor(languages: readonly string[], direction: Direction): Reading[] {
  const isVertical = (language: string): boolean => language.endsWith('_vert');
  const upright = languages
    .map((language) => (HAS_VERTICAL_MODEL.test(language) ? `${language}_vert` : language))
    .filter(isVertical);
  const across = languages.filter((language) => !isVertical(language));
  const horizontal: Reading[] = across.length > 0 && direction !== 'vertical' ? [[across.join('+'), ANY_LAYOUT]] : [];
  // Each mode fails on pages that the other reads.
  const vertical = [ANY_LAYOUT, VERTICAL_BLOCK].map((mode): Reading => [upright.join('+'), mode]);
  if (direction === 'vertical' && upright.length === 0)
    throw new Refusal('call', message('refusal.notVertical', { languages: languages.join('+') }));
  const triesVertical = upright.length > 0 && (direction !== 'horizontal' || across.length === 0);
  const wanted = [...(triesVertical ? vertical : []), ...horizontal];
  const installed = installedLanguages();
  const missing = [...new Set(wanted.flatMap(([names]) => names.split('+')))].filter(
    (name) => !installed.includes(name),
  );
  if (missing.length === 0) return wanted;
  const packages = missing.map((name) => `tesseract-ocr-${name.replaceAll('_', '-').toLowerCase()}`);
  throw new Refusal(
    'input',
    message('refusal.noTesseractLanguage', { missing: missing.join(', '), packages: packages.join(' ') }),
  );
}

function run(image: Uint8Array, [languages, mode]: Reading): Promise<string> {
  return new Promise((resolve, reject) => {
    const args = ['stdin', 'stdout', '-l', languages, '--psm', mode, '-c', 'tessedit_create_hocr=1'];
    // Its own threads only get in each other's way when every core has a page.
    const options = { env: { ...process.env, OMP_THREAD_LIMIT: '1' }, maxBuffer: LARGEST_OUTPUT };
    const child = execFile(program(), args, options, (failure, hocr, said) => {
      if (failure)
        reject(
          new BadMaster(message('scan.ocrFailed', { said: said.trim().split('\n').at(-1) || failure.signal || '' })),
        );
      else resolve(hocr);
    });
    child.stdin?.on('error', () => {}).end(image);
  });
}

function countLetters(hocr: string): { all: number; likely: number } {
  let all = 0;
  let likely = 0;
  for (const [, confidence, word = ''] of hocr.matchAll(/x_wconf (\d+)[^>]*>([^<]*)/g)) {
    const letters = word.replace(/&#?\w+;/g, '').match(/[\p{L}\p{N}]/gu)?.length ?? 0;
    all += letters;
    if (Number(confidence) >= LIKELY) likely += letters;
  }
  return { all, likely };
}

/** Gives the page's element of hOCR, in the reading with the most likely letters, less the unlikely ones. */
export async function recognise(image: Uint8Array, readings: readonly Reading[]): Promise<string> {
  let best = { hocr: '', score: -Infinity };
  for (const reading of readings) {
    const hocr = await run(image, reading);
    const { all, likely } = countLetters(hocr);
    if (likely < Math.max(FEWEST_LETTERS, all * LEAST_SHARE)) continue;
    const score = likely - (all - likely) / 2;
    if (score > best.score) best = { hocr, score };
    if (likely >= all * SURE_SHARE) break;
  }
  return /<body>(.*)<\/body>/s.exec(best.hocr)?.[1]?.trim() || BLANK_PAGE;
}

export const BLANK_PAGE = "<div class='ocr_page'></div>";

export const hocrDocument = (pages: readonly string[], checksum: string): string =>
  `<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="http://www.w3.org/1999/xhtml">
<head><title></title><meta name='ocr-system' content='tesseract'/>${scanStamp(checksum)}</head>
<body>
${pages.join('\n')}
</body>
</html>
`;
