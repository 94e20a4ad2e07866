// Puts a record's tags back on the words that they belong to, wherever the schema of EAD allows.
import { showValue } from '../../../core/catalogue/value.ts';
import { EAD_NOTES, NAMES } from '../../../core/schemes/ead-path.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import { tagsIn, type Tag } from '../../../view/tagging.ts';
import type { PublishedField, PublishedUnit } from '../../../view/view.ts';
import { languageCode } from '../language-codes.ts';
import { element, openTag, type Attributes } from '../xml.ts';
import { FIELD } from './marks.ts';
import { textXml } from './prose.ts';
import type { EadVersion } from './version.ts';

const AGENTS = ['persname', 'corpname', 'famname', 'name'];
const TERMS = [...NAMES.split(' '), 'title'];
const MEASURES = ['extent', 'physfacet', 'dimensions'];
const PHRASES = [...TERMS, 'date', 'num'];
const NOTES_WITH_TYPE =
  'accessrestrict altformavail odd originalsloc phystech processinfo relatedmaterial separatedmaterial userestrict unittitle'.split(
    ' ',
  );
const TEXT_ONLY = ['abbr', 'expan', 'foreign'];
const inProse = (names: readonly string[]): Record<string, readonly string[]> =>
  Object.fromEntries(
    ['p', 'item', 'event', 'entry', 'unittitle'].map((name) => [name, [...PHRASES, 'abbr', 'expan', ...names]]),
  );
/** The elements that may stand among the words of each. */
const INLINE: Readonly<Record<EadVersion, Readonly<Record<string, readonly string[]>>>> = {
  2002: {
    ...inProse(['bibref', 'archref']),
    label: PHRASES,
    abstract: ['title'],
    origination: AGENTS,
    langmaterial: ['language'],
    physdesc: [...MEASURES, ...TERMS, 'date'],
  },
  3: { ...inProse(['foreign']), abstract: PHRASES },
};

// The schema of EAD 2002 has closed lists and patterns for these.
const TOKEN = /^[\w.:-]+$/;
const SCRIPTS =
  /^(?:Latn|Cyrl|Grek|Arab|Hebr|Hani|Hans|Hant|Hira|Kana|Hang|Deva|Thai|Armn|Geor|Ethi|Tibt|Mong|Latf|Zyyy)$/;
const COUNTRIES =
  'AR AT AU BE BR CA CH CL CN CO CZ DE DK ES FI FR GB GR HK HU IE IL IN IT JP KR LU MX NL NO NZ PL PT RU SE SG TW US ZA';
const COUNTRY = new RegExp(`^(?:${COUNTRIES.replaceAll(' ', '|')})$`);
const REPOSITORY = new RegExp(`^(?:${COUNTRIES.replaceAll(' ', '|')})-[A-Za-z\\d:/-]{1,11}$`);
const DAY = String.raw`-?[012]\d{3}(?:(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])|-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?`;
const NORMAL_DATE = new RegExp(`^${DAY}(?:/${DAY})?$`);

function attributesOf(tag: Tag, name: string, version: EadVersion): Attributes {
  const valid = (key: string, pattern: RegExp): string | undefined =>
    pattern.test(tag[key] ?? '') ? tag[key] : undefined;
  const type = version === 3 ? 'localtype' : 'type';
  if (name === 'language')
    return {
      langcode: languageCode(tag['langcode']),
      scriptcode: version === 3 ? undefined : valid('scriptcode', SCRIPTS),
    };
  if (name === 'unitid')
    return {
      [type]: tag['type'],
      countrycode: valid('countrycode', COUNTRY),
      repositorycode: valid('repositorycode', REPOSITORY),
    };
  if (name === 'abbr' || name === 'expan') return { [name === 'abbr' ? 'expan' : 'abbr']: tag['normal'] };
  if (name === 'foreign') return { lang: languageCode(tag['langcode']) };
  if (name === 'bibref' || name === 'archref') return {};
  if (MEASURES.includes(name)) return { type: tag['type'], unit: tag['unit'] };
  if (!TERMS.includes(name))
    return { [type]: tag['type'], normal: name === 'date' ? valid('normal', NORMAL_DATE) : undefined };
  const takesRole = version === 3 || AGENTS.includes(name) || name === 'geogname';
  return {
    [version === 3 ? 'relator' : 'role']: takesRole ? tag['role'] : undefined,
    [version === 3 ? 'identifier' : 'authfilenumber']: tag['id'],
    source: valid('source', TOKEN),
    rules: valid('rules', TOKEN),
    normal: tag['normal'],
    [type]: version === 3 || name === 'genreform' || name === 'title' ? tag['type'] : undefined,
  };
}

/** An opening tag with these attributes in place of any that it has. A pointer to the archive's own authority stays. */
function reopened(opening: string, name: string, attributes: Attributes): string {
  const pointsHome = opening.includes(' source="local"');
  const added = Object.entries(attributes).filter(
    ([key, value]) => value !== undefined && !(pointsHome && ['source', 'authfilenumber', 'identifier'].includes(key)),
  );
  const kept = (opening.match(/ [\w:]+="[^"]*"/g) ?? []).filter(
    (pair) => !added.some(([key]) => pair.startsWith(` ${key}=`)),
  );
  return openTag(name, Object.fromEntries(added)).replace(/>$/, () => `${kept.join('')}>`);
}

const nameIn = (piece = ''): string => /^<(\w+)/.exec(piece)?.[1] ?? '';

/** `pieces` are texts and XML tags in turn. The first place that can take the tag gets it. */
function place(pieces: string[], tag: Tag, version: EadVersion): void {
  const words = escapeMarkup(tag.text);
  const wanted = tag['element'] ?? '';
  const open: number[] = [];
  for (const [at, piece] of pieces.entries()) {
    if (at % 2 === 1) {
      if (piece.startsWith('</')) open.pop();
      else if (!piece.endsWith('/>')) open.push(at);
      continue;
    }
    const found = piece.indexOf(words);
    if (found < 0) continue;
    const around = open.find((one) => nameIn(pieces[one]) === wanted);
    if (around !== undefined && (NOTES_WITH_TYPE.includes(wanted) || (version === 3 && EAD_NOTES.includes(wanted)))) {
      // A field's own type, or that of an earlier note in it, stays.
      if (!/ (local)?type="/.test(pieces[around] ?? ''))
        pieces[around] = reopened(pieces[around] ?? '', wanted, attributesOf(tag, wanted, version));
      return;
    }
    // The words may fill an `emph` or a `part`, and then it is the element around that which counts.
    let depth = 0;
    const fills = (steps: number): boolean =>
      piece === words &&
      open.at(-1 - steps) === at - 1 - 2 * steps &&
      pieces[at + 1 + 2 * steps]?.startsWith('</') === true &&
      (steps === 0 || (pieces[at - 2 * steps] === '' && pieces[at + 2 * steps] === ''));
    while (fills(depth) && ['emph', 'part'].includes(nameIn(pieces[at - 1 - 2 * depth]))) depth++;
    const holderAt = open.at(-1 - depth) ?? 0;
    const holder = nameIn(pieces[holderAt]);
    if (fills(depth) && (holder === wanted || (holder === 'name' && AGENTS.includes(wanted)))) {
      pieces[holderAt] = reopened(pieces[holderAt] ?? '', wanted, attributesOf(tag, wanted, version));
      pieces[at + 1 + 2 * depth] = `</${wanted}>`;
      return;
    }
    if (!INLINE[version][holder]?.includes(wanted) || nameIn(pieces[at - 1]) === 'part') continue;
    const hasPart = version === 3 && TERMS.includes(wanted);
    const opening = [openTag(wanted, attributesOf(tag, wanted, version)), ...(hasPart ? ['', '<part>'] : [])];
    const closing = [...(hasPart ? ['</part>', ''] : []), `</${wanted}>`];
    if (depth === 0 || TEXT_ONLY.includes(wanted))
      pieces.splice(at, 1, piece.slice(0, found), ...opening, words, ...closing, piece.slice(found + words.length));
    else {
      pieces.splice(at + 2 * depth, 0, '', ...closing);
      pieces.splice(at + 1 - 2 * depth, 0, ...opening, '');
    }
    return;
  }
}

/** Several statements of extent each get a `physdesc`, inside which their measures can be tagged. */
function statementsXml(unit: PublishedUnit, field: PublishedField, version: EadVersion): string | undefined {
  const [value, second] = unit.values.get(field.key) ?? [];
  if (field.ead?.at(-1)?.element !== 'extent' || field.internal || typeof value !== 'string' || second)
    return undefined;
  const hasParts = tagsIn(unit, field.key).some(({ text }) => text !== showValue(value));
  const lineXml = (line: string): string =>
    element('physdesc', { altrender: FIELD + field.key }, textXml(line, 'physdesc', version));
  return hasParts && !value.includes('\n\n') ? value.split('\n').map(lineXml).join('\n') : undefined;
}

export function withTags(xml: string, unit: PublishedUnit, field: PublishedField, version: EadVersion): string {
  const tags = tagsIn(unit, field.key);
  if (tags.length === 0) return xml;
  const pieces = (statementsXml(unit, field, version) ?? xml).split(/(<[^>]*>)/);
  // The longest first, so that `Mill` is not tagged inside `Mill Lane`.
  for (const tag of tags.toSorted((a, b) => b.text.length - a.text.length)) place(pieces, tag, version);
  return pieces.join('');
}
