// Statements of extent, each with its own details: `3 posters, colour, 90 x 60 cm`.
import { childrenOf, hasOwnText, type XmlElement } from '../../readers/xml/element.ts';
import { measureIn } from './did-values.ts';

export function extentStatement(amount: string, carrier: string, details: readonly string[]): string {
  const bracketed = amount === '' || carrier === '' || carrier.startsWith('(') ? carrier : `(${carrier})`;
  return [`${amount} ${bracketed}`.trim(), ...details].filter(Boolean).join(', ');
}

const isCarrier = ({ attributes }: XmlElement): boolean => attributes['altrender'] === 'carrier';
export const isMeasure = ({ name }: XmlElement): boolean => ['extent', 'physfacet', 'dimensions'].includes(name);

/** Details can have fields of their own only while they belong to the one extent that there is. */
export function needStatements(physdescs: readonly XmlElement[]): boolean {
  const measures = physdescs.flatMap((physdesc) => childrenOf(physdesc).filter(isMeasure));
  const extents = measures.filter(({ name }) => name === 'extent');
  return extents.some(isCarrier) || (extents.length > 1 && measures.length > extents.length && physdescs.length > 1);
}

/** Undefined for a `physdesc` that has no extent of its own to hang its details on. */
export function extentsIn(physdesc: XmlElement): string[] | undefined {
  const measures = childrenOf(physdesc).filter(isMeasure);
  if (hasOwnText(physdesc) || !measures.some(({ name }) => name === 'extent')) return undefined;
  const statements: { amount: string; carrier: string; details: string[] }[] = [];
  for (const measure of measures) {
    const label = statements.length === 0 ? physdesc.attributes['label'] : undefined;
    const text = measureIn({ ...measure, attributes: { label, ...measure.attributes } });
    const last = statements.at(-1);
    if (last && measure.name !== 'extent') last.details.push(text);
    else if (last && isCarrier(measure) && last.carrier === '') last.carrier = text;
    else statements.push({ amount: text, carrier: '', details: [] });
  }
  return statements.map(({ amount, carrier, details }) => extentStatement(amount, carrier, details));
}
