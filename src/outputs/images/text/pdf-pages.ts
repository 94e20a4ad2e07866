// A PDF's text layer and the pictures of its pages, through PDFium.
import { readFileSync } from 'node:fs';
import { PDFiumLibrary, type PDFiumDocument } from '@hyzyla/pdfium';
import sharp from 'sharp';
import { message } from '../../../i18n/message.ts';
import type { MasterPage } from '../derive.ts';
import { BadMaster } from '../recipe.ts';
import { plainPage, type ReadPage } from './page-text.ts';

/** What PDFium gives for a hyphen at the end of a line. */
// eslint-disable-next-line no-control-regex
const LINE_HYPHEN = /[\x02\uFFFE]/g;

function reading<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new BadMaster(message('scan.corrupt'), { cause });
  }
}

export class PdfPages {
  readonly #document: PDFiumDocument;

  private constructor(document: PDFiumDocument) {
    this.#document = document;
  }

  /** Each has a library of its own, whose memory goes with it. */
  static async open(path: string): Promise<PdfPages> {
    const bytes = readFileSync(path);
    const library = await PDFiumLibrary.init();
    try {
      return new PdfPages(await library.loadDocument(bytes));
    } catch (cause) {
      throw new BadMaster(message(/password/i.test(String(cause)) ? 'scan.hasPassword' : 'scan.corrupt'), { cause });
    }
  }

  texts(): ReadPage[] {
    return Array.from({ length: this.#document.getPageCount() }, (_, at) =>
      plainPage(reading(() => this.#document.getPage(at).getText()).replace(LINE_HYPHEN, '-\n')),
    );
  }

  /** `scaleFor` is given the page's longer side, in points. */
  async picture(at: number, scaleFor: (longest: number) => number): Promise<MasterPage> {
    const page = reading(() => this.#document.getPage(at));
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const scale = scaleFor(Math.max(originalWidth, originalHeight));
    const { data, width, height } = await page.render({ scale, render: 'bitmap' }).catch((cause: unknown) => {
      throw new BadMaster(message('scan.corrupt'), { cause });
    });
    return { size: [width, height], open: () => sharp(data, { raw: { width, height, channels: 4 } }) };
  }
}
