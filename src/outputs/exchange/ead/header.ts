// What a finding aid says of itself: `eadheader` in EAD 2002, and `control` in EAD3.
import { archiveName } from '../../../view/repository-and-rights.ts';
import type { PublishedUnit, View } from '../../../view/view.ts';
import { collectionTimeOf, publisherOf, type ExportContext } from '../export-context.ts';
import { languageCode } from '../language-codes.ts';
import { element, textElement } from '../xml.ts';
import type { EadVersion } from './version.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import type { FindingAidHeader } from '../../../core/schemes/finding-aid-format.ts';
import { readIsil } from '../../../core/catalogue/isil.ts';
import { remembered } from '../../../core/text/remembered.ts';

const ENCODINGS = { langencoding: 'iso639-2b', scriptencoding: 'iso15924', dateencoding: 'iso8601' };
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

/** The schema of EAD 2002 has a closed list of countries, which is older than these. */
const NEWER_COUNTRY = /^(?:BL|BQ|CW|GG|IM|JE|ME|MF|RS|SS|SX)-/;
const isilOf = remembered((agency: string | undefined) => readIsil(agency) ?? { code: undefined, country: undefined });

const block = (name: string, children: readonly string[]): string =>
  element(name, ENCODINGS, `\n${children.join('\n')}\n`);

/** Nothing, around nothing. */
const around = (name: string, content: string): string => content && element(name, {}, content);

const paragraphs = (text = ''): string =>
  text
    .split(/\n\s*\n/)
    .map((one) => textElement('p', one.trim() || undefined))
    .join('');

const headerOf = ({ schemes, settings }: View, { level, collection }: PublishedUnit): FindingAidHeader => ({
  ...schemes.find(({ name }) => name === level.scheme.name)?.findingAid,
  ...settings.finding_aids?.[collection],
});

export function headerXml(
  context: ExportContext,
  top: PublishedUnit,
  url: string | undefined,
  version: EadVersion,
  isExtract: boolean,
): string {
  const { language: tag, institution, agency_code: agency } = context.view.settings;
  const isil = isilOf(version === 2002 && NEWER_COUNTRY.test(agency ?? '') ? undefined : agency);
  const [language = 'und', script] = tag.split('-');
  const langcode = languageCode(language);
  const own = headerOf(context.view, top);
  // The finding aid of one record would otherwise be mostly preface.
  const preface = isExtract ? '' : paragraphs(own.front_matter);
  const titles = (['subtitle', 'author', 'sponsor'] as const).map((key) => textElement(key, own[key]));
  const publication = [
    textElement('publisher', own.publisher ?? (institution && archiveName(context.view.settings))),
    around('address', (own.address ?? []).map((line) => textElement('addressline', line)).join('')),
    textElement('date', own.date),
    textElement('p', own.rights),
  ];
  const filedesc = element(
    'filedesc',
    {},
    element('titlestmt', {}, textElement('titleproper', own.title ?? top.title) + titles.join('')) +
      around('editionstmt', textElement('edition', own.edition)) +
      around('publicationstmt', publication.join('')) +
      // EAD3 has no front matter.
      (version === 3 ? around('notestmt', around('controlnote', preface)) : ''),
  );
  const name = own.language ?? LANGUAGES.of(language);
  if (version === 2002) {
    const scriptcode = script === 'Hant' || script === 'Hans' ? script : undefined;
    const creation = around('creation', escapeMarkup(own.creation ?? '') + textElement('date', own.creation_date));
    const header = block('eadheader', [
      textElement('eadid', top.collection, {
        countrycode: isil.country,
        mainagencycode: isil.code,
        identifier: top.reference,
        url,
      }),
      filedesc,
      element(
        'profiledesc',
        {},
        creation + element('langusage', {}, textElement('language', name, { langcode, scriptcode })),
      ),
    ]);
    return header + around('frontmatter', around('div', preface));
  }
  const created = [
    element('eventtype', { value: 'created' }, ''),
    element('eventdatetime', {}, escapeMarkup(own.creation_date ?? '')),
    element('agenttype', { value: 'human' }, ''),
    textElement('agent', own.creation),
  ];
  const scriptcode = script?.length === 4 ? script : (new Intl.Locale(language).maximize().script ?? 'Zyyy');
  const time = collectionTimeOf(context, [top]);
  const event = [
    element('eventtype', { value: 'derived' }, ''),
    textElement('eventdatetime', time, { standarddatetime: time }),
    element('agenttype', { value: 'machine' }, ''),
    textElement('agent', 'Fondsite'),
  ];
  return block('control', [
    textElement('recordid', top.collection, { instanceurl: url }),
    filedesc,
    element('maintenancestatus', { value: 'derived' }, ''),
    element(
      'maintenanceagency',
      { countrycode: isil.country },
      textElement(isil.code === undefined ? 'otheragencycode' : 'agencycode', agency) +
        textElement('agencyname', publisherOf(context)),
    ),
    element(
      'languagedeclaration',
      {},
      textElement('language', name, { langcode }) + textElement('script', scriptcode, { scriptcode }),
    ),
    element(
      'maintenancehistory',
      {},
      (own.creation === undefined ? '' : around('maintenanceevent', created.join(''))) +
        around('maintenanceevent', event.join('')),
    ),
  ]);
}
