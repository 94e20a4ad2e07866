// A row that withholds, and has the identifier of a record, withholds that record: whatever its title, and wherever the
// row itself was placed.
import { NEVER } from '../../catalogue/restrictions/restriction.ts';
import type { Unit } from '../../catalogue/unit.ts';
import { firstText } from '../../catalogue/value.ts';
import { error, warning } from '../../problems/problem.ts';
import { today } from '../../read/clock.ts';
import { groupBy } from '../../text/group-by.ts';
import { looseCode } from '../../text/loose-code.ts';
import type { Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import { segmentCount } from '../reference-codes.ts';
import { senseOf, senseOfValues } from '../sense.ts';
import { otherValueName, plainText } from '../settle.ts';
import type { Row } from '../table.ts';
import { closedInWords, isWithheld, plannedAccess, restrictUntil, statedAccess } from './planned-access.ts';
import { claimedText, titleIn, titleOf, type PresentUnit } from './present-units.ts';

/** A record that a row may mean: one in the catalogue, or one that another file of this import makes. */
interface Candidate {
  readonly slug: string;
  readonly topCode: string;
  readonly name: string;
  readonly title: string;
  readonly codes: readonly string[];
  readonly unit?: Unit;
  readonly opens: () => number;
  readonly draft: () => Draft | undefined;
}

/** Where the names are kept of the units that a merged row put itself under. */
const OTHER_PLACE = 'path (other value)';

const topOf = (draft: Draft): Draft => (draft.parent ? topOf(draft.parent) : draft);
const isBareNumber = (code: string): boolean => !/\p{L}/u.test(code) && code.replace(/\D/g, '').length < 8;
/** Such as `MS 12/3`. Any collection may have a `12`, a `1.2` or a `Series 1`. */
const isDistinctive = (code: string): boolean =>
  !isBareNumber(code) && (segmentCount(code) > 1 || !/\p{L}/u.test(code));

/** Its reference code, unless the import made one up. */
const codeOf = (draft: Draft): string | undefined =>
  draft.isKeyed ? claimedText(draft, 'identifier') : draft.isProvisional ? undefined : draft.identifier;

function candidatesIn(present: readonly PresentUnit[], drafts: readonly Draft[], plan: Plan): Candidate[] {
  const stored = present.map((one): Candidate => {
    const { slug, top, unit, access } = one;
    const codes = [unit.identifier, firstText(unit.values, 'identifier') ?? unit.identifier, ...unit.formerIdentifiers];
    const draft = (): Draft | undefined => plan.draftOf(one);
    return {
      slug,
      unit,
      codes,
      draft,
      topCode: top.identifier,
      name: unit.file,
      title: titleOf(unit),
      opens: () => access.record,
    };
  });
  const made = drafts.flatMap((draft): Candidate[] => {
    const [row] = draft.rows;
    const code = codeOf(draft);
    if (draft.existing || !row || code === undefined || isWithheld(draft)) return [];
    const { name: slug, identifier: topCode } = topOf(draft);
    const name = `row ${row.number} of ${row.file}`;
    return [
      {
        slug,
        topCode,
        name,
        title: titleIn(draft),
        codes: [code],
        draft: () => draft,
        opens: () => plannedAccess(draft).record,
      },
    ];
  });
  return [...stored, ...made];
}

/** What the rows that one import gives a collection say of it. */
interface Company {
  hasOpenRows: boolean;
  /** Some of those describe records that it has, so the source is plainly this collection's. */
  isKnown: boolean;
}

class Takedowns {
  readonly #plan: Plan;
  readonly #byCode: ReadonlyMap<string, readonly { readonly candidate: Candidate }[]>;
  readonly #described: ReadonlySet<Unit | undefined>;
  readonly #companies = new Map<string, Company>();

  constructor(plan: Plan, drafts: readonly Draft[], present: readonly PresentUnit[]) {
    this.#plan = plan;
    const coded = candidatesIn(present, drafts, plan).flatMap((candidate) =>
      [...new Set(candidate.codes.map(looseCode))].map((code) => ({ code, candidate })),
    );
    this.#byCode = groupBy(coded, ({ code }) => code);
    this.#described = new Set(drafts.filter(({ rows }) => rows.length > 0).map(({ existing }) => existing));
    for (const draft of drafts)
      for (const row of draft.rows.length > 0 && statedAccess(draft).record <= today() ? draft.rows : []) {
        const company = this.#companyOf(draft, row);
        company.hasOpenRows ||= draft.parent !== undefined && !isWithheld(draft);
        company.isKnown ||= draft.existing !== undefined;
      }
  }

  #companyOf(draft: Draft, { file }: Row): Company {
    const key = `${topOf(draft).name}\n${file}`;
    const company = this.#companies.get(key) ?? { hasOpenRows: false, isKnown: false };
    this.#companies.set(key, company);
    return company;
  }

  #candidates(draft: Draft, row: Row, code: string, isLoose: boolean): Candidate[] {
    const top = topOf(draft);
    const { hasOpenRows } = this.#companyOf(draft, row);
    const isOwnWord = statedAccess(draft).record > today();
    const mayBeMeant = ({ slug, topCode, title, unit }: Candidate): boolean => {
      const hasOwnRow = !unit || this.#described.has(unit);
      if (hasOwnRow && (slug === top.name || hasOpenRows)) return false;
      const isSameTitle = title === titleIn(draft);
      if (isLoose) return isOwnWord || isSameTitle || !isBareNumber(code);
      // In its own collection, a code that several components share names none of them.
      if (slug === top.name) return !draft.isKeyed;
      if (topCode === top.identifier || isDistinctive(code)) return !draft.isKeyed || isSameTitle;
      return row.cells.length > 0 && !isBareNumber(code) && (isSameTitle || !hasOpenRows);
    };
    const all = (this.#byCode.get(looseCode(code)) ?? []).map(({ candidate }) => candidate).filter(mayBeMeant);
    const exact = all.filter(({ codes }) => codes.includes(code));
    return exact.length > 0 ? exact : all;
  }

  /** The row makes no record of its own. What else it says is kept for staff in the one that it means. */
  #merge(draft: Draft, row: Row, target: Draft): void {
    draft.keepRemarks();
    for (const [name, texts] of draft.staffOnly) for (const text of texts) target.keep(name, text);
    for (const [field, claims] of draft.claims)
      for (const { value } of claims) {
        const present = target.existing?.values.get(field.key);
        const isSame =
          senseOf(field, value) === senseOfValues(present) || plainText(value) === claimedText(target, field.key);
        if (!isSame) target.keep(otherValueName(field), plainText(value));
      }
    if (target.rows.length === 0) target.rows.push(row);
    const { name: slug } = topOf(draft);
    for (let spent: Draft | undefined = draft; spent; spent = spent.parent) {
      const isNeeded =
        spent.existing ||
        spent.children.length > 0 ||
        (spent !== draft && spent.rows.length > 0 && !spent.isNamedAfterFile);
      if (isNeeded) break;
      if (spent !== draft && !spent.isNamedAfterFile)
        target.keep(OTHER_PLACE, claimedText(spent, spent.level.title) ?? spent.identifier);
      if (spent.parent) this.#plan.collections.get(slug)?.remove(spent);
      else this.#plan.collections.delete(slug);
    }
  }

  apply(draft: Draft, row: Row, code: string): void {
    const company = this.#companyOf(draft, row);
    const isLoose = this.#plan.looseRows.has(row) && !company.isKnown;
    // A row that found its record needs no other, unless that was only the first of several, or a closed copy.
    if (draft.existing && !isLoose) return;
    const top = topOf(draft);
    if (draft.existing && top.isNamedAfterFile && !isWithheld(top)) return;
    const { record: opens, images } = plannedAccess(draft);
    const candidates = this.#candidates(draft, row, code, isLoose);
    const open = candidates.filter((candidate) => candidate.opens() < opens);
    const rivals = [
      ...(draft.existing && !isWithheld(top) ? [draft.existing.file] : []),
      ...candidates.map(({ name }) => name),
    ];
    if (rivals.length > 1 && open.length > 0) {
      const cause = `This row withholds ${code}, and several records have that identifier: ${rivals.join(', ')}.`;
      const fix = 'Say which is meant, in a column "Collection ID", or write "audience: staff" in its record.';
      return this.#plan.report(row, (isLoose || isDistinctive(code) ? error : warning)(cause, fix));
    }
    const [candidate] = candidates;
    const target = rivals.length === candidates.length && candidate?.draft();
    if (!candidate || !target) return;
    const isChanged = restrictUntil(target, 'record', opens, row);
    if (images !== NEVER) restrictUntil(target, 'images', images, row);
    // A table that numbers its own rows from 1 describes other things than the catalogue's 1, 2 and 3.
    const isOwnNumbering = company.hasOpenRows && isBareNumber(code);
    const isSame = (isLoose && !isOwnNumbering) || [candidate.title, ''].includes(titleIn(draft));
    // A table that gives one code two places means two units.
    const isInSameTable = target.rows.some(({ file }) => file === row.file && !target.existing);
    const isMerged = isSame && !isInSameTable && !draft.existing && draft.children.length === 0;
    if (isMerged) this.#merge(draft, row, target);
    if (!isChanged) return;
    const rest = isMerged ? " The row's other values are kept for staff there." : '';
    const cause = `This row withholds ${code}, so ${candidate.name} is ${closedInWords(opens)}.${rest}`;
    this.#plan.report(row, warning(cause, 'If that is another unit, remove the restriction from its record.'));
  }
}

/** `exempt` are rows that are withheld for what their table is, and say nothing of any record. */
export function applyTakedowns(plan: Plan, present: readonly PresentUnit[], exempt: ReadonlySet<Row>): void {
  const { drafts } = plan;
  const closing = drafts.flatMap((draft) => {
    const [row] = draft.rows;
    const code = codeOf(draft);
    if (!row || code === undefined || exempt.has(row)) return [];
    return (draft.existing ? statedAccess(draft).record > today() : isWithheld(draft)) ? [{ draft, row, code }] : [];
  });
  if (closing.length === 0) return;
  const takedowns = new Takedowns(plan, drafts, present);
  // Children first, so that a parent whose children have all gone to their records can go to its own.
  for (const { draft, row, code } of closing.toReversed()) takedowns.apply(draft, row, code);
}
