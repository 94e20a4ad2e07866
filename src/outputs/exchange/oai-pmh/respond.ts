// OAI-PMH 2.0, answered from the public files of a built site. It runs in Node and as a Cloudflare function.
import { readGzippedJson, type ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { urlPath } from '../../../view/addresses.ts';
import { asSimple, DC_FORMATS, dcContainer, OAI_DC, type DcFormat } from '../dc/formats.ts';
import { element, textElement, XML_DECLARATION } from '../xml.ts';
import { OAI_INDEX, slugIn, type ListedRecord, type OaiIndex } from './format.ts';
import { elementLines, OAI_ROOT, tildeEncoded } from './protocol.ts';
import { OaiRepository } from './repository.ts';
import { OaiError, readRequest, resumed, tokenFor, type OaiRequest } from './request.ts';

const MOST_RECORDS = 200;
const MOST_HEADERS = 1000;
/** A free Cloudflare function has little time for each request. */
const MOST_FILES = 6;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function formatOf({ metadataPrefix }: OaiRequest): DcFormat {
  const format = DC_FORMATS.find(({ prefix }) => prefix === metadataPrefix);
  if (format) return format;
  throw new OaiError(
    'cannotDisseminateFormat',
    `The formats are: ${DC_FORMATS.map(({ prefix }) => prefix).join(', ')}.`,
  );
}

async function recordNamed(repository: OaiRepository, identifier = ''): Promise<ListedRecord> {
  const start = `oai:${repository.index.domain}:`;
  const key = decoded(identifier.slice(start.length));
  const found = identifier.startsWith(start) && (await repository.find(key.includes('/') ? key : `${key}/`));
  if (found) return found;
  throw new OaiError('idDoesNotExist', 'There is no such record.');
}

function headerXml({ index }: OaiRepository, [key, day, , , fingerprint]: ListedRecord): string {
  const identifier = `oai:${index.domain}:${urlPath(key.replace(/\/$/, ''))}`;
  const status = fingerprint === undefined ? 'deleted' : undefined;
  return element(
    'header',
    { status },
    elementLines({ identifier, datestamp: day, setSpec: tildeEncoded(slugIn(key)) }),
  );
}

async function recordXml(repository: OaiRepository, record: ListedRecord, format: DcFormat): Promise<string> {
  const qualified = await repository.linesOf(record);
  const dc = qualified && dcContainer(format, format === OAI_DC ? qualified.map(asSimple) : qualified);
  return element('record', {}, headerXml(repository, record) + (dc ? element('metadata', {}, dc) : ''));
}

async function listXml(repository: OaiRepository, asked: OaiRequest): Promise<string> {
  const isResumed = asked.resumptionToken !== undefined;
  const { request, after } = isResumed ? resumed(asked) : { request: asked, after: '' };
  const { verb, from, until, set } = request;
  const format = formatOf(request);
  const prefix = set === undefined ? '' : `${decoded(set.replaceAll('~', '%'))}/`;
  const found: string[] = [];
  let last = after;
  let token = isResumed ? '' : undefined;
  for await (const record of repository.matching({ from, until, prefix, after })) {
    const isFull = found.length === (verb === 'ListRecords' ? MOST_RECORDS : MOST_HEADERS);
    if (isFull || (found.length > 0 && repository.filesRead >= MOST_FILES)) {
      token = tokenFor(request, last);
      break;
    }
    found.push(verb === 'ListRecords' ? await recordXml(repository, record, format) : headerXml(repository, record));
    last = record[0];
  }
  if (found.length === 0) throw new OaiError('noRecordsMatch', 'No record matches.');
  return `\n${found.join('\n')}\n${textElement('resumptionToken', token)}`;
}

async function setsXml(repository: OaiRepository, { resumptionToken }: OaiRequest): Promise<string> {
  if (resumptionToken !== undefined) throw new OaiError('badResumptionToken', 'The sets come in one response.');
  const sets = await repository.sets();
  if (sets.length === 0) throw new OaiError('noSetHierarchy', 'There is no collection.');
  return sets
    .map(([slug, setName]) => element('set', {}, elementLines({ setSpec: tildeEncoded(slug), setName })))
    .join('\n');
}

async function answerXml(repository: OaiRepository, request: OaiRequest, baseURL: string): Promise<string> {
  const { name, adminEmail, lists, since } = repository.index;
  switch (request.verb) {
    case 'Identify':
      return elementLines({
        ...{ repositoryName: name, baseURL, protocolVersion: '2.0', adminEmail },
        earliestDatestamp: lists.map(([, , [day = '']]) => day).reduce((a, b) => (a < b ? a : b), since.slice(0, 10)),
        deletedRecord: 'transient',
        granularity: 'YYYY-MM-DD',
      });
    case 'ListMetadataFormats':
      if (request.identifier !== undefined) await recordNamed(repository, request.identifier);
      return DC_FORMATS.map(({ prefix, schema, namespace }) =>
        element('metadataFormat', {}, elementLines({ metadataPrefix: prefix, schema, metadataNamespace: namespace })),
      ).join('\n');
    case 'ListSets':
      return setsXml(repository, request);
    case 'GetRecord':
      return recordXml(repository, await recordNamed(repository, request.identifier), formatOf(request));
    case 'ListIdentifiers':
    case 'ListRecords':
      return listXml(repository, request);
  }
}

export const OAI_HEADERS = {
  'content-type': 'text/xml; charset=utf-8',
  'cache-control': 'no-store',
  'access-control-allow-origin': '*',
};

/** Undefined if the site has no files for harvesters. */
export async function respondToOai(
  given: URLSearchParams,
  baseUrl: string,
  read: ReadSiteFile,
): Promise<string | undefined> {
  const index = await read(OAI_INDEX);
  if (!index) return undefined;
  const repository = new OaiRepository(await readGzippedJson<OaiIndex>(index), read);
  let request: OaiRequest | undefined;
  let body: string;
  try {
    request = readRequest(given);
    body = element(request.verb, {}, await answerXml(repository, request, baseUrl));
  } catch (cause) {
    if (!(cause instanceof OaiError)) throw cause;
    body = textElement('error', cause.message, { code: cause.code });
  }
  const head =
    textElement('responseDate', `${new Date().toISOString().slice(0, 19)}Z`) + textElement('request', baseUrl, request);
  return `${XML_DECLARATION}${element('OAI-PMH', OAI_ROOT, `\n${head}\n${body}\n`)}\n`;
}
