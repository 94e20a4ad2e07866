// What EAD3's Schematron asks beyond its XML schema. Its lists of codes are stood in for by the codes' forms.
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12]\\d|3[01])';
const DATE = `-?[012]\\d{3}(?:${MONTH}${DAY}|-${MONTH}(?:-${DAY})?)?`;
const NORMAL = new RegExp(`^${DATE}(?:/${DATE})?$`);
const ISIL = /^[A-Za-z]{1,4}-[A-Za-z\d:/-]{1,11}$/;
/** ISO 639-2 has a second code for these languages, and only the bibliographic one will do. */
const TERMINOLOGY = /bod|ces|cym|deu|ell|eus|fas|fra|hye|isl|kat|mkd|mri|msa|mya|nld|ron|slk|sqi|zho/;
const NEEDS = [
  ['level', 'otherlevel', 'otherlevel'],
  ['physdescstructuredtype', 'otherphysdescstructuredtype', 'otherphysdescstructuredtype'],
  ['daotype', 'otherdaotype', 'otherdaotype'],
  ['dsctype', 'otherdsctype', 'otherdsctype'],
  ['relationtype', 'otherrelationtype', 'otherrelationtype'],
  ['listtype', 'unordered', 'mark'],
  ['listtype', 'ordered', 'numeration'],
];
const isLanguage = (code) => /^[a-z]{3}$/.test(code) && !TERMINOLOGY.test(code);
const isScript = (code) => /^[A-Z][a-z]{3}$/.test(code);
const FORMS = {
  lang: isLanguage,
  langcode: isLanguage,
  script: isScript,
  scriptcode: isScript,
  countrycode: (code) => /^[A-Z]{2}$/.test(code),
  era: (era) => era === 'ce',
};

function faultsOf(element) {
  const { path, text, normal } = element;
  return [
    ...NEEDS.filter(([name, value, needed]) => element[name] === value && !element[needed]?.trim()).map(
      ([, , needed]) => `lacks ${needed}`,
    ),
    ...Object.entries(FORMS)
      .filter(([name, isSound]) => name in element && !isSound(element[name]))
      .map(([name]) => `has ${name}="${element[name]}"`),
    ...(/\/(?:unit)?date$/.test(path) && normal !== undefined && !NORMAL.test(normal)
      ? [`has normal="${normal}"`]
      : []),
    ...(path.endsWith('/agencycode') && !ISIL.test(text) ? ['is no ISIL'] : []),
  ].map((fault) => `${path} ${fault}`);
}

/** `elements` are those of one document. */
export function ead3Faults(elements) {
  const hasSecondDsc = elements.filter(({ path }) => path.endsWith('/dsc')).length > 1;
  return [...new Set(elements.flatMap(faultsOf)), ...(hasSecondDsc ? ['There is a second dsc'] : [])];
}
