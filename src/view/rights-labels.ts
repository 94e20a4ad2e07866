// The names of the standard rights statements and licences, by their addresses.

const STATEMENTS: Readonly<Record<string, string>> = {
  inc: 'In Copyright',
  'inc-ow-eu': 'In Copyright – EU Orphan Work',
  'inc-edu': 'In Copyright – Educational Use Permitted',
  'inc-nc': 'In Copyright – Non-Commercial Use Permitted',
  'inc-ruu': 'In Copyright – Rights-holder(s) Unlocatable or Unidentifiable',
  'noc-cr': 'No Copyright – Contractual Restrictions',
  'noc-nc': 'No Copyright – Non-Commercial Use Only',
  'noc-oklr': 'No Copyright – Other Known Legal Restrictions',
  'noc-us': 'No Copyright – United States',
  cne: 'Copyright Not Evaluated',
  und: 'Copyright Undetermined',
  nkc: 'No Known Copyright',
};
const STATEMENT = /^https?:\/\/(?:www\.)?rightsstatements\.org\/(?:vocab|page)\/([\w-]+)\/\d/i;
const CREATIVE_COMMONS =
  /^https?:\/\/(?:www\.)?creativecommons\.org\/(?:licenses|publicdomain)\/(by(?:-nc)?(?:-nd|-sa)?|zero|mark)\/(\d\.\d)(?:\/([a-z]{2,3})(?![\w.]))?/i;

export function rightsLabel(address: string): string | undefined {
  const [, statement] = STATEMENT.exec(address) ?? [];
  if (statement)
    return Object.hasOwn(STATEMENTS, statement.toLowerCase()) ? STATEMENTS[statement.toLowerCase()] : undefined;
  const [, terms, version, country] = CREATIVE_COMMONS.exec(address) ?? [];
  if (!terms) return undefined;
  const name = terms === 'zero' ? 'CC0' : terms === 'mark' ? 'Public Domain Mark' : `CC ${terms.toUpperCase()}`;
  return [name, version, country?.toUpperCase()].filter(Boolean).join(' ');
}
