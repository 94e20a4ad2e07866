// A collection as EAD, or one unit within its ancestors.
import { publicUrl } from '../../../view/addresses.ts';
import { recordFile } from '../../../view/downloads.ts';
import type { Pieces } from '../../../view/output-folder.ts';
import { ancestorsOf, type PublishedUnit, type View } from '../../../view/view.ts';
import type { ExportContext } from '../export-context.ts';
import { passageOf, passageRangesOf } from '../passages.ts';
import { sharedByFormats } from '../shared-results.ts';
import { openTag, schemaAt, XML_DECLARATION } from '../xml.ts';
import { componentAttributes, descriptionXml } from './component.ts';
import { headerXml } from './header.ts';
import type { EadVersion } from './version.ts';
import { persistentIdOf } from '../../../view/persistent-ids.ts';
import { fileOf } from '../../../view/collection-files.ts';

/** EAD has numbered components down to c12; a deeper tree must use plain `c` throughout. */
const NUMBERED_DEPTH = 12;
const EAD_2002 = 'urn:isbn:1-931666-22-9';
const ROOTS = {
  2002: openTag('ead', {
    xmlns: EAD_2002,
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    ...schemaAt(EAD_2002, 'https://www.loc.gov/ead/ead.xsd'),
    relatedencoding: 'MARC21',
  }),
  3: openTag('ead', { xmlns: 'http://ead3.archivists.org/schema/', relatedencoding: 'MARC21' }),
};

const depthOf = (unit: PublishedUnit): number =>
  unit.children.reduce((deepest, child) => Math.max(deepest, 1 + depthOf(child)), 0);

const depthBelowTop = ({ parent }: PublishedUnit): number => (parent ? 1 + depthBelowTop(parent) : 0);

/** What a document holds. */
interface Selection {
  readonly version: EadVersion;
  readonly path: string;
  readonly depth: number;
  readonly isExtract: boolean;
}

function openingXml(context: ExportContext, top: PublishedUnit, { version, path, isExtract }: Selection): string {
  const url = persistentIdOf(context.view, top)?.url ?? publicUrl(context.view.settings.base_url, path);
  const header = headerXml(context, top, url, version, isExtract);
  return `${XML_DECLARATION}${ROOTS[version]}\n${header}\n`;
}

const attributesOf = sharedByFormats((_: ExportContext, unit) => componentAttributes(unit));

/** From a unit's start to that of the `next` in the document, or else to the document's end. */
function unitXml(
  context: ExportContext,
  unit: PublishedUnit,
  description: string,
  next: PublishedUnit | undefined,
  selection: Selection,
): string {
  const nameAt = (depth: number): string =>
    depth === 0 ? 'archdesc' : selection.depth <= NUMBERED_DEPTH ? `c${String(depth).padStart(2, '0')}` : 'c';
  const depth = depthBelowTop(unit);
  const nextDepth = next ? depthBelowTop(next) : 1;
  const attributes = depth === 0 ? componentAttributes(unit, selection.isExtract) : attributesOf(context, unit);
  let xml = `${openTag(nameAt(depth), attributes)}\n${description}`;
  if (depth === 0 && next) xml += `<dsc ${selection.version === 3 ? 'dsctype' : 'type'}="combined">\n`;
  for (let open = depth; open >= nextDepth; open--) xml += `</${nameAt(open)}>\n`;
  return next ? xml : `${xml}${depth > 0 ? '</dsc>\n' : ''}</archdesc>\n</ead>\n`;
}

const description2002 = sharedByFormats(({ view }: ExportContext, unit) => descriptionXml(view, unit, 2002));

const descriptionIn = (context: ExportContext, unit: PublishedUnit, version: EadVersion): string =>
  version === 2002 ? description2002(context, unit) : descriptionXml(context.view, unit, version);

/** What a link points to may not be in this file. */
const withoutTargets = (unit: PublishedUnit, description: string): string =>
  unit.targets ? description.replace(/<ref target="\w+"/g, '<ref') : description;

/** A document of its own, which starts with the units above its first. */
function* partOfFindingAid(context: ExportContext, top: PublishedUnit, version: EadVersion): Pieces {
  const { path } = fileOf(context.view, top, version === 3 ? 'ead3' : 'ead', context.part?.[0]);
  const selection = { version, path, depth: depthOf(top), isExtract: true };
  const own = passageRangesOf(context, [top]).flatMap(({ units }) => units);
  const units = own.slice(0, 1).flatMap(ancestorsOf).concat(own);
  yield openingXml(context, top, selection);
  for (const [at, unit] of units.entries())
    yield unitXml(context, unit, withoutTargets(unit, descriptionIn(context, unit, version)), units[at + 1], selection);
}

/** The finding aid of the collection whose top unit is `top`. */
export function* findingAid(context: ExportContext, top: PublishedUnit, version: EadVersion): Pieces {
  if (context.part) return yield* partOfFindingAid(context, top, version);
  const { path } = fileOf(context.view, top, version === 3 ? 'ead3' : 'ead');
  const selection = { version, path, depth: depthOf(top), isExtract: false };
  yield openingXml(context, top, selection);
  for (const run of passageRangesOf(context, [top])) {
    const { units, next } = run;
    const inputs = [path, selection.depth <= NUMBERED_DEPTH, next && depthBelowTop(next)];
    yield* passageOf(context, run, inputs, function* (own) {
      for (const [at, unit] of units.entries())
        yield unitXml(own, unit, descriptionIn(own, unit, version), units[at + 1] ?? next, selection);
    });
  }
}

const asAncestors = new WeakMap<PublishedUnit, string>();

/** A general scheme's upper levels can run to many pages, so an ancestor there gives only what identifies it. */
function ancestorXml(view: View, unit: PublishedUnit): string {
  const xml = asAncestors.get(unit) ?? descriptionXml(view, unit, 2002, !unit.level.scheme.numbered);
  asAncestors.set(unit, xml);
  return withoutTargets(unit, xml);
}

const aboveChildren = new WeakMap<View, { readonly parent?: PublishedUnit; readonly xml: string }>();

/** It is the same for a unit's siblings, which come one after another. */
function ancestorsXml(context: ExportContext, own: PublishedUnit, selection: Selection): string {
  const last = aboveChildren.get(context.view);
  if (last && last.parent === own.parent) return last.xml;
  const ancestors = ancestorsOf(own);
  const xml = ancestors
    .map((unit, at) => unitXml(context, unit, ancestorXml(context.view, unit), ancestors[at + 1] ?? own, selection))
    .join('');
  aboveChildren.set(context.view, { parent: own.parent, xml });
  return xml;
}

export function recordEad(context: ExportContext, own: PublishedUnit): string {
  const ancestors = ancestorsOf(own);
  const selection = { version: 2002, path: recordFile('ead', own), depth: ancestors.length, isExtract: true } as const;
  const description = withoutTargets(own, description2002(context, own));
  return (
    openingXml(context, ancestors[0] ?? own, selection) +
    ancestorsXml(context, own, selection) +
    unitXml(context, own, description, undefined, selection)
  );
}
