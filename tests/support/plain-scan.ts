// What a search should find, worked out with strings and regular expressions, and none of the search's own code.
import { variantClasses } from '../../src/core/text/variant-classes.ts';

const first = new Map(variantClasses().flatMap((forms) => [...forms].map((form) => [form, [...forms][0]])));
const plain = (text) =>
  text.normalize('NFKC').replace(/\p{sc=Latin}/gu, (letter) => letter.normalize('NFD')[0].toLowerCase());
const folded = (text) => [...plain(text)].map((character) => first.get(character) ?? character).join('');
const bare = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');
const list = (value) => [value ?? []].flat();

/** Written out, so that the search's stemmer and lists are not their own judges. Those in an inner list are one spelling. */
export const FAMILIES = [
  [['diary'], ['diaries']],
  [
    ['cooperative', 'co-operative'],
    ['cooperatives', 'co-operatives'],
  ],
  [['hawaii', 'hawaiʻi', 'hawai’i']],
  [['كتاب', 'کتاب'], ['الكتاب']],
  [['ספר'], ['הספר']],
  [['計畫', '計劃']],
  [['答覆', '答復']],
  [['किताब']],
  [['कुतुब']],
];

export class PlainScan {
  #forms = new Map();

  constructor(records) {
    this.records = records.filter(({ fields }) => !fields.audience);
  }

  values(record, keys) {
    return keys.flatMap((key) =>
      key === 'title' && record.identifier === '001' ? '國民政府' : list(record.fields[key]),
    );
  }

  holds(values, term, { exact = false, quoted = false } = {}) {
    const form = (text) => {
      const key = `${exact} ${text}`;
      if (!this.#forms.has(key)) this.#forms.set(key, exact ? plain(text) : folded(text));
      return this.#forms.get(key);
    };
    const wanted = form(term);
    if (!/[a-z\d]/.test(wanted)) return values.some((value) => form(value).includes(wanted));
    const pattern = new RegExp(
      `${/^[a-z\d]/.test(wanted) ? '(?<![a-z\\d])' : ''}${wanted}${quoted && /[a-z\d]$/.test(wanted) ? '(?![a-z\\d])' : ''}`,
    );
    return values.some((value) => pattern.test(form(value)));
  }

  keyword(record, term, options = {}) {
    const keys = [
      'title',
      'description',
      'scope',
      'people',
      'places',
      'subjects',
      'type',
      ...(options.all ? ['access', 'condition', 'image_access'] : []),
    ];
    return this.holds(this.values(record, keys), term, options);
  }

  /** The term in any form that a query for it finds. */
  anyForm(record, term, { quoted = false } = {}) {
    const family = FAMILIES.find((spellings) => spellings.flat().includes(term));
    const forms = quoted ? family.find((spellings) => spellings.includes(term)) : family.flat();
    const isWhole = (form) =>
      /\p{sc=Han}/u.test(form) ? form : `(?<![a-z\\p{sc=Arabic}\\p{sc=Hebrew}])${form}(?![a-z])`;
    const pattern = new RegExp(forms.map(isWhole).join('|'), 'u');
    return this.values(record, ['title', 'description', 'scope']).some((value) => pattern.test(value));
  }

  titleAbove(record, term) {
    return this.lineage(record.parent).some((above) => this.holds(this.values(above, ['title']), term));
  }

  /** Each clause is a list of choices. Every clause holds here or in a title above, and one holds here. */
  acrossLevels(record, clauses) {
    const isOwn = (terms) => terms.some((term) => this.keyword(record, term));
    return (
      clauses.some(isOwn) &&
      clauses.every((terms) => isOwn(terms) || terms.some((term) => this.titleAbove(record, term)))
    );
  }

  named(record, identifier) {
    return bare(record.identifier).startsWith(bare(identifier));
  }

  lineage(record) {
    return record ? [record, ...this.lineage(record.parent)] : [];
  }

  /** Each date's first and last possible day. */
  spans(record) {
    return list(record.fields.date).map((date) => {
      const [start, end = start] = date.split('~');
      const year = end.slice(0, 4);
      const month = Number(end.slice(4, 6)) || 12;
      const lastDay = Number(end.slice(6)) || new Date(Date.UTC(year, month, 0)).getUTCDate();
      return [Number(start.replace(/0000$/, '0101').replace(/00$/, '01')), year * 10000 + month * 100 + lastDay];
    });
  }

  during(record, from, to) {
    return this.spans(record).some(([start, end]) => start <= to && end >= from);
  }

  facet(record, name) {
    const { fields, level, key } = record;
    const type = key.startsWith('government') ? '檔案' : fields.type;
    const images = fields.image_access === '開放' ? 'yes' : [];
    return list(
      {
        collection: key.split('/')[0],
        level,
        subject: fields.subjects,
        person: fields.people,
        place: fields.places,
        type,
        images,
      }[name],
    );
  }
}
