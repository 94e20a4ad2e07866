// The pages of a file that holds a scan's text, in any of the formats.
import { decodeHTML } from 'entities';
import webvtt from 'webvtt-parser';
import { extensionOf } from '../../../core/catalogue/scans/formats.ts';
import { markupKindOf } from '../../../core/catalogue/scans/texts.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { message } from '../../../i18n/message.ts';
import { BadMaster } from '../recipe.ts';
import { plainPage, type ReadPage } from './page-text.ts';
import { readAlto, readHocr, readPageXml } from './read-markup.ts';

const PASSAGE_SECONDS = 30;
/** The parser's other complaints are of a cue's order or its settings. */
const LOSES_A_CUE = /valid signature|timestamp found|Timestamp must|identifier|digits|separator|seconds|minutes/;
const MARKUP_READERS = { alto: readAlto, page: readPageXml, hocr: readHocr };

/** A form feed parts the pages, and OCR programs end the last with one too. */
const readPlain = (text: string): ReadPage[] =>
  text
    .replace(/\f\s*$/, '')
    .split('\f')
    .map(plainPage);

/** Cues are a few words each, so they are gathered into passages. */
function readWebVtt(text: string): ReadPage[] {
  // The parser knows few entities, and they are decoded below.
  const { cues, errors } = new webvtt.WebVTTParser().parse(text, 'metadata');
  const lost = errors.find(({ message: said }) => LOSES_A_CUE.test(said));
  if (lost) throw new BadMaster(message('scan.badMarkup', { line: lost.line }));
  const passages: { seconds: number; lines: string[] }[] = [];
  for (const { startTime, text: cue } of cues) {
    if (startTime - (passages.at(-1)?.seconds ?? -Infinity) >= PASSAGE_SECONDS)
      passages.push({ seconds: Math.floor(startTime), lines: [] });
    passages.at(-1)?.lines.push(decodeHTML(cue.replace(/<v(?:\.\S+)? ([^>]+)>/g, '$1: ').replace(/<[^>]*>/g, '')));
  }
  return passages.map(({ seconds, lines }) => ({ ...plainPage(lines.join('\n')), seconds }));
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(Buffer.from(bytes.subarray(0, 100)).toString('latin1'))?.[1];
  try {
    // An editor that saves in another encoding leaves this line as it was.
    return label === undefined || /^utf/i.test(label) ? undefined : new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function readScanText(path: string, bytes: Uint8Array): ReadPage[] {
  const text = decodeText(bytes, () => {}, declaredEncoding(bytes));
  if (text === undefined || text.split('\0').length > 2 + text.length / 4)
    throw new BadMaster(message('scan.badEncoding'));
  if (text.startsWith('version https://git-lfs')) throw new BadMaster(message('scan.lfsPointer'));
  if (extensionOf(path) === 'txt') return readPlain(text);
  if (extensionOf(path) === 'vtt') return readWebVtt(text);
  const kind = markupKindOf(text);
  if (kind === undefined) throw new BadMaster(message(text.trim() === '' ? 'scan.empty' : 'scan.notText'));
  return MARKUP_READERS[kind](text);
}
