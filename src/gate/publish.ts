// The one gate between a catalogue and every output.
import { siteLanguages } from '../core/catalogue/settings.ts';
import { Wording } from '../i18n/wording.ts';
import type { Translator } from '../i18n/translator.ts';
import type { Audience } from '../core/catalogue/audience.ts';
import type { Catalogue } from '../core/catalogue/catalogue.ts';
import { NEVER } from '../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../core/catalogue/unit.ts';
import {
  firstText,
  isGroup,
  showValue,
  showValues,
  type Group,
  type Value,
  type Values,
} from '../core/catalogue/value.ts';
import type { Day } from '../core/dates/archival-date.ts';
import type { Field, Level, Scheme } from '../core/schemes/scheme.ts';
import { accessOf, closedParts, type Access } from './access.ts';
import { linkAll } from './link.ts';
import { ScanGate } from './published-scans.ts';
import { rollUpHoldings, rollUpSpan } from './roll-up.ts';
import type { DraftUnit, PublishedField, PublishedLevel, PublishedScheme, PublishedUnit, View } from '../view/view.ts';
import { isMadeUpCode } from '../core/catalogue/address.ts';
import { deriveWhereabouts } from './derive-whereabouts.ts';
import { publishContent, reportContent } from './content/publish-content.ts';
import { RecordFinder, type PassedRecords } from './content/record-finder.ts';
import type { Problem } from '../core/problems/problem.ts';
import { lazy } from '../core/text/lazy.ts';
import { linkStoreroom } from './storeroom/link-storeroom.ts';

const NOTHING: readonly never[] = [];

/** Whether every value belongs to one of these fields, in their order, and has no parts that could be closed. */
function passesWhole(fields: readonly PublishedField[], values: Values): boolean {
  let at = 0;
  for (const key of values.keys()) {
    while (at < fields.length && fields[at]?.key !== key) at++;
    if (at === fields.length || fields[at]?.type === 'group') return false;
  }
  return true;
}

/** The values of the named fields, and of no others. */
function valuesOf(fields: readonly PublishedField[], values: Values, forStaff: boolean): Values {
  if (passesWhole(fields, values)) return values;
  const kept = new Map<string, readonly Value[]>();
  for (const field of fields) {
    let own = values.get(field.key);
    if (field.type === 'group') {
      const published = own?.filter(isGroup).map((group): Group => {
        const closed = closedParts(field, group);
        const parts = valuesOf(
          field.parts.filter(({ key }) => forStaff || !closed.includes(key)),
          group.parts,
          forStaff,
        );
        return forStaff && closed.length > 0 ? { kind: 'group', parts, internal: closed } : { kind: 'group', parts };
      });
      own = published?.filter((group) => group.parts.size > 0);
    }
    if (own?.length) kept.set(field.key, own);
  }
  return kept;
}

/** It gives the unit its address, and is no code that the archive knows. Nor is one that was derived from it. */
function withoutMadeUpCode(values: Values): Values {
  if (!isMadeUpCode(firstText(values, 'identifier')?.replace(/(?<=^.-\d+)-.*/, ''))) return values;
  return new Map([...values].filter(([key]) => key !== 'identifier'));
}

class Gate {
  /** Each unit after its children. */
  readonly passed = new Map<Unit, DraftUnit>();
  readonly #forStaff: boolean;
  readonly #words: Translator;
  readonly #today: Day;
  readonly #scans: ScanGate;
  readonly #levels = new Map<Level, PublishedLevel>();

  constructor(audience: Audience, words: Translator, today: Day, scans: ScanGate) {
    this.#today = today;
    this.#scans = scans;
    this.#forStaff = audience === 'staff';
    this.#words = words;
  }

  #fields(fields: readonly Field[]): PublishedField[] {
    return fields
      .filter((field) => this.#forStaff || !field.staff)
      .map((field) => {
        const { key, label, type, role, repeatable, separators, vocabulary, under, ead, marc, dc } = field;
        const { sourceLabel, fromAuthority, gather, publicWhen, context } = field;
        return {
          ...{ key, label, type, role, repeatable, separators, vocabulary, under, ead, marc, dc },
          ...{
            sourceLabel,
            fromAuthority,
            gather,
            publicWhen,
            context,
            parts: this.#fields(field.parts),
            internal: field.staff,
          },
        };
      });
  }

  #level(scheme: Scheme, level: Level): PublishedLevel {
    const known = this.#levels.get(level);
    if (known) return known;
    const { key, label, ead, marc, title, date, searchable, keyword, advanced, statistics, brief, detail } = level;
    const published: PublishedLevel = {
      ...{ key, label, ead, marc, title, date, searchable, keyword, advanced, statistics, brief, detail },
      scheme: { name: scheme.name, label: scheme.label, numbered: scheme.numbered },
      height: scheme.levels.length - 1 - scheme.levels.indexOf(level),
      fields: this.#fields(level.fields),
    };
    this.#levels.set(level, published);
    return published;
  }

  /** The schemes of the units that have passed. */
  schemes(): PublishedScheme[] {
    const schemes = new Set<Scheme>();
    for (const { scheme } of this.passed.keys()) schemes.add(scheme);
    return [...schemes].map((scheme) => {
      const { name, label, numbered, reports, findingAid } = scheme;
      const levels = scheme.levels.map((level) => {
        const { digits, none, names, branches } = level;
        return { ...this.#level(scheme, level), digits, none, branches, names: this.#forStaff ? names : undefined };
      });
      return { name, label, numbered, reports, findingAid, levels };
    });
  }

  #opening({ record, images }: Access): PublishedUnit['opening'] {
    const toCome = (day: Day): Day | undefined => (day > this.#today && day !== NEVER ? day : undefined);
    const opening = { record: toCome(record), images: images > record ? toCome(images) : undefined };
    return (opening.record ?? opening.images) ? opening : undefined;
  }

  pass(unit: Unit, collection: string, parent?: PublishedUnit, above?: Access): DraftUnit | undefined {
    const access = accessOf(unit, above);
    const internal = access.record > this.#today;
    if (internal && !this.#forStaff) return undefined;
    const level = this.#level(unit.scheme, unit.level);
    const imagesOpen = access.images <= this.#today;
    // The address of a restricted image would give it away.
    const fields = imagesOpen || this.#forStaff ? level.fields : level.fields.filter(({ role }) => role !== 'link');
    const values = withoutMadeUpCode(valuesOf(fields, unit.values, this.#forStaff));
    const title = values.get(level.title)?.[0];
    const number = firstText(values, 'number');
    const former: string[] = [];
    for (const { key, role } of level.fields)
      if (role === 'identifier') former.push(...(values.get(key) ?? []).map(showValue));
    const reference = values.has('identifier') ? showValues(values.get('identifier') ?? []) : undefined;
    const untitled = (): string =>
      number
        ? `${this.#words.text(level.label)} ${number}`
        : (reference ?? (showValues(values.get(level.date) ?? []) || this.#words.say('site.untitled')));
    const draft: DraftUnit = {
      collection,
      level,
      values,
      parent,
      internal,
      address: unit.address,
      movedFrom: unit.movedFrom,
      identifier: unit.identifier,
      formerIdentifiers: former.length > 0 ? [...unit.formerIdentifiers, ...former] : unit.formerIdentifiers,
      reference,
      // Finding aids end a title with a comma, for the date that they print after it.
      title: (title && showValue(title).replace(/\s*,$/, '')) || untitled(),
      audience: this.#forStaff ? unit.audience : undefined,
      embargoes: this.#forStaff ? unit.embargoes : undefined,
      updates: this.#forStaff ? unit.updates : undefined,
      opening: this.#forStaff ? this.#opening(access) : undefined,
      scans: this.#scans.pass(unit, level, imagesOpen),
      record: unit.hasRecord ? unit.file : undefined,
      staffOnly: this.#forStaff ? unit.staffOnly : NOTHING,
      authorities: this.#forStaff ? unit.authorities : NOTHING,
      names: NOTHING,
      gathered: NOTHING,
      inbound: NOTHING,
      index: 0,
      children: NOTHING,
      holdings: NOTHING,
      span: undefined,
      tags: undefined,
      whereabouts: undefined,
    };
    if (unit.children.length > 0) {
      const children = unit.children.flatMap((child) => this.pass(child, collection, draft, access) ?? []);
      // A folder with no record of its own would betray that something is hidden in it.
      if (!unit.hasRecord && children.length === 0) return undefined;
      children.forEach((child, index) => {
        child.index = index;
      });
      draft.children = children;
      draft.holdings = rollUpHoldings(children);
    }
    draft.span = rollUpSpan(level, values, draft.children);
    this.passed.set(unit, draft);
    return draft;
  }
}

export function publishRecords(
  catalogue: Catalogue,
  audience: Audience,
): PassedRecords & Pick<View, 'wording' | 'schemes'> {
  const { settings, today, collections, authorities } = catalogue;
  const wording = new Wording(catalogue.translations, siteLanguages(settings));
  const scans = new ScanGate(catalogue, audience === 'staff');
  const gate = new Gate(audience, wording.first, today, scans);
  const authorityGate = new Gate(audience, wording.first, today, scans);
  const tops = collections.flatMap(({ slug, top }) => gate.pass(top, slug) ?? []);
  tops.forEach(deriveWhereabouts);
  for (const { kind, unit } of authorities.all) authorityGate.pass(unit, kind);
  return {
    wording,
    collections: tops,
    passed: gate.passed,
    schemes: gate.schemes(),
    entries: linkAll(catalogue, gate.passed, authorityGate.passed, audience === 'staff'),
  };
}

/** `problems` gets the links and embeds that lead nowhere in this view. */
export function publish(catalogue: Catalogue, audience: Audience, problems: Problem[] = []): View {
  const records = publishRecords(catalogue, audience);
  const { wording, collections, schemes, entries } = records;
  const content = publishContent(catalogue, audience, () => records, problems);
  const hasStoreroom = audience === 'staff' && catalogue.storeroom.length > 0;
  const storeroom = hasStoreroom ? linkStoreroom(catalogue, new RecordFinder(catalogue, () => records), []) : undefined;
  return { audience, storeroom, settings: catalogue.settings, wording, collections, schemes, entries, ...content };
}

/** The same problems for the public view, whose records are passed only if a page or a setting names one. */
export function reportLinks(catalogue: Catalogue, problems: Problem[]): void {
  const records = lazy(() => publishRecords(catalogue, 'public'));
  reportContent(catalogue, records, problems);
}
