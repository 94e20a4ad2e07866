// The one place where bytes become text.
import { anyOf } from '../../i18n/message.ts';
import { error, warning, type ProblemSink } from '../problems/problem.ts';

interface Legacy {
  readonly encoding: string;
  /** The bytes of its everyday characters: ranges of a first byte, each with ranges of a second. */
  /** Taken off its score, where most of its text would also pass for a likelier encoding's. */
  readonly handicap?: number;
  readonly everyday: readonly (readonly [number, number, number, number])[];
}

const LEGACY: readonly Legacy[] = [
  {
    encoding: 'big5',
    everyday: [
      [0xa1, 0xa1, 0x40, 0xfe],
      [0xa4, 0xc5, 0x40, 0xfe],
      [0xc6, 0xc6, 0x40, 0x7e],
    ],
  },
  {
    encoding: 'gb18030',
    everyday: [
      [0xa1, 0xa1, 0xa1, 0xfe],
      [0xa3, 0xa3, 0xa1, 0xfe],
      [0xb0, 0xd7, 0xa1, 0xfe],
    ],
  },
  {
    encoding: 'shift_jis',
    everyday: [
      [0x81, 0x83, 0x40, 0xfc],
      [0x88, 0x97, 0x40, 0xfc],
    ],
  },
  { encoding: 'euc-kr', everyday: [[0xb0, 0xc8, 0xa1, 0xfe]], handicap: 0.11 },
];
/** Words that any catalogue is full of. A wrong encoding almost never produces them. */
const COMMON_WORDS = new Set(
  '的一之年月日人名中國国民號号題题時时間间典藏全宗系列卷件文檔档案內内容描述地主，。、（）のにはを의이다년월일서기에사문는을가지한제목자',
);
const WESTERN = /[À-ÖØ-öø-ÿŒœŠšŽž‘’“”–—…«»°£€§©\u00A0]/;
const SAMPLE = 20_000;

const everydaySets = new Map<Legacy, Set<string>>();

function everydayCharacters(legacy: Legacy): Set<string> {
  const known = everydaySets.get(legacy);
  if (known) return known;
  const bytes: number[] = [];
  for (const [firstFrom, firstTo, from, to] of legacy.everyday) {
    for (let first = firstFrom; first <= firstTo; first++)
      for (let second = from; second <= to; second++) bytes.push(first, second, 10);
  }
  const characters = new Set(new TextDecoder(legacy.encoding).decode(Uint8Array.from(bytes)));
  everydaySets.set(legacy, characters);
  return characters;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streaming goes through ICU; Node's shortcut for one call reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    if (cause instanceof TypeError) return undefined;
    throw cause;
  }
}

const beyondAscii = (text: string): string[] =>
  text
    .slice(0, SAMPLE * 10)
    .match(/[^\p{ASCII}]/gu)
    ?.slice(0, SAMPLE) ?? [];

function legacyScore(text: string, legacy: Legacy): number {
  const characters = beyondAscii(text);
  const everyday = everydayCharacters(legacy);
  const points = characters.reduce((sum, one) => sum + Number(everyday.has(one)) + Number(COMMON_WORDS.has(one)), 0);
  // An accent and the letter after it can pass for one Chinese character, but then it stands alone in a Latin word.
  const strays = text
    .slice(0, SAMPLE)
    .match(/[A-Za-z]\p{Script=Han}(?!\p{Script=Han})|(?<!\p{Script=Han})\p{Script=Han}[a-z]/gu);
  return (points - (strays?.length ?? 0)) / Math.max(1, characters.length) - (legacy.handicap ?? 0);
}

function westernScore(text: string): number {
  const characters = beyondAscii(text);
  const crowded =
    text
      .slice(0, SAMPLE * 10)
      .match(/[^\p{ASCII}]{3,}/gu)
      ?.join('').length ?? 0;
  return (characters.filter((one) => WESTERN.test(one)).length - crowded) / Math.max(1, characters.length);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-16 without its mark: the other half of each line break is a zero.
  const at = bytes.indexOf(10);
  if (at < 0 || bytes[at % 2 === 0 ? at + 1 : at - 1] !== 0) return undefined;
  // A fixed-width export leaves a few zeros in UTF-8.
  const hasFewZeros = bytes.filter((byte) => byte === 0).length < bytes.length / 4;
  if (hasFewZeros && strictly(bytes, 'utf-8') !== undefined) return undefined;
  return at % 2 === 0 ? 'utf-16le' : 'utf-16be';
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

function reportDamage(bytes: Uint8Array, encoding: string, report: ProblemSink): undefined {
  const text = new TextDecoder(encoding).decode(bytes);
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  report(error('mixed-encoding', { encoding }), line);
  return undefined;
}

function guess(bytes: Uint8Array, report: ProblemSink): string | undefined {
  const lenient = beyondAscii(new TextDecoder().decode(bytes));
  if (lenient.filter((one) => one === '\uFFFD').length < lenient.length / 4)
    return reportDamage(bytes, 'utf-8', report);
  const readings = [...LEGACY, undefined]
    .flatMap((legacy) => {
      const encoding = legacy?.encoding ?? 'windows-1252';
      const text = strictly(bytes, encoding);
      return text === undefined
        ? []
        : [{ encoding, text, score: legacy ? legacyScore(text, legacy) : westernScore(text) }];
    })
    .sort((a, b) => b.score - a.score);
  const [best, second] = readings;
  if (!best || best.score < 0.6 || best.score - (second?.score ?? 0) < 0.1) {
    const candidates = anyOf(readings.slice(0, 2).map(({ encoding }) => encoding));
    report(error('unclear-encoding', { candidates }), 1);
    return undefined;
  }
  report(warning('guessed-encoding', { encoding: best.encoding }), 1);
  return best.text;
}

/** Reports why, and gives undefined, if the encoding cannot be settled. */
export function decodeText(bytes: Uint8Array, report: ProblemSink, declared?: string): string | undefined {
  const encoding = markedEncoding(bytes) ?? declared;
  if (encoding !== undefined) return strictly(bytes, encoding) ?? reportDamage(bytes, encoding, report);
  try {
    return UTF8.decode(bytes);
  } catch {
    return guess(bytes, report);
  }
}
