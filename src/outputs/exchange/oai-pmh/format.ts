// The public files from which OAI-PMH is answered, and from which the next build takes its datestamps.

export const OAI_FOLDER = 'oai-pmh/';
export const OAI_INDEX = `${OAI_FOLDER}index.json`;
export const OAI_FORMAT = 1;

/** The files that it names lie in the same folder, and are gzipped JSON. */
export interface OaiIndex {
  readonly format: number;
  readonly name: string;
  readonly adminEmail: string;
  /** The middle of each record's OAI identifier. */
  readonly domain: string;
  /** The time of the first build that had datestamps, and the latest datestamp. */
  readonly since: string;
  readonly latest: string;
  /** Of `OaiSet`s. */
  readonly sets: string;
  /** Of `ListedRecord`s, in the order of their keys. Each comes with every day that it has. */
  readonly lists: readonly (readonly [firstKey: string, file: string, days: readonly string[]])[];
  /** Of `ListedRecord`s for the EAC-CPF files, which OAI-PMH does not give. */
  readonly authorities: string;
}

export type OaiSet = readonly [slug: string, name: string];

/** A deleted record has only its key and its times. */
export type ListedRecord = readonly [
  key: string,
  day: string,
  created: string,
  changed: string,
  fingerprint?: string,
  file?: string,
];

/** By key: the elements of each record in qualified Dublin Core. */
export type RecordsFile = Readonly<Record<string, readonly string[]>>;

/** With the slash even for a top unit, so that a collection's keys sort together. */
export const listKey = ({ collection, address }: { collection: string; address: string }): string =>
  `${collection}/${address}`;

export const slugIn = (key: string): string => key.slice(0, key.indexOf('/'));
