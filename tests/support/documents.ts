// The text of documents in each format. A page is 1,000 units square, and its words stand in one row of boxes.
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { escapeMarkup } from '../../src/core/text/escape.ts';

/** `write` is given each line's words, with their edges. */
function linesOf(lines, write) {
  const placed = (line, row) =>
    line.split(' ').map((word, at) => ({
      word: escapeMarkup(word),
      left: at * 100,
      top: row * 100,
      right: at * 100 + 80,
      bottom: row * 100 + 50,
    }));
  return lines.map((line, row) => write(placed(line, row))).join('\n');
}

const altoWord = ({ word, left, top }) =>
  `<String CONTENT="${word}" HPOS="${left}" VPOS="${top}" WIDTH="80" HEIGHT="50"/>`;

export const alto = (...pages) => `<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout>
${pages.map((lines) => `<Page WIDTH="1000" HEIGHT="1000"><PrintSpace><TextBlock>${linesOf(lines, (words) => `<TextLine>${words.map(altoWord).join('<SP/>')}</TextLine>`)}</TextBlock></PrintSpace></Page>`).join('')}
</Layout></alto>
`;

const hocrWord = ({ word, left, top, right, bottom }) =>
  `<span class='ocrx_word' title='bbox ${left} ${top} ${right} ${bottom}; x_wconf 90'>${word}</span>`;

export const hocr = (lines) => `<!DOCTYPE html>
<html><head><meta charset="utf-8"><meta name='ocr-system' content='test'></head><body>
<div class='ocr_page' title='image "x"; bbox 0 0 1000 1000'><p class='ocr_par'>
${linesOf(lines, (words) => `<span class='ocr_line'>${words.map(hocrWord).join(' ')}</span>`)}
</p></div></body></html>
`;

const textEquiv = (text) => `<TextEquiv><Unicode>${text}</Unicode></TextEquiv>`;
const pageWord = ({ word, left, top, right, bottom }) =>
  `<Word><Coords points="${left},${top} ${right},${top} ${right},${bottom}"/>${textEquiv(word)}</Word>`;

export const pageXml = (lines) => `<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Page imageWidth="1000" imageHeight="1000"><TextRegion id="r1">
${linesOf(lines, (words) => `<TextLine>${words.map(pageWord).join('')}${textEquiv(words.map(({ word }) => word).join(' '))}</TextLine>`)}
</TextRegion></Page></PcGts>
`;

/** A page is a text, or a picture with no text layer. */
export function pdfOf(pages, options = {}) {
  const document = new PDFDocument({ autoFirstPage: false, ...options });
  for (const page of pages) {
    document.addPage();
    if (typeof page === 'string') document.fillColor('red').fontSize(24).text(page);
    else document.image(page, 0, 0, { width: 612 });
  }
  document.end();
  return buffer(document);
}
