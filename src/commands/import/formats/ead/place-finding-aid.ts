// A finding aid's components, as planned units.
import { basename, extname } from 'node:path';
import { addressOf, caseless } from '../../../../core/catalogue/address.ts';
import { levelNamed } from '../../../../core/catalogue/placement.ts';
import { NEVER } from '../../../../core/catalogue/restrictions/restriction.ts';
import type { Setting } from '../../../../core/catalogue/restrictions/stated.ts';
import { isGroup, type Value } from '../../../../core/catalogue/value.ts';
import { readUnitMarks, type UnitMarks } from '../../../../outputs/exchange/ead/marks.ts';
import { error, warning, type Fault } from '../../../../core/problems/problem.ts';
import { fieldOf, type Field, type Level, type Scheme } from '../../../../core/schemes/scheme.ts';
import { findTerm } from '../../../../core/schemes/vocabulary.ts';
import type { Block } from '../../../../core/text/prose.ts';
import { PlannedCollection, PlannedUnit } from '../../planned-unit.ts';
import { asPublished } from '../as-published.ts';
import type { ImportPlan } from '../../plan.ts';
import { closes, markForStaff, plannedAccess, strictestTerm } from '../../restrictions/planned-access.ts';
import { canonicalValue, canonicalValues } from '../../canonical-value.ts';
import { plainText } from '../../write/resolve-conflicts.ts';
import { state, type Description } from '../../hierarchy/components/description.ts';
import { keyedChild, levelFor, textAt } from '../../hierarchy/components/keyed-places.ts';
import type { Component } from '../../hierarchy/components/match-components.ts';
import { levelsBeneath, numberedChild, numberedTop } from '../../hierarchy/components/numbered-places.ts';
import { placeComponents } from '../../hierarchy/components/place-components.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { keptAttributes, SOURCE_ID } from './attributes.ts';
import { componentsIn, isInternal, ownPart, type Beneath } from './components.ts';
import { publicPart, readForeign, type ComponentValues } from './foreign-description.ts';
import { headerBlocks } from './header.ts';
import { wordsOf } from './inline-content.ts';
import { Leftovers } from './leftovers.ts';
import { readOwn } from './own-description.ts';
import { remembered } from '../../../../core/text/remembered.ts';
import { InternalLinks } from './internal-links.ts';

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
function keepRestrictions({ values, wholeValues }: ComponentValues, scheme: Scheme, level: Level): void {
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
const codeIn = ({ values, wholeValues }: ComponentValues): string | undefined =>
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
  readonly #links = new InternalLinks();
  readonly #aid: FindingAid;
  readonly #plan: ImportPlan;
  readonly #isOwn: boolean;
  readonly #aboutItself: Description['kept'] = [];
  readonly #header: readonly Block[];
  readonly #wholeHeader: readonly Block[];
  readonly #publicId: string | undefined;

  constructor(aid: FindingAid, plan: ImportPlan, isOwn: boolean) {
    this.#aid = aid;
    this.#plan = plan;
    this.#isOwn = isOwn;
    const front = { ...aid.ead, children: childrenOf(aid.ead).filter(({ name }) => name !== 'archdesc') };
    const open = publicPart(front, this.#aboutItself);
    for (const [name] of this.#aboutItself) this.leftovers.count('staff_only', name);
    this.#header = isOwn ? [] : headerBlocks(open);
    this.#wholeHeader = isOwn || this.#aboutItself.length === 0 ? this.#header : headerBlocks(front);
    for (const { name, text } of isOwn ? [] : keptAttributes(front)) this.#aboutItself.push([name, text]);
    const id = descendantsOf(open).find(({ name }) => name === 'eadid' || name === 'recordid');
    this.#publicId = (id && wordsOf(id)) || undefined;
  }

  #read(element: XmlElement, setting: Setting, leftovers = this.leftovers): ComponentValues {
    if (this.#isOwn) return readOwn(ownPart(element), setting, leftovers);
    if (element !== this.#aid.archdesc) return readForeign(ownPart(element), setting, leftovers);
    return readForeign(ownPart(element), setting, leftovers, this.#header, this.#wholeHeader);
  }

  /** An export leaves out the parts for staff, and an extract its ancestors' notes. Other systems lack Fondsite's additions. */
  readonly #covered = remembered((level: Level): string[] => {
    const isInOwn = ({ type, role }: Field): boolean => type !== 'group' && role !== 'unit';
    const isInForeign = ({ role, parts }: Field): boolean =>
      !['transcription', 'coordinates', 'labelled', 'work', 'unit'].includes(role ?? '') &&
      !parts.some((part) => part.role === 'unit');
    const isExtract = marksOf(this.#aid.archdesc)?.extract !== undefined;
    return level.fields
      .filter((field) => !isExtract && (this.#isOwn ? isInOwn(field) : isInForeign(field)))
      .map(({ key }) => key);
  });

  /** `isAboveInternal` is what the file says of the ancestors, which an existing record may not lie under. */
  #describe(
    { element, isMarked }: Beneath,
    scheme: Scheme,
    level: Level,
    isAboveInternal: boolean,
  ): Description & ComponentValues {
    const marks = this.#isOwn ? marksOf(element) : undefined;
    const reading = this.#read(element, { scheme, level });
    keepRestrictions(reading, scheme, level);
    const written = marks ? marks.level : levelWritten(element);
    if (!scheme.numbered && written !== undefined)
      reading.values.set('level', marks ? written : (levelNamed(scheme, written)?.key ?? written));
    for (const date of this.#isOwn
      ? []
      : [reading.values.get(level.date) ?? []]
          .flat()
          .map(plainText)
          .filter((text) => text.endsWith(' = ?')))
      this.#plan.report(
        { file: this.#aid.file, number: element.line },
        warning('date-not-placed', { wording: date.slice(0, -' = ?'.length) }),
      );
    const isInternalHere = isMarked || isAboveInternal;
    if (element !== this.#aid.archdesc) {
      this.components = this.components + 1;
      this.withheld = this.withheld + Number(isInternalHere);
    }
    return {
      ...reading,
      row: { file: this.#aid.file, number: element.line, cells: [] },
      // Fondsite's own export marks everything beneath a withheld unit, and says apart which records withhold.
      audience: marks ? marks.audience : isMarked ? 'staff' : undefined,
      embargoes: marks,
      authorities: marks?.authorities,
      isInternal: isInternalHere,
      isExported: this.#isOwn,
      covered: this.#covered(level),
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
    const onPlaced = (plannedUnit: PlannedUnit): void => this.#links.note(ownPart(own.element), plannedUnit);
    return {
      description,
      children,
      onPlaced,
      wholeValues: description.wholeValues,
      source: id ? [SOURCE_ID, id] : undefined,
    };
  }

  #state(plannedUnit: PlannedUnit, description: Description & ComponentValues): void {
    const { values, row } = description;
    // A public export lacks the parts for staff. Where it says what the public sees, nothing was edited.
    for (const [key, value] of this.#isOwn && plannedUnit.existing ? values : []) {
      const field = fieldOf(plannedUnit.level, key);
      if (!field || value === '' || (field.type !== 'group' && field.role !== 'unit')) continue;
      const shown = asPublished(this.#plan, plannedUnit, 'public')?.values.get(key);
      if (shown && canonicalValue(field, value) === canonicalValues(shown.map(asStated))) values.delete(key);
    }
    // A public export has tags only as attributes, which say less than the record's own list.
    for (const { key, role } of plannedUnit.existing && description.hasDerivedTags ? plannedUnit.level.fields : [])
      if (role === 'tagging') values.delete(key);
    state(plannedUnit, description);
    if (
      values.get('identifier') !== '' ||
      codeIn(description) !== plannedUnit.identifier ||
      plannedAccess(plannedUnit).record === NEVER
    )
      return;
    markForStaff(plannedUnit, row);
    this.#plan.report(row, warning('internal-code', { identifier: plannedUnit.identifier }));
  }

  #numberIn(element: XmlElement, setting: Setting): string | undefined {
    const did = { ...element, children: childrenOf(element, 'did') };
    return textAt(this.#read(did, setting, new Leftovers()), 'number');
  }

  #numberedChild(
    { element }: Beneath,
    parent: PlannedUnit,
    plannedCollection: PlannedCollection,
  ): PlannedUnit | undefined {
    const levels = levelsBeneath(parent);
    const written = marksOf(element)?.level ?? levelWritten(element) ?? '';
    const level = levels.find(({ key, ead }) => [key, ead].includes(written.split(' ')[0])) ?? levels[0];
    if (!level) return this.#refuse(element, error('ead-too-deep', { name: parent.scheme.name }));
    const placed = numberedChild(
      this.#plan,
      plannedCollection,
      parent,
      level,
      this.#numberIn(element, { scheme: parent.scheme, level }),
    );
    return placed instanceof PlannedUnit ? placed : this.#refuse(element, placed);
  }

  /** For a tree whose identifiers are settled: a numbered scheme's, or one that Fondsite exported. */
  #placeBeneath(
    element: XmlElement,
    parent: PlannedUnit,
    plannedCollection: PlannedCollection,
    isAboveInternal: boolean,
  ): void {
    const { scheme } = parent;
    const placed = componentsIn(element).flatMap((child) => {
      const marks = marksOf(child.element);
      let plannedUnit = scheme.numbered ? this.#numberedChild(child, parent, plannedCollection) : undefined;
      if (scheme.numbered && !plannedUnit) return [];
      const description = this.#describe(
        child,
        scheme,
        plannedUnit?.level ?? levelFor(scheme, marks?.level ?? levelWritten(child.element)),
        isAboveInternal,
      );
      const identifier =
        marks?.key ??
        codeIn(description) ??
        `${parent.identifier}-${addressOf(textAt(description, parent.level.title) ?? '')}`;
      plannedUnit ??= keyedChild(plannedCollection, parent, identifier, description);
      if (marks?.address !== undefined) plannedUnit.address = addressOf(marks.address);
      const isUnder = this.#plan.putUnder(plannedUnit, parent);
      this.#state(plannedUnit, description);
      if (!isUnder) plannedUnit.otherParents.push([parent, description.row]);
      this.#placeBeneath(child.element, plannedUnit, plannedCollection, description.isInternal);
      return [plannedUnit];
    });
    if (marksOf(this.#aid.archdesc)?.extract === undefined)
      parent.order = placed.filter((plannedUnit) => plannedUnit.parent === parent);
  }

  #placeSettled(top: Beneath, scheme: Scheme): PlannedCollection | undefined {
    const marks = marksOf(top.element);
    const level = scheme.numbered ? (scheme.levels[0] ?? levelFor(scheme, undefined)) : levelFor(scheme, marks?.level);
    const description = this.#describe(top, scheme, level, false);
    const slug = this.#isOwn && this.#publicId !== undefined ? addressOf(this.#publicId) : scheme.collection;
    const reference = textAt(description, 'identifier');
    const identifier = marks?.key ?? codeIn(description) ?? slug;
    const plannedCollection = scheme.numbered
      ? numberedTop(this.#plan, scheme, slug, textAt(description, 'number'))
      : this.#plan.collection(
          { scheme, level, identifier, name: slug },
          (other, name) => caseless(name) === caseless(slug) && other.identifier === identifier,
        );
    if (!(plannedCollection instanceof PlannedCollection)) return this.#refuse(top.element, plannedCollection);
    plannedCollection.top.isKeyed = !scheme.numbered && identifier !== reference;
    this.#state(plannedCollection.top, description);
    this.#placeBeneath(top.element, plannedCollection.top, plannedCollection, description.isInternal);
    plannedCollection.isWhole = marks?.extract === undefined && (this.#isOwn || this.#plan.isSync);
    return plannedCollection;
  }

  #placeUnsettled(top: Beneath, scheme: Scheme): PlannedCollection {
    const { file } = this.#aid;
    const tree = this.#component(top, scheme, false);
    return placeComponents(
      this.#plan,
      scheme,
      this.#publicId ?? textAt(tree.description, 'identifier') ?? basename(file, extname(file)),
      tree,
    );
  }

  place(scheme: Scheme): PlannedCollection | undefined {
    const { ead, archdesc } = this.#aid;
    const top = { element: archdesc, isMarked: isInternal(ead) || isInternal(archdesc) };
    const plannedCollection =
      scheme.numbered || this.#isOwn ? this.#placeSettled(top, scheme) : this.#placeUnsettled(top, scheme);
    for (const [name, text] of this.#aboutItself) if (text !== '') plannedCollection?.top.keep(name, text);
    for (const [name, texts] of this.leftovers.shared)
      for (const text of texts) plannedCollection?.top.keep(name, text);
    const hasLinks = descendantsOf(ead).some(({ name }) => /^(ref|ptr)(loc)?$/.test(name));
    if (hasLinks) this.#links.resolve(plannedCollection?.plannedUnits.values() ?? []);
    return plannedCollection;
  }
}
