// The arguments of an OAI-PMH request, checked as the protocol prescribes.
import { tildeEncoded } from './protocol.ts';

export class OaiError extends Error {
  readonly code: string;

  constructor(code: string, explanation: string) {
    super(explanation);
    this.code = code;
  }
}

const LIMITS = ['from', 'until', 'set'];
const VERBS = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: { required: ['metadataPrefix'], optional: [...LIMITS, 'resumptionToken'] },
  ListRecords: { required: ['metadataPrefix'], optional: [...LIMITS, 'resumptionToken'] },
} satisfies Record<string, { required: string[]; optional: string[] }>;

type ArgumentName = 'identifier' | 'metadataPrefix' | 'from' | 'until' | 'set' | 'resumptionToken';
export type OaiRequest = { readonly verb: keyof typeof VERBS } & Readonly<Partial<Record<ArgumentName, string>>>;

const isDay = (text: string): boolean =>
  /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

/** The response repeats them, and its schema has these patterns. */
const FORMS: Readonly<Record<string, (text: string) => boolean>> = {
  from: isDay,
  until: isDay,
  metadataPrefix: (text) => /^[\w.!~*'()-]+$/.test(text),
  set: (text) => /^[\w.!~*'()-]+(?::[\w.!~*'()-]+)*$/.test(text),
  identifier: (text) => /^(?:[\w.!~*'();/?:@&=+$,-]|%[\dA-Fa-f]{2})+$/.test(text),
};

export function readRequest(given: URLSearchParams): OaiRequest {
  const [verb = '', second] = given.getAll('verb');
  if (second !== undefined || !Object.hasOwn(VERBS, verb))
    throw new OaiError('badVerb', `Give one verb of: ${Object.keys(VERBS).join(', ')}.`);
  const { required, optional } = VERBS[verb as OaiRequest['verb']];
  const allowed: string[] = ['verb', ...required, ...optional];
  const refuse = (explanation: string): OaiError => new OaiError('badArgument', explanation);
  for (const [name, text] of given) {
    if (!allowed.includes(name)) throw refuse(`${verb} takes only: ${allowed.join(', ')}.`);
    if (given.getAll(name).length > 1) throw refuse(`${name} is given twice.`);
    if (FORMS[name] && !FORMS[name](text)) throw refuse(`${name} is malformed. A date is YYYY-MM-DD.`);
  }
  const request = Object.fromEntries(given) as OaiRequest;
  const missing = required.find((name) => !given.has(name));
  if (request.resumptionToken === undefined && missing) throw refuse(`${verb} needs ${missing}.`);
  if (request.resumptionToken !== undefined && Object.keys(request).length > 2)
    throw refuse('resumptionToken stands alone.');
  if (request.from && request.until && request.from > request.until) throw refuse('from is later than until.');
  return request;
}

/** A token names the last key given, so it stays good when the site is deployed again. */
export function tokenFor({ metadataPrefix = '', from = '', until = '', set = '' }: OaiRequest, after: string): string {
  return [metadataPrefix, from, until, set, tildeEncoded(after)].join(',');
}

export function resumed({ verb, resumptionToken = '' }: OaiRequest): { request: OaiRequest; after: string } {
  const [metadataPrefix, from, until, set, after, extra] = resumptionToken.split(',');
  try {
    if (!after || extra !== undefined) throw new Error('A token has five parts.');
    const stated = Object.entries({ verb, metadataPrefix, from, until, set }).filter(([, text]) => text);
    return {
      request: readRequest(new URLSearchParams(stated as string[][])),
      after: decodeURIComponent(after.replaceAll('~', '%')),
    };
  } catch {
    throw new OaiError('badResumptionToken', 'This repository gave no such token.');
  }
}
