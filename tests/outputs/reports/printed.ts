// Makes reports from a catalogue that is read once, and reads them back with PDF.js, which shares no code with the writer.
import { parse } from 'csv-parse/sync';
import { getDocumentProxy } from 'unpdf';
import { readView } from '../../../src/commands/read-view.ts';
import { makeReport } from '../../../src/outputs/reports/make-report.ts';
import { unguarded } from '../../../src/core/text/csv-line.ts';
import { scratch } from '../../support/files.ts';

export const MM = 72 / 25.4;
export const A4 = [210, 297];

/** Without its spaces, which a reader of PDF guesses at. */
export const solid = (text) => text.replace(/\s/g, '');

/** `x` and `y` are in points from the top left corner, to where the text stands. */
export async function readPdf(bytes) {
  const document = await getDocumentProxy(new Uint8Array(bytes), {
    useSystemFonts: false,
    fontExtraProperties: true,
    verbosity: 0,
  });
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const [, , width, height] = page.view;
    const items = (await page.getTextContent({ disableNormalization: true })).items
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, transform: [size, , , , x, y], width, fontName }) => ({
        str,
        size,
        x,
        y: height - y,
        width,
        fontName,
      }));
    pages.push({
      items,
      size: [width, height].map((points) => Math.round(points / MM)),
      text: solid(items.map(({ str }) => str).join('')),
      /** The pieces in which some text is set. */
      find(wanted) {
        const letters = items.flatMap((item) =>
          solid(item.str)
            .split('')
            .map(() => item),
        );
        const at = this.text.indexOf(wanted);
        if (at < 0) throw new Error(`"${wanted}" is not in: ${this.text}`);
        return [...new Set(letters.slice(at, at + wanted.length))];
      },
      async fontOf({ fontName }) {
        await page.getOperatorList();
        const font = await new Promise((resolve) => page.commonObjs.get(fontName, resolve));
        return font.missingFile ? 'not embedded' : font.name.replace(/^\w+\+/, '');
      },
    });
  }
  return { document, pages, text: pages.map(({ text }) => text).join('') };
}

/** Every report is made as on a machine with no fonts. */
export function reportsOn(root, audience = 'staff') {
  const { context, problems } = readView(root, { audience });
  if (!context) throw new Error(JSON.stringify(problems.filter(({ severity }) => severity === 'error')));
  const usual = { user: '館員', time: new Date(2002, 3, 4), fonts: scratch() };
  const make = (name, format, options = {}) => makeReport(context.view, { ...usual, name, format, ...options });
  return {
    make,
    view: context.view,
    async pdf(name, options) {
      const made = await make(name, 'pdf', options);
      return { ...made, ...(await readPdf(made.bytes)) };
    },
    async rows(name, options) {
      const { bytes } = await make(name, 'csv', options);
      return parse(Buffer.from(bytes), { bom: true }).map((row) => row.map(unguarded));
    },
  };
}

/** Text that lies off the paper's printable part, or on top of other text. */
export function faultsOfLayout({ pages }) {
  return pages.flatMap(({ items, size: [width, height] }) =>
    items
      .filter(
        (item) =>
          item.x < 4 * MM ||
          item.x + item.width > (width - 4) * MM ||
          item.y > (height - 4) * MM ||
          items.some(
            (other) =>
              other !== item &&
              Math.abs(other.y - item.y) < 5 &&
              other.x >= item.x &&
              other.x < item.x + item.width - 0.5,
          ),
      )
      .map(({ str }) => str),
  );
}
