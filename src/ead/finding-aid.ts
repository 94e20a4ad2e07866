// A collection as EAD 2002.
import { eadFile, publicUrl } from '../publish/addresses.ts';
import type { OutputFolder } from '../publish/output-folder.ts';
import type { PublishedUnit, View } from '../publish/view.ts';
import { interfaceLanguage } from '../text/label.ts';
import { componentAttributes, descriptionXml } from './component.ts';
import { element, openTag, textElement } from './element.ts';
import { languageCode } from './language-codes.ts';

/** EAD has numbered components down to c12; a deeper tree must use plain `c` throughout. */
const NUMBERED_DEPTH = 12;

const depthOf = (unit: PublishedUnit): number =>
  unit.children.reduce((deepest, child) => Math.max(deepest, 1 + depthOf(child)), 0);

function headerXml({ settings }: View, top: PublishedUnit): string {
  const [language, script] = settings.language.split('-');
  const publisher = settings.institution?.[interfaceLanguage(settings.language)];
  const languageName = new Intl.DisplayNames('en', { type: 'language' }).of(language ?? 'und');
  const scriptcode = script === 'Hant' || script === 'Hans' ? script : undefined;
  const content = [
    textElement('eadid', top.collection, {
      identifier: top.identifier,
      url: publicUrl(settings.base_url, eadFile(top.collection)),
    }),
    element(
      'filedesc',
      {},
      element('titlestmt', {}, textElement('titleproper', top.title)) +
        (publisher === undefined ? '' : element('publicationstmt', {}, textElement('publisher', publisher))),
    ),
    element(
      'profiledesc',
      {},
      element('langusage', {}, textElement('language', languageName, { langcode: languageCode(language), scriptcode })),
    ),
  ];
  return element(
    'eadheader',
    { langencoding: 'iso639-2b', scriptencoding: 'iso15924', dateencoding: 'iso8601' },
    `\n${content.join('\n')}\n`,
  );
}

function* componentsXml(units: readonly PublishedUnit[], depth: number, numbered: boolean): Generator<string> {
  const name = numbered ? `c${String(depth).padStart(2, '0')}` : 'c';
  for (const unit of units) {
    yield `${openTag(name, componentAttributes(unit))}\n${descriptionXml(unit)}`;
    yield* componentsXml(unit.children, depth + 1, numbered);
    yield `</${name}>\n`;
  }
}

/** The finding aid of the collection whose top unit is `top`, in pieces. */
export function* findingAid(view: View, top: PublishedUnit): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield openTag('ead', {
    xmlns: 'urn:isbn:1-931666-22-9',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    relatedencoding: 'MARC21',
  });
  yield `\n${headerXml(view, top)}\n${openTag('archdesc', componentAttributes(top))}\n${descriptionXml(top)}`;
  if (top.children.length > 0) {
    yield '<dsc type="combined">\n';
    yield* componentsXml(top.children, 1, depthOf(top) <= NUMBERED_DEPTH);
    yield '</dsc>\n';
  }
  yield '</archdesc>\n</ead>\n';
}

export function writeFindingAids(view: View, folder: OutputFolder): void {
  for (const top of view.collections) folder.stream(eadFile(top.collection), findingAid(view, top));
}
