import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchTexts } from '../../../src/core/catalogue/scans/texts.ts';
import { readScanText } from '../../../src/outputs/images/text/read-text.ts';
import { withLines } from '../../../src/view/document-text.ts';
import { alto, hocr, pageXml } from '../../support/documents.ts';
import { inEnglish } from '../../support/words.ts';

const read = (name, content) => readScanText(name, Buffer.from(content));
const searchable = ({ text }) => text.replace(/[\u200B\u00AD]/g, '');

function faultOf(name, content) {
  try {
    read(name, content);
  } catch ({ reason }) {
    return inEnglish(reason);
  }
}

test.each([
  ['ALTO', alto],
  ['hOCR', hocr],
  ['PAGE XML', pageXml],
])('%s gives back any words, each with its place', async (_, write) => {
  const word = fc
    .array(fc.constantFrom('a', 'É', '&', '<', '"', "'", '0', '𐐷', '&amp;'), { minLength: 1 })
    .map((parts) => parts.join(''));
  const line = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => words.join(' '));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
    const [{ text, boxes }] = read('a.xml', write(lines));
    expect(text).toBe(lines.join('\n'));
    expect(boxes.map(([start, end, ...place]) => [text.slice(start, end), ...place])).toEqual(
      lines.flatMap((own, row) => own.split(' ').map((one, at) => [one, at * 1000, row * 1000, 800, 500])),
    );
  });
  await fc.assert(property, { seed: 1 });
});

test('a word that runs over the end of a line is one word, and is still shown on two', () => {
  const pages = read('a.txt', '防 波\r\n堤 修 復\fthe har-\nbour of Stoke-\nOn\f');
  expect(pages.map(searchable)).toEqual(['防波堤修復', 'the harbour of Stoke-\nOn']);
  expect(pages.map(({ text }) => withLines(text))).toEqual(['防波\n堤修復', 'the har-\nbour of Stoke-\nOn']);
});

test("ALTO's own hyphen joins its word", () => {
  const text = alto(['har', 'bour']).replace('</TextLine>', '<HYP CONTENT="-"/></TextLine>');
  expect(read('a.xml', text).map(searchable)).toEqual(['harbour']);
});

test("PAGE XML gives a corrected line, and not the machine's words", () => {
  const text = pageXml(['tbe quay']).replace('>tbe quay<', '>the quay<');
  expect(read('a.xml', text).map(searchable)).toEqual(['the quay']);
});

test('cues are gathered into passages, without their tags', () => {
  const cues =
    'WEBVTT\r\n\r\nNOTE unpublished\r\n\r\n1\r\n00:01.000 --> 00:04.000\r\n<v Host>Fish &amp; <i>chips</i>\r\n\r\n00:05.000 --> 00:06.000\r\nagain\r\n\r\n01:00:02.500 --> 01:00:04.000 line:0\r\nlater\r\n';
  expect(read('a.vtt', `\uFEFF${cues}`).map(({ seconds, text }) => [seconds, text])).toEqual([
    [1, 'Host: Fish & chips\nagain'],
    [3602, 'later'],
  ]);
});

test.each([
  ['UTF-16', Buffer.from('\uFEFF臺灣省\n', 'utf16le'), '臺灣省'],
  ['UTF-8 with a stray zero', Buffer.from('Le port \0\nsud\n'), 'Le port\nsud'],
  ['Big5', Buffer.from('a4a4b5d8a5c1b0eaaabaa440a67e', 'hex'), '中華民國的一年'],
])('plain text may be in %s', (_, bytes, text) => expect(read('a.txt', bytes).map(searchable)).toEqual([text]));

test.each([
  ['a.xml', alto(['one']).replace('</TextBlock>', ''), 'It is broken at line 3.'],
  ['a.xml', '', 'It is empty.'],
  ['a.hocr', hocr(['one']).slice(0, -30), 'It is corrupt or cut short.'],
  ['a.hocr', 'one two', 'It is no ALTO, PAGE XML or hOCR.'],
  ['a.vtt', 'WEBVTT\n\n00:01,000 --> 00:02,000\nlost\n', 'It is broken at line 3.'],
  ['a.txt', 'version https://git-lfs.github.com/spec/v1\n', 'It is a Git LFS pointer, and not the file itself.'],
])('a broken %s says why', (name, content, fault) => expect(faultOf(name, content)).toBe(fault));

test.each([
  [['a/1.jpg', 'b/1.jpg'], ['a/1.txt'], { 'a/1.jpg': 'a/1.txt' }, []],
  [['a/1.JPG'], ['a/1.txt', 'a/1.jpg.hocr', 'a/1.alto.xml'], { 'a/1.JPG': 'a/1.alto.xml' }, []],
  [['a/TIFF/1.tif'], ['a/ALTO/1.xml'], { 'a/TIFF/1.tif': 'a/ALTO/1.xml' }, []],
  [['a/1.jpg'], ['a/page/1.xml'], { 'a/1.jpg': 'a/page/1.xml' }, []],
  [['a/1.jpg'], ['b/1.txt', '1.txt'], {}, ['unclaimed-text', 'unclaimed-text']],
  [['talk.mp3', 'talk.jpg'], ['talk.en.vtt'], { 'talk.mp3': 'talk.en.vtt' }, []],
  [['talk.mp3', 'talk.jpg'], ['talk.txt'], {}, ['ambiguous-text']],
])('the scans %j and the texts %j', (scans, texts, pairs, codes) => {
  const faults = [];
  const found = matchTexts(scans, texts, (_, { code }) => faults.push(code));
  expect(Object.fromEntries([...found].map(([scan, { path }]) => [scan, path]))).toEqual(pairs);
  expect(faults).toEqual(codes);
});
