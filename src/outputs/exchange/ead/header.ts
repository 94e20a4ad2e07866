// What a finding aid says of itself: `eadheader` in EAD 2002, and `control` in EAD3.
import { archiveName } from '../../../view/repository-and-rights.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { publisherOf, timestampOf, type ExportContext } from '../export-context.ts';
import { languageCode } from '../language-codes.ts';
import { element, textElement } from '../xml.ts';
import type { EadVersion } from './version.ts';

const ENCODINGS = { langencoding: 'iso639-2b', scriptencoding: 'iso15924', dateencoding: 'iso8601' };
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

const block = (name: string, children: readonly string[]): string =>
  element(name, ENCODINGS, `\n${children.join('\n')}\n`);

export function headerXml(
  context: ExportContext,
  top: PublishedUnit,
  url: string | undefined,
  version: EadVersion,
): string {
  const { language: tag, institution, agency_code: agency } = context.view.settings;
  const [language = 'und', script] = tag.split('-');
  const name = LANGUAGES.of(language);
  const langcode = languageCode(language);
  const publisher = textElement('publisher', institution && archiveName(context.view.settings));
  const filedesc = element(
    'filedesc',
    {},
    element('titlestmt', {}, textElement('titleproper', top.title)) +
      (publisher && element('publicationstmt', {}, publisher)),
  );
  if (version === 2002) {
    const scriptcode = script === 'Hant' || script === 'Hans' ? script : undefined;
    return block('eadheader', [
      textElement('eadid', top.collection, { identifier: top.reference, url }),
      filedesc,
      element('profiledesc', {}, element('langusage', {}, textElement('language', name, { langcode, scriptcode }))),
    ]);
  }
  const scriptcode = script?.length === 4 ? script : (new Intl.Locale(language).maximize().script ?? 'Zyyy');
  const time = timestampOf(context);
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
      {},
      textElement('agencycode', agency) + textElement('agencyname', publisherOf(context)),
    ),
    element(
      'languagedeclaration',
      {},
      textElement('language', name, { langcode }) + textElement('script', scriptcode, { scriptcode }),
    ),
    element('maintenancehistory', {}, element('maintenanceevent', {}, event.join(''))),
  ]);
}
