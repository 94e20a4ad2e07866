// What MARC 21 says of the tags that schemes use.

/** Any other tag has two blanks. */
const INDICATORS: Readonly<Record<string, string>> = {
  '100': '1 ',
  '110': '2 ',
  '246': '3 ',
  '505': '0 ',
  '510': '0 ',
  '535': '1 ',
  '600': '14',
  '610': '24',
  '630': '04',
  '650': ' 4',
  '651': ' 4',
  '655': ' 4',
  '656': ' 7',
  '657': ' 7',
  '700': '1 ',
  '710': '2 ',
  '773': '0 ',
  '787': '0 ',
  '856': '41',
};

/** Their first indicator says whether the field is private. */
const HAS_PRIVACY = ['541', '561', '583'];

export function indicatorsOf(tag: string, isInternal: boolean): string {
  return HAS_PRIVACY.includes(tag) ? `${isInternal ? 0 : 1} ` : (INDICATORS[tag] ?? '  ');
}

/** Subfields that one field may have several of, and that are gathered there. */
export const GATHERED = new Set(['041$a', '245$k', '600$c']);
/** Their `$3` can say which of a scheme's fields they hold. */
export const TAKES_MATERIALS = new Set(['500', '506', '520', '530', '540', '583']);
/** They need a `$2` that names their thesaurus. */
export const NEEDS_SOURCE = new Set(['656', '657']);
/** They take a `$0` that points to an authority record. */
export const NAMES_AUTHORITY = /^(?:[167][013]0|65[01567]|720)$/;
