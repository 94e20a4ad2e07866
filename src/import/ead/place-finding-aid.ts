// A finding aid's components, as drafts.
import { basename, extname } from 'node:path';
import { addressOf, caseless } from '../../catalogue/address.ts';
import { levelNamed } from '../../catalogue/placement.ts';
import { NEVER } from '../../catalogue/restrictions/restriction.ts';
import type { Setting } from '../../catalogue/restrictions/stated.ts';
import { isGroup, type Value } from '../../catalogue/value.ts';
import { readUnitMarks, type UnitMarks } from '../../exchange/ead/marks.ts';
import { error, warning, type Fault } from '../../problems/problem.ts';
import { fieldOf, type Level, type Scheme } from '../../schemes/scheme.ts';
import { findTerm } from '../../schemes/vocabulary.ts';
import type { Block } from '../../text/prose.ts';
import { Branches, Draft } from '../draft.ts';
import { asPublished } from '../editions.ts';
import type { Plan } from '../plan.ts';
import { closes, markForStaff, plannedAccess, strictestTerm } from '../restrictions/planned-access.ts';
import { senseOf, senseOfValues } from '../sense.ts';
import { plainText } from '../settle.ts';
import { state, type Description } from '../tree/description.ts';
import { keyedChild, levelFor, textAt } from '../tree/keyed-places.ts';
import type { Component } from '../tree/match-components.ts';
import { levelsBeneath, numberedChild, numberedTop } from '../tree/numbered-places.ts';
import { placeComponents, warnOfAbsent } from '../tree/place-components.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../xml/element.ts';
import { keptAttributes, SOURCE_ID } from './attributes.ts';
import { componentsIn, isInternal, ownPart, type Beneath } from './components.ts';
import { publicPart, readForeign, type Reading } from './foreign-description.ts';
import { headerBlocks } from './header.ts';
import { wordsOf } from './inline-content.ts';
import { Leftovers } from './leftovers.ts';
import { readOwn } from './own-description.ts';

export interface FindingAid {
  readonly file: string;
  readonly ead: XmlElement;
  readonly archdesc: XmlElement;
}

const marksOf = (element: XmlElement): UnitMarks | undefined => readUnitMarks(element.attributes['altrender']);

/** The scheme that Fondsite exported it from, if it did. */
export const ownSchemeOf = ({ archdesc }: FindingAid): string | undefined => marksOf(archdesc)?.scheme;

function levelWritten({ attributes: { level, otherlevel } }: XmlElement): string | undefined {
  return (level === 'otherlevel' ? otherlevel : level)?.trim() || undefined;
}

/** A restriction that is itself marked internal still restricts, by a listed term in place of its own words. */
function keepRestrictions({ values, wholeValues }: Reading, scheme: Scheme, level: Level): void {
  for (const what of wholeValues ? (['record', 'images'] as const) : []) {
    const [field, strictest] = strictestTerm(scheme, level, what) ?? [];
    if (!field || strictest === undefined) continue;
    const whole = wholeValues?.get(field.key);
    const open = values.get(field.key);
    if (!whole || !closes({ scheme }, field, whole) || (open && closes({ scheme }, field, open))) continue;
    const listed = field.vocabulary && findTerm(field.vocabulary, plainText(whole));
    values.set(field.key, listed?.term ?? strictest);
  }
}

/** Its reference code, even if that is marked internal: it still says which record is meant. */
const codeIn = ({ values, wholeValues }: Reading): string | undefined =>
  textAt({ values: new Map(wholeValues ?? values) }, 'identifier');

/** Without what an authority supplied, which no export gives back. */
const asStated = (value: Value): Value =>
  isGroup(value)
    ? { ...value, parts: new Map([...value.parts].filter(([key]) => !value.filled?.includes(key))) }
    : value;

export class FindingAidPlacer {
  readonly leftovers = new Leftovers();
  components = 0;
  withheld = 0;
  readonly #aid: FindingAid;
  readonly #plan: Plan;
  readonly #isOwn: boolean;
  readonly #aboutItself: Description['kept'] = [];
  readonly #header: readonly Block[];
  readonly #wholeHeader: readonly Block[];
  readonly #publicId: string | undefined;

  constructor(aid: FindingAid, plan: Plan, isOwn: boolean) {
    [this.#aid, this.#plan, this.#isOwn] = [aid, plan, isOwn];
    const front = { ...aid.ead, children: childrenOf(aid.ead).filter(({ name }) => name !== 'archdesc') };
    const open = publicPart(front, this.#aboutItself);
    for (const [name] of this.#aboutItself) this.leftovers.count('staff_only', name);
    this.#header = isOwn ? [] : headerBlocks(open);
    this.#wholeHeader = isOwn || this.#aboutItself.length === 0 ? this.#header : headerBlocks(front);
    for (const { name, text } of isOwn ? [] : keptAttributes(front)) this.#aboutItself.push([name, text]);
    const id = descendantsOf(open).find(({ name }) => name === 'eadid' || name === 'recordid');
    this.#publicId = (id && wordsOf(id)) || undefined;
  }

  #read(element: XmlElement, setting: Setting, leftovers = this.leftovers): Reading {
    if (this.#isOwn) return readOwn(ownPart(element), setting, leftovers);
    if (element !== this.#aid.archdesc) return readForeign(ownPart(element), setting, leftovers);
    return readForeign(ownPart(element), setting, leftovers, this.#header, this.#wholeHeader);
  }

  /** `isAboveInternal` is what the file says of the ancestors, which an existing record may not lie under. */
  #describe(
    { element, isMarked }: Beneath,
    scheme: Scheme,
    level: Level,
    isAboveInternal: boolean,
  ): Description & Reading {
    const marks = this.#isOwn ? marksOf(element) : undefined;
    const reading = this.#read(element, { scheme, level });
    keepRestrictions(reading, scheme, level);
    const written = marks ? marks.level : levelWritten(element);
    if (!scheme.numbered && written !== undefined)
      reading.values.set('level', marks ? written : (levelNamed(scheme, written)?.key ?? written));
    const isInternalHere = isMarked || isAboveInternal;
    if (element !== this.#aid.archdesc)
      [this.components, this.withheld] = [this.components + 1, this.withheld + Number(isInternalHere)];
    return {
      ...reading,
      row: { file: this.#aid.file, number: element.line, cells: [] },
      // Fondsite's own export marks everything beneath a withheld unit, and says apart which records withhold.
      audience: marks ? marks.audience : isMarked ? 'staff' : undefined,
      embargoes: marks,
      authorities: marks?.authorities,
      isInternal: isInternalHere,
      isExported: this.#isOwn,
    };
  }

  #refuse(element: XmlElement, fault: Fault): undefined {
    this.#plan.report({ file: this.#aid.file, number: element.line }, fault);
    return undefined;
  }

  #component(own: Beneath, scheme: Scheme, isAboveInternal: boolean): Component {
    const level = levelFor(scheme, levelWritten(own.element));
    const description = this.#describe(own, scheme, level, isAboveInternal);
    const id = own.element.attributes['id']?.trim();
    const children = componentsIn(own.element).map((child) => this.#component(child, scheme, description.isInternal));
    return { description, children, wholeValues: description.wholeValues, source: id ? [SOURCE_ID, id] : undefined };
  }

  #state(draft: Draft, description: Description & Reading): void {
    const { values, row } = description;
    // A public export lacks the parts for staff. Where it says what the public sees, nothing was edited.
    for (const [key, value] of this.#isOwn && draft.existing ? values : []) {
      const field = fieldOf(draft.level, key);
      if (!field || value === '' || (field.type !== 'group' && field.role !== 'unit')) continue;
      const shown = asPublished(this.#plan, draft, 'public')?.values.get(key);
      if (shown && senseOf(field, value) === senseOfValues(shown.map(asStated))) values.delete(key);
    }
    state(draft, description);
    if (
      values.get('identifier') !== '' ||
      codeIn(description) !== draft.identifier ||
      plannedAccess(draft).record === NEVER
    )
      return;
    markForStaff(draft, row);
    const cause = `The reference code ${draft.identifier} is internal, and is in its record's address, so the record is marked for staff.`;
    this.#plan.report(row, warning(cause, 'To publish it, give it a "unit_key" and remove its identifier.'));
  }

  #numberIn(element: XmlElement, setting: Setting): string | undefined {
    const did = { ...element, children: childrenOf(element, 'did') };
    return textAt(this.#read(did, setting, new Leftovers()), 'number');
  }

  #numberedChild({ element }: Beneath, parent: Draft, branches: Branches): Draft | undefined {
    const levels = levelsBeneath(parent);
    const written = marksOf(element)?.level ?? levelWritten(element) ?? '';
    const level = levels.find(({ key, ead }) => [key, ead].includes(written.split(' ')[0])) ?? levels[0];
    if (!level)
      return this.#refuse(
        element,
        error(
          `The scheme ${parent.scheme.name} has no level this deep.`,
          'Import with --scheme isad to take the file as it is.',
        ),
      );
    const placed = numberedChild(
      this.#plan,
      branches,
      parent,
      level,
      this.#numberIn(element, { scheme: parent.scheme, level }),
    );
    return placed instanceof Draft ? placed : this.#refuse(element, placed);
  }

  /** For a tree whose identifiers are settled: a numbered scheme's, or one that Fondsite exported. */
  #placeBeneath(element: XmlElement, parent: Draft, branches: Branches, isAboveInternal: boolean): void {
    const { scheme } = parent;
    const placed = componentsIn(element).flatMap((child) => {
      const marks = marksOf(child.element);
      let draft = scheme.numbered ? this.#numberedChild(child, parent, branches) : undefined;
      if (scheme.numbered && !draft) return [];
      const description = this.#describe(
        child,
        scheme,
        draft?.level ?? levelFor(scheme, marks?.level ?? levelWritten(child.element)),
        isAboveInternal,
      );
      const identifier =
        marks?.key ??
        codeIn(description) ??
        `${parent.identifier}-${addressOf(textAt(description, parent.level.title) ?? '')}`;
      draft ??= keyedChild(branches, parent, identifier, description);
      if (marks?.address !== undefined) draft.address = addressOf(marks.address);
      this.#state(draft, description);
      if (draft.parent !== parent) draft.otherParents.push([parent, description.row]);
      this.#placeBeneath(child.element, draft, branches, description.isInternal);
      return [draft];
    });
    if (marksOf(this.#aid.archdesc)?.extract === undefined)
      parent.order = placed.filter((draft) => draft.parent === parent);
  }

  #placeSettled(top: Beneath, scheme: Scheme): Branches | undefined {
    const marks = marksOf(top.element);
    const level = scheme.numbered ? (scheme.levels[0] ?? levelFor(scheme, undefined)) : levelFor(scheme, marks?.level);
    const description = this.#describe(top, scheme, level, false);
    const slug = this.#isOwn && this.#publicId !== undefined ? addressOf(this.#publicId) : scheme.collection;
    const reference = textAt(description, 'identifier');
    const identifier = marks?.key ?? codeIn(description) ?? slug;
    const branches = scheme.numbered
      ? numberedTop(this.#plan, scheme, slug, textAt(description, 'number'))
      : this.#plan.collection(
          { scheme, level, identifier, name: slug },
          (other, name) => caseless(name) === caseless(slug) && other.identifier === identifier,
        );
    if (!(branches instanceof Branches)) return this.#refuse(top.element, branches);
    branches.top.isKeyed = !scheme.numbered && identifier !== reference;
    this.#state(branches.top, description);
    this.#placeBeneath(top.element, branches.top, branches, description.isInternal);
    if (this.#isOwn && marks?.extract === undefined) warnOfAbsent(this.#plan, branches);
    return branches;
  }

  #placeUnsettled(top: Beneath, scheme: Scheme): Branches {
    const { file } = this.#aid;
    const tree = this.#component(top, scheme, false);
    return placeComponents(
      this.#plan,
      scheme,
      this.#publicId ?? textAt(tree.description, 'identifier') ?? basename(file, extname(file)),
      tree,
    );
  }

  place(scheme: Scheme): Branches | undefined {
    const { ead, archdesc } = this.#aid;
    const top = { element: archdesc, isMarked: isInternal(ead) || isInternal(archdesc) };
    const branches =
      scheme.numbered || this.#isOwn ? this.#placeSettled(top, scheme) : this.#placeUnsettled(top, scheme);
    for (const [name, text] of this.#aboutItself) if (text !== '') branches?.top.keep(name, text);
    for (const [name, texts] of this.leftovers.shared) for (const text of texts) branches?.top.keep(name, text);
    return branches;
  }
}
