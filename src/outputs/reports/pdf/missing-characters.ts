// A character that no font has is printed as a stand-in, and never in silence.
import { showValues } from '../../../core/catalogue/value.ts';
import { warning } from '../../../core/problems/problem.ts';
import { ancestorsOf, type PublishedField, type PublishedUnit } from '../../../view/view.ts';
import type { PrintJob } from '../job.ts';
import { STAND_IN } from '../../../core/text/stand-in.ts';
import type { PdfPage } from './flow.ts';

const MOST_NAMED = 8;

/** A row may show what an ancestor says, or what is gathered from beneath. */
function ownerOf(character: string, source: PublishedUnit): { unit: PublishedUnit; field: PublishedField } | undefined {
  const search = (unit: PublishedUnit): ReturnType<typeof ownerOf> => {
    const field = unit.level.fields.find(({ key }) => showValues(unit.values.get(key) ?? []).includes(character));
    return field && { unit, field };
  };
  const queue = [source, ...ancestorsOf(source).reverse()];
  for (const unit of queue) {
    const found = search(unit);
    if (found) return found;
    if (unit === source || ancestorsOf(unit).includes(source)) for (const child of unit.children) queue.push(child);
  }
  return undefined;
}

export function reportMissingCharacters(pages: readonly PdfPage[], job: PrintJob): void {
  const faults = new Map<string, { unit?: PublishedUnit; field?: PublishedField; characters: Set<string> }>();
  for (const { marks } of pages) {
    for (const mark of marks) {
      if (mark.is !== 'text') continue;
      for (const character of mark.line.missing ?? []) {
        const { unit, field } = (mark.source && ownerOf(character, mark.source)) ?? {};
        const key = `${unit?.collection}/${unit?.address} ${field?.key}`;
        const fault = faults.get(key) ?? { unit, field, characters: new Set() };
        faults.set(key, fault);
        fault.characters.add(character);
      }
    }
  }
  const named = [...faults.values()].flatMap(({ unit, characters }) => (unit ? [...characters] : []));
  for (const { unit, field, characters } of faults.values()) {
    // A title is repeated in footers and contents, which name no record.
    const own = [...characters].filter((character) => unit ?? !named.includes(character));
    const codes = own.map(
      (one) => `${one} (U+${(one.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')})`,
    );
    const list =
      codes.slice(0, MOST_NAMED).join(', ') +
      (codes.length > MOST_NAMED ? ` and ${codes.length - MOST_NAMED} more` : '');
    if (own.length > 0) job.warn(unit, warning('missing-glyphs-in-report', { list, standIn: STAND_IN }), field);
  }
}
