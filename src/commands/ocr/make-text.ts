// `fondsite ocr`: makes the text of each scan that has none.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { iso6392 } from 'iso-639-2';
import pLimit from 'p-limit';
import { kindOf } from '../../core/catalogue/scans/formats.ts';
import { hasErrors, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { baseLanguage, languageKey } from '../../i18n/languages.ts';
import { message } from '../../i18n/message.ts';
import { BadMaster } from '../../outputs/images/recipe.ts';
import { readCatalogue } from '../../storage/read/catalogue.ts';
import { reportLfsPointers } from '../../storage/read/scans.ts';
import { cacheFor, type CacheOptions } from '../build-site/write-images.ts';
import { ScanReader } from './scan-reader.ts';
import { readingsFor, type Direction } from './tesseract.ts';

export interface OcrOptions extends Pick<CacheOptions, 'cache' | 'scans' | 'progress'> {
  /** Tesseract's names, joined by `+`. Without it, the catalogue's language. */
  readonly language?: string;
  readonly direction?: Direction;
}

export interface OcrResult {
  readonly problems: readonly Problem[];
  /** How many scans got their text, and how many had it already. */
  readonly made: number;
  readonly kept: number;
}

const CHINESE: Readonly<Record<string, string>> = { zh: 'chi_tra', 'zh-Hans': 'chi_sim' };

function tesseractName(tag: string): string {
  const entry = iso6392.find(({ iso6391 }) => iso6391 === baseLanguage(tag.toLowerCase()));
  return CHINESE[languageKey(tag)] ?? entry?.iso6392T ?? entry?.iso6392B ?? tag;
}

/** Restricted scans are read too. Their text is as restricted as they are. */
export async function makeText(root: string, options: OcrOptions = {}): Promise<OcrResult> {
  const { progress = noProgress, direction = 'auto' } = options;
  const cache = cacheFor(root, options);
  const { catalogue, scans, problems: found } = readCatalogue(root, progress, options.scans);
  const { settings, claims, scanTexts } = catalogue;
  const problems = found.filter(({ severity }) => severity === 'error');
  if (settings.images?.text === false) throw new Refusal('input', message('refusal.textIsOff'));
  const readings = readingsFor((options.language ?? tesseractName(settings.language)).split(/[+,]/), direction);
  const claimed = new Set([...claims.values()].flat().flatMap(({ pages }) => pages));
  const all = [...claimed].filter((path) => ['image', 'pdf'].includes(kindOf(path)));
  reportLfsPointers(
    scans,
    all.filter((path) => !scanTexts.has(path)),
    problems,
  );
  if (!scans || hasErrors(problems)) return { problems, made: 0, kept: 0 };
  cache.prepare();
  const reader = new ScanReader(readings, cache);
  const waiting: string[] = [];
  for (const path of all) {
    const text = scanTexts.get(path)?.path;
    if (text === undefined || (await reader.isOutdated(join(scans.path, text), join(scans.path, path))))
      waiting.push(path);
  }
  let made = 0;
  let done = 0;
  const advance = (share: number): void => {
    done += share;
    progress(
      message('progress.readingText'),
      Math.min(Math.floor(done * 100), waiting.length * 100),
      waiting.length * 100,
    );
  };
  await pLimit(availableParallelism()).map(waiting, async (path) => {
    let left = 1;
    try {
      const isWritten = await reader.write(join(scans.path, path), (share) => {
        left -= share;
        advance(share);
      });
      if (isWritten) made++;
    } catch (cause) {
      if (!(cause instanceof BadMaster)) throw cause;
      reporter(problems, `${scans.shown}/${path}`)(warning('bad-scan', { reason: cause.reason }), 1);
    }
    advance(Math.max(0, left));
  });
  return { problems, made, kept: all.length - made - problems.length };
}
