// Reads a scan's pages on all cores, and writes hOCR beside it. That file appears whole or not at all, and the pages
// of a volume are kept in the cache meanwhile, so a run that was killed goes on where it stopped.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { kindOf } from '../../core/catalogue/scans/formats.ts';
import { keyFor, type ImageCache } from '../../outputs/images/cache.ts';
import { checksumOf, Checksums, stampOf } from '../../outputs/images/checksums.ts';
import { decoding, pagesOfMaster, type MasterPage } from '../../outputs/images/derive.ts';
import { PdfPages } from '../../outputs/images/text/pdf-pages.ts';
import { stampedChecksum } from '../../outputs/images/text/scan-stamp.ts';
import { BLANK_PAGE, hocrDocument, recognise, type Reading } from './tesseract.ts';

/** 300 dots to the inch, where a point is a 72nd. */
const PDF_SCALE = 300 / 72;
const LONGEST_SIDE = 7000;
const PAGE_FILE = 'page.hocr';

/** Undefined for a page of a PDF that has text of its own. */
async function pagesToRead(master: string): Promise<((() => Promise<MasterPage>) | undefined)[]> {
  if (kindOf(master) !== 'pdf') return (await pagesOfMaster(master)).map((page) => async () => page);
  const pdf = await PdfPages.open(master);
  const scaleFor = (longest: number): number => Math.min(PDF_SCALE, LONGEST_SIDE / longest);
  return pdf.texts().map(({ text }, at) => (text === '' ? () => pdf.picture(at, scaleFor) : undefined));
}

async function readPage(page: MasterPage, readings: readonly Reading[]): Promise<string> {
  const upright = page.open().autoOrient().flatten({ background: 'white' }).greyscale();
  const fitted = upright.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
  return recognise(await decoding(fitted.png({ compressionLevel: 1 }).toBuffer()), readings);
}

export class ScanReader {
  readonly #readings: readonly Reading[];
  readonly #cache: ImageCache;
  readonly #checksums: Checksums;
  readonly #limit = pLimit(availableParallelism());

  constructor(readings: readonly Reading[], cache: ImageCache) {
    this.#readings = readings;
    this.#cache = cache;
    this.#checksums = new Checksums(cache.path);
  }

  async #checksumOf(master: string): Promise<string> {
    const stamp = stampOf(master);
    const checksum = this.#checksums.get(stamp) ?? (await checksumOf(master));
    this.#checksums.add(stamp, checksum);
    return checksum;
  }

  /** Whether an earlier run made this text, from another scan than is there now. */
  async isOutdated(text: string, master: string): Promise<boolean> {
    const readFrom = text === `${master}.hocr` ? stampedChecksum(text) : undefined;
    return readFrom !== undefined && readFrom !== (await this.#checksumOf(master));
  }

  async #remembered(key: string, read: () => Promise<string>): Promise<string> {
    await this.#cache.obtain(key, async (folder) => {
      writeFileSync(join(folder, PAGE_FILE), await read());
      return {};
    });
    return readFileSync(join(this.#cache.folderOf(key), PAGE_FILE), 'utf8');
  }

  /** False if it needed no text. `onPage` is given the share of the scan that was just done. */
  async write(master: string, onPage: (share: number) => void): Promise<boolean> {
    const checksum = await this.#checksumOf(master);
    const pages = await pagesToRead(master);
    const reading = pages.map((open, at) =>
      this.#limit(async () => {
        if (!open) return BLANK_PAGE;
        const read = async (): Promise<string> => readPage(await open(), this.#readings);
        const hocr = await (pages.length === 1
          ? read()
          : this.#remembered(keyFor('ocr', checksum, at, this.#readings), read));
        onPage(1 / pages.length);
        return hocr;
      }),
    );
    const read = await Promise.all(reading);
    if (!pages.some(Boolean)) return false;
    // With the scan's whole name, it can be the text of no other file.
    const draft = join(dirname(master), `.${basename(master)}.part`);
    writeFileSync(draft, hocrDocument(read, checksum));
    renameSync(draft, `${master}.hocr`);
    return true;
  }
}
