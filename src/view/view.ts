// What outputs are given. Nothing here leads back to a withheld record or field.
import type { Wording } from '../i18n/wording.ts';
import type { Label } from '../i18n/label.ts';
import type { Audience } from '../core/catalogue/audience.ts';
import type { OutsideLink } from '../core/catalogue/authorities/databases.ts';
import type { Kind } from '../core/catalogue/authorities/kinds.ts';
import type { Life } from '../core/catalogue/authorities/register.ts';
import type { Embargoes } from '../core/catalogue/restrictions/embargo.ts';
import type { Restricted } from '../core/catalogue/restrictions/restriction.ts';
import type { ScanKind } from '../core/catalogue/scans/formats.ts';
import type { ScanRun } from '../core/catalogue/scans/numbers.ts';
import type { Settings } from '../core/catalogue/settings.ts';
import { isGroup, showValue, type Value, type Values } from '../core/catalogue/value.ts';
import type { Day, Span } from '../core/dates/archival-date.ts';
import type { ReportDefinition } from '../core/schemes/report.ts';
import type { FieldDescription, Level, LevelDescription } from '../core/schemes/scheme.ts';
import { groupBy } from '../core/text/group-by.ts';
import type { Line } from '../core/text/inline.ts';
import type { Tag } from './tagging.ts';
import type { Whereabouts } from './containers.ts';
import type { PublishedContent } from './content.ts';
import type { FindingAidHeader } from '../core/schemes/finding-aid-format.ts';
import type { Update } from '../core/catalogue/unit.ts';
import type { PublishedStoreroom } from './storeroom.ts';
import type { Layout } from './layouts.ts';

export interface PublishedField extends FieldDescription {
  readonly parts: readonly PublishedField[];
  /** Only ever true in the staff view. */
  readonly internal: boolean;
}

export interface PublishedLevel extends LevelDescription {
  readonly scheme: { readonly name: string; readonly label: Label; readonly numbered: boolean };
  /** How many levels its scheme has below it. */
  readonly height: number;
  readonly fields: readonly PublishedField[];
}

export interface PublishedScheme {
  readonly name: string;
  readonly label: Label;
  readonly numbered: boolean;
  /** From the top down. Only the staff view has the `names`, since a class may be named there and withheld. */
  readonly levels: readonly (PublishedLevel & Pick<Level, 'digits' | 'none' | 'names' | 'branches'>)[];
  readonly reports: readonly ReportDefinition[];
  readonly findingAid: FindingAidHeader;
}

export interface ScanFile {
  /** Its path in the scans folder, which no output may show. */
  readonly master: string;
  readonly kind: ScanKind;
  /** The path of the file with its text, which no output may show either. */
  readonly text?: string;
  /** Its scan number, where this view has it. */
  readonly number?: string;
  readonly caption?: string;
  /** The address that a digital object gives for it. */
  readonly link?: string;
  /** True, in the staff view, of one that the public does not see. */
  readonly internal: boolean;
}

export interface PublishedScans {
  /** Whether this view may show the images themselves. */
  readonly open: boolean;
  readonly pages: number;
  /** Empty where the scans' names are for staff. */
  readonly runs: readonly Omit<ScanRun, 'about'>[];
  /** Those that are in the scans folder. */
  readonly files: readonly ScanFile[];
  /** Others of its scans are restricted. */
  readonly isPartial?: boolean;
  readonly isRightToLeft?: boolean;
}

export interface PublishedUnit {
  readonly collection: string;
  readonly address: string;
  /** Where it lay before, as `collection/address`. */
  readonly movedFrom: readonly string[];
  /** Unique in its collection. */
  readonly identifier: string;
  /** The code by which readers cite it. Where it has none, or shares it, the identifier is a key of its own. */
  readonly reference?: string;
  readonly formerIdentifiers: readonly string[];
  /** Plain text. A unit without a title is named by its level and number, its reference or its date. */
  readonly title: string;
  readonly level: PublishedLevel;
  readonly values: Values;
  readonly scans?: PublishedScans;
  /** Its record's path in the catalogue, if it has one. */
  readonly record?: string;
  readonly parent?: PublishedUnit;
  /** Its place among its parent's children. */
  readonly index: number;
  readonly children: readonly PublishedUnit[];
  /** How many units lie beneath it, by level, from the top down. */
  readonly holdings: readonly (readonly [level: PublishedLevel, count: number])[];
  /** Its own dates and those of everything beneath it. */
  readonly span?: Span;
  /** True, in the staff view, of a unit that the public does not see. */
  readonly internal: boolean;
  /** The audience that its own record states. Only in the staff view. */
  readonly audience?: string;
  /** Each change that git remembers. Only in the staff view. */
  readonly updates?: readonly Update[];
  /** Its record's own embargoes. Only in the staff view. */
  readonly embargoes?: Embargoes;
  /** In the staff view: the day to come on which an embargo lets it out, and its images if that is later. */
  readonly opening?: Readonly<Partial<Record<Restricted, Day>>>;
  /** Empty in the public view. */
  readonly staffOnly: readonly (readonly [name: string, values: readonly string[]])[];
  /** The ids by which its record settles a name. The public view has those of published authorities. */
  readonly authorities: readonly string[];
  readonly names: readonly NameLink[];
  /** The fields whose values were taken from its children. */
  readonly gathered: readonly string[];
  /** The units that its values name, by the text that names them. */
  readonly targets?: ReadonlyMap<string, PublishedUnit>;
  /** The addresses of the pages that show it. */
  readonly exhibits?: readonly string[];
  readonly tags?: readonly Tag[];
  /** Its containers, with those that the units above it and before it settle. */
  readonly whereabouts?: Whereabouts;
  /** In the staff view, the codes that a public unit states and the public does not see. */
  readonly withheldCodes?: readonly string[];
  /** The relations that other records state to this one. */
  readonly inbound: readonly { readonly field: PublishedField; readonly kind: string; readonly unit: PublishedUnit }[];
}

/** A unit that the gate is still filling in. */
export type DraftUnit = { -readonly [Key in keyof PublishedUnit]: PublishedUnit[Key] };

/** A name in the field `key`, and the entry that it leads to. */
export interface NameLink {
  readonly key: string;
  readonly name: string;
  readonly entry: IndexEntry;
  readonly isMarked: boolean;
}

export const INDEXES = ['names', 'places', 'subjects', 'works'] as const;
export type IndexName = (typeof INDEXES)[number];

/** A name, place, subject or work, with the units that mention it. */
export interface IndexEntry {
  readonly index: IndexName;
  /** Without an authority record, only a guess from the first field that had it. */
  readonly kind: Kind;
  readonly name: string;
  /** Its page's address. */
  readonly folder: string;
  /** Its authority record, which has a unit's form and lies in no collection. */
  readonly record?: PublishedUnit;
  readonly otherNames: readonly string[];
  readonly life: Life;
  readonly links: readonly OutsideLink[];
  readonly citation?: Line;
  /** It is a term of a thesaurus, perhaps with a code. */
  readonly isListed?: boolean;
  readonly code?: string;
  readonly broader?: IndexEntry;
  readonly narrower: readonly IndexEntry[];
  readonly namesakes: readonly IndexEntry[];
  readonly units: readonly PublishedUnit[];
  /** With the units of its narrower entries. */
  readonly total: number;
  /** How often it is marked as `{#…#}`, and in how many units. */
  readonly marks: number;
  readonly markedIn: number;
}

const linksByName = new WeakMap<readonly NameLink[], ReadonlyMap<string, readonly NameLink[]>>();
const FEW_LINKS = 32;

/** The first of a unit's links with this name that passes the test. One note may mark thousands, so those are indexed. */
export function linkNamed(
  { names }: PublishedUnit,
  name: string,
  test: (link: NameLink) => boolean,
): NameLink | undefined {
  if (names.length <= FEW_LINKS) return names.find((link) => link.name === name && test(link));
  let index = linksByName.get(names);
  if (!index) {
    const distinct = groupBy(names, (link) => `${link.isMarked} ${link.key} ${link.name}`);
    const firsts = [...distinct.values()].flatMap((same) => same.slice(0, 1));
    index = groupBy(firsts, (link) => link.name);
    linksByName.set(names, index);
  }
  return index.get(name)?.find(test);
}

export function entryFor(unit: PublishedUnit, key: string, name: string): IndexEntry | undefined {
  return linkNamed(unit, name, (link) => link.key === key)?.entry;
}

/** The entry that a value names. A group is named by its first part. */
export function entryForValue(unit: PublishedUnit, field: PublishedField, value: Value): IndexEntry | undefined {
  const named = isGroup(value) ? value.parts.get(field.parts[0]?.key ?? '')?.[0] : value;
  return named === undefined || unit.names.length === 0 ? undefined : entryFor(unit, field.key, showValue(named));
}

export interface View extends PublishedContent {
  readonly audience: Audience;
  readonly settings: Settings;
  readonly wording: Wording;
  /** Set by a build, and plain otherwise. */
  readonly layout?: Layout;
  /** Each collection's top unit. */
  readonly collections: readonly PublishedUnit[];
  /** Those that its units follow. */
  readonly schemes: readonly PublishedScheme[];
  /** In index order. */
  readonly entries: readonly IndexEntry[];
  /** Only in the staff view. */
  readonly storeroom?: PublishedStoreroom;
  /** The units that embeds and the home page show, by their keys. */
  readonly embedded: ReadonlyMap<string, PublishedUnit>;
}

/** Every unit from these down, each before its children. */
export function unitsInOrder(tops: readonly PublishedUnit[]): PublishedUnit[] {
  const units: PublishedUnit[] = [];
  const visit = (unit: PublishedUnit): void => {
    units.push(unit);
    if (unit.children.length > 0) unit.children.forEach(visit);
  };
  tops.forEach(visit);
  return units;
}

export const countBeneath = ({ holdings }: PublishedUnit): number =>
  holdings.reduce((sum, [, count]) => sum + count, 0);

/** The top unit of its collection, which may be itself. */
export const topOf = (unit: PublishedUnit): PublishedUnit => (unit.parent ? topOf(unit.parent) : unit);

/** From the top unit down to the parent. */
export function ancestorsOf(unit: PublishedUnit): PublishedUnit[] {
  const ancestors: PublishedUnit[] = [];
  for (let above = unit.parent; above; above = above.parent) ancestors.push(above);
  return ancestors.reverse();
}
