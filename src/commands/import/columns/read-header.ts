// What a header may mean, by its words alone: `dc:date (created)`, `Entstehungszeitraum`, `數位典藏號`.
import { remembered } from '../../../core/text/remembered.ts';
import { mentionsPersonalData, soundsRestricted, spaced } from '../restrictions/words.ts';
import { wordsIn, type Senses } from './header-words.ts';

export interface HeaderSense {
  /** As a mapping file would name it. */
  readonly target: string;
  /** Up to 1. */
  readonly strength: number;
  /** Every word is accounted for. */
  readonly isWhole: boolean;
  /** It holds only if the cells agree. */
  readonly isMaybe: boolean;
}

export interface HeaderReading {
  /** The likeliest first. */
  readonly senses: readonly HeaderSense[];
  readonly isPrivate: boolean;
  /** None of its words says what the column holds. */
  readonly isUnknown: boolean;
}

const LONGEST_HEADER = 120;
const PREFIX =
  /^(?:(?:dublin ?core|item type metadata|[a-z]{1,12})\s*:\s*(?=\p{L})|(?:dc|dcterms|dct|isad|ead|mods|schema|local)[._ ]|field[_ ])/iu;
const REMARK = /[([（【].*?(?:[)\]）】]|$)/g;
const LEVELS = ['collection', 'fonds', 'series', 'subseries'];
const MODIFIERS = [
  'name',
  'number',
  'start',
  'end',
  'other',
  'former',
  'digital',
  'neutral',
  'administrative',
  'private',
];
/** These take a number, as in `Box no.`. */
const NUMBERED = ['identifier', 'parent', 'box', 'folder', 'order', 'extent'];
const STRENGTHS = { sure: 1, maybe: 0.6 };

/** Without the `dc:` or `field_` that a system puts before it. */
export const unprefixed = (header: string): string => header.replace(PREFIX, '') || header;

const targetOf = (sense: string): string => sense.replace('maybe ', '');
const hasSense = (words: readonly Senses[], sense: string): boolean => words.some((word) => word.has(sense));
const isHead = (word: Senses): boolean => [...word.keys()].some((sense) => !MODIFIERS.includes(sense));

/** How one other word of the header bears on a target: it fits, or is unexplained, or rules the target out. */
function bearingOf(word: Senses, target: string): 'fits' | 'unexplained' | 'excludes' {
  const isDate = target === 'date';
  if (word.has(target) || word.has(`maybe ${target}`) || word.has('neutral')) return 'fits';
  if (LEVELS.includes(target)) {
    const names = [...LEVELS, 'name', 'number', 'title', 'identifier', 'maybe identifier'];
    return names.some((sense) => word.has(sense)) ? 'fits' : 'excludes';
  }
  if (word.has('start') || word.has('end'))
    return isDate || target === 'people' || target === 'places' ? 'fits' : 'excludes';
  if (word.has('other') || word.has('former')) return isDate ? 'unexplained' : 'fits';
  if (word.has('digital')) return isDate ? 'excludes' : target === 'digital_objects' ? 'fits' : 'unexplained';
  if (word.has('number') || (target === 'parent' && (word.has('identifier') || word.has('maybe identifier'))))
    return NUMBERED.includes(target) ? 'fits' : 'excludes';
  if (word.has('name')) return target === 'identifier' ? 'excludes' : 'fits';
  if (target === 'identifier' && word.has('year')) return 'excludes';
  // `Author ID` and `Series title` are not the unit's own. `Date type` is no date.
  const ofAnother = [
    ...LEVELS,
    'parent',
    'creators',
    'people',
    'places',
    'type',
    'language',
    'box',
    'folder',
    'repository',
  ];
  return ofAnother.some((sense) => word.has(sense)) && !(isDate && word.has('people')) ? 'excludes' : 'unexplained';
}

/** `date` with `start` is `date.start`, and `series` with a number is `series.identifier`. */
function modified(target: string, others: readonly Senses[]): string {
  const has = (sense: string): boolean => hasSense(others, sense);
  if (LEVELS.includes(target))
    return `${target}.${['number', 'identifier', 'maybe identifier'].some(has) ? 'identifier' : 'title'}`;
  if (target === 'date' && has('start') !== has('end')) return has('start') ? 'date.start' : 'date.end';
  if (target === 'title' && (has('other') || has('former'))) return 'other_titles';
  if (target === 'identifier' && has('former')) return 'former_identifiers';
  return target === 'identifier' && has('other') ? 'other_identifiers' : target;
}

/** What a word means as the header's main one. `Name`, `No.` and `From` are main words only for want of another. */
function headSenses(word: Senses): [sense: string, place: number][] {
  const standIns = { name: 'maybe title', number: 'maybe identifier', start: 'maybe date', end: 'maybe date' };
  const alone = Object.entries(standIns).flatMap(([modifier, sense]): [string, number][] =>
    word.has(modifier) ? [[sense, 0]] : [],
  );
  return [...[...word].filter(([sense]) => !MODIFIERS.includes(sense)), ...alone];
}

function sensesOf(words: readonly Senses[], remarks: readonly Senses[]): HeaderSense[] {
  const senses = words.flatMap((word, at) =>
    headSenses(word).flatMap(([sense, place]): HeaderSense[] => {
      const target = targetOf(sense);
      const others = words.toSpliced(at, 1);
      const bearings = others.map((other) => bearingOf(other, target));
      // In `Photo title`, the first word only says whose title it is.
      if (
        bearings.includes('excludes') ||
        (word.has('neutral') && others.some((other) => isHead(other) && !other.has('neutral')))
      )
        return [];
      const unexplained = bearings.filter((bearing) => bearing === 'unexplained').length;
      const isMaybe = sense !== target;
      const share = unexplained === 0 ? 1 : Math.max(0.4, 0.8 - 0.1 * unexplained);
      const strength = (isMaybe ? STRENGTHS.maybe : STRENGTHS.sure) * share - 0.002 * place - 0.005 * others.length;
      const sides = isHead(word) ? others : words;
      return [{ target: modified(target, [...sides, ...remarks]), strength, isMaybe, isWhole: unexplained === 0 }];
    }),
  );
  return senses.sort((a, b) => b.strength - a.strength);
}

function read(header: string): HeaderReading {
  const text = unprefixed(header.slice(0, LONGEST_HEADER)).replace(/[*:_]in(nen)?\b/g, '');
  // A question may follow a colon: `Summary: what is it about?`.
  const [outside = '', ...explanations] = text.replace(REMARK, ' ').split(/: /);
  // `Unternehmen/Publisher` says one thing twice, and either will do.
  const halves = outside.split('/').map(wordsIn);
  const known = halves.filter((half) => half.some((word) => word.size > 0));
  const words = (known.length > 0 ? known : halves).flat();
  const remarks = wordsIn([...(text.match(REMARK) ?? []), ...explanations].join(' '));
  const all = [...words, ...remarks, ...wordsIn(header.slice(0, header.length - unprefixed(header).length))];
  const isPrivate =
    hasSense(all, 'private') || mentionsPersonalData(spaced(header)) || soundsRestricted(spaced(header));
  const isUnknown = words.every((word) => word.size === 0 || (word.has('neutral') && word.size === 1));
  const isOfCopy = hasSense(remarks, 'digital');
  if (isPrivate || hasSense([...words, ...remarks.filter((word) => !word.has('neutral'))], 'administrative'))
    return { senses: [], isPrivate, isUnknown: false };
  const senses = isUnknown ? sensesOf(remarks, []) : sensesOf(words, remarks.length <= 2 ? remarks : []);
  return {
    senses: senses.filter(({ target }) => !isOfCopy || !target.startsWith('date')),
    isPrivate,
    isUnknown: isUnknown && senses.length === 0,
  };
}

export const readHeader = remembered(read);

/** Whether a cell reads as a header. Most cells are too long or have digits, and are not looked up. */
export function isMadeOfHeaderWords(cell: string): boolean {
  if (cell.length > LONGEST_HEADER || /\d{2}/.test(cell)) return false;
  return read(cell).senses.some(({ isWhole }) => isWhole);
}
