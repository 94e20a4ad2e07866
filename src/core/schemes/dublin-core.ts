// Where a field goes in Dublin Core: one of the 15 elements, perhaps with the DCMI term that refines it.

const REFINEMENTS: Readonly<Record<string, string>> = {
  title: 'alternative',
  creator: '',
  subject: '',
  description: 'abstract tableOfContents provenance',
  publisher: '',
  contributor: '',
  date: 'available created dateAccepted dateCopyrighted dateSubmitted issued modified valid',
  type: '',
  format: 'extent medium',
  identifier: 'bibliographicCitation',
  source: '',
  language: '',
  relation:
    'conformsTo hasFormat hasPart hasVersion isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy isVersionOf references replaces requires',
  coverage: 'spatial temporal',
  rights: 'accessRights license',
};

export const DC_ELEMENTS = Object.keys(REFINEMENTS);

/** `coverage` and `coverage.temporal`. */
export const DC_TARGETS: readonly string[] = Object.entries(REFINEMENTS).flatMap(([name, terms]) => [
  name,
  ...terms.split(' ').flatMap((term) => (term === '' ? [] : `${name}.${term}`)),
]);
