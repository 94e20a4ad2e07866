// A work of the bibliography in one of three styles. No CSL processor serves: citeproc-js is CPAL or AGPL, and
// 新史學 has no CSL style.
import { CITATION_STYLES } from '../core/catalogue/settings.ts';
import { showValue, type Values } from '../core/catalogue/value.ts';
import { readLine, type Inline, type Line } from '../core/text/inline.ts';

export type CitationStyle = (typeof CITATION_STYLES)[number];

type Work = Readonly<
  Record<'article' | 'source' | 'place' | 'publisher' | 'year' | 'volume' | 'issue' | 'pages', string>
> & {
  readonly authors: readonly string[];
  readonly editors: readonly string[];
  readonly isJournal: boolean;
  readonly isChinese: boolean;
};
type Piece = string | Inline | false;

const joined = (separator: string, ...texts: string[]): string => texts.filter(Boolean).join(separator);
const around = (before: string, text: string, after = ''): string => (text === '' ? '' : before + text + after);
const stopped = (text: string): string => (text === '' || /[.?!。]$/.test(text) ? text : `${text}.`);
/** Chinese is not set in italics. */
const titled = (text: string, { isChinese }: Work): Inline => (isChinese ? { text } : { text, styles: ['italic'] });

/** `Smith, John` as `John Smith`. A name without a comma stays as it is. */
const forenameFirst = (name: string): string => name.replace(/^([^,]+), *(.+)$/, '$2 $1');
const withInitials = (name: string): string => name.replace(/(?<=,.*)(\p{Lu})[\p{Ll}.]*/gu, '$1.');

function listed(names: readonly string[], last: string, ofTwo = last): string {
  return names.length < 2
    ? names.join('')
    : names.slice(0, -1).join(', ') + (names.length === 2 ? ofTwo : last) + names.at(-1);
}

function apa(work: Work): Piece[] {
  const { authors, editors, article, source, publisher, year, volume, issue, isJournal } = work;
  const pages = work.pages.replace('-', '–');
  const role = editors.length > 1 ? '(Eds.)' : '(Ed.)';
  const names = (list: readonly string[]): string => listed(list.map(withInitials), ', & ');
  const maker = stopped(names(authors) || around('', names(editors), ` ${role}`));
  const dated = `(${year || 'n.d.'}).`;
  const opening = maker
    ? `${maker} ${dated} ${around('', stopped(article), ' ')}`
    : article
      ? `${stopped(article)} ${dated} `
      : '';
  if (isJournal)
    return [opening, titled(joined(', ', source, volume), work), around('(', issue, ')'), around(', ', pages), '.'];
  const within =
    article &&
    source &&
    `In ${around(
      '',
      listed(
        editors.map((name) => forenameFirst(withInitials(name))),
        ', & ',
        ' & ',
      ),
      ` ${role}, `,
    )}`;
  const extent = around(' (', joined(', ', around('Vol. ', volume), around('pp. ', pages)), ')');
  return [
    opening,
    within,
    titled(source, work),
    source && `${extent}.`,
    !opening && ` ${dated}`,
    around(' ', stopped(publisher)),
  ];
}

function chicago(work: Work): Piece[] {
  const { authors, editors, article, source, place, publisher, year, volume, issue, isJournal } = work;
  const pages = work.pages.replace('-', '–');
  const names = (list: readonly string[]): string =>
    listed(
      list.map((name, at) => (at === 0 ? name : forenameFirst(name))),
      ', and ',
    );
  const maker = around(
    '',
    stopped(names(authors) || around('', names(editors), editors.length > 1 ? ', eds.' : ', ed.')),
    ' ',
  );
  const opening = maker + around('“', stopped(article), '” ');
  if (isJournal)
    return [
      opening,
      titled(source, work),
      around(' ', joined(', ', volume, around('no. ', issue))),
      around(' (', year, ')'),
      around(': ', pages),
      '.',
    ];
  const edited =
    authors.length > 0 ? around(', edited by ', listed(editors.map(forenameFirst), ', and ', ' and ')) : '';
  const imprint = stopped(joined(', ', joined(': ', place, publisher), year));
  return [
    opening,
    article && source && 'In ',
    titled(source, work),
    source && `${edited}${around(', vol. ', volume)}${around(', ', pages)}.`,
    around(source ? ' ' : '', imprint),
  ];
}

/** The house style of the journal 新史學, which sets Western works in Western punctuation. */
function newHistory(work: Work): Piece[] {
  const { authors, editors, article, source, place, publisher, year, volume, issue, pages, isJournal, isChinese } =
    work;
  if (isChinese) {
    const book = joined('，', around('', editors.join('、'), '編'), around('《', source, '》'));
    const imprint = around('（', joined('，', joined('：', place, isJournal ? '' : publisher), year), '）');
    const where = isJournal
      ? joined('，', book, joined('：', volume, issue)) + imprint
      : joined('，', around(article && '收入', book) + imprint, around('第', volume, '冊'));
    return [`${joined('，', authors.join('、'), around('〈', article, '〉'), where, around('頁', pages))}。`];
  }
  const names = (list: readonly string[]): string => listed(list.map(forenameFirst), ', and ', ' and ');
  const opening =
    around('', names(authors), ', ') +
    around('“', article, ',” ') +
    (article && !isJournal ? 'in ' : '') +
    around('', names(editors), ', ed., ');
  const imprint = around(' (', joined(', ', joined(': ', place, isJournal ? '' : publisher), year), ')');
  return [
    opening,
    titled(source, work),
    around(isJournal ? ' ' : ', vol. ', joined(':', volume, issue)),
    imprint,
    around(', pp. ', pages),
    '.',
  ];
}

/** Empty if the work has neither a title nor a citation written out. */
export function workCitation(values: Values, style: CitationStyle): Line {
  const all = (key: string): string[] => (values.get(key) ?? []).map(showValue);
  const one = (key: string): string => all(key).join('; ');
  const article = one('article');
  const source = one('source');
  const publisher = one('publisher');
  const issue = one('issue');
  if (article + source === '') return [];
  const work: Work = {
    ...{ article, source, publisher, issue, authors: all('authors'), editors: all('editors') },
    ...{ place: one('place'), year: one('year'), volume: one('volume'), pages: one('pages') },
    isJournal: source !== '' && (issue !== '' || (article !== '' && publisher === '' && all('editors').length === 0)),
    isChinese: /\p{sc=Han}/u.test(article + source),
  };
  const pieces = { APA: apa, Chicago: chicago, 新史學: newHistory }[style](work);
  return pieces
    .flatMap((piece) => (typeof piece === 'string' ? { text: piece } : piece || []))
    .filter(({ text }) => text !== '');
}

/** As its record writes it out, or else in the record's style, or else the catalogue's. */
export function citationFor(values: Values, usual: CitationStyle): Line {
  const [written] = values.get('text') ?? [];
  if (typeof written === 'string') return readLine(written);
  return workCitation(values, CITATION_STYLES.find((style) => values.get('style')?.[0] === style) ?? usual);
}
