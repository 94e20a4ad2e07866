// Finds records in a site's lists, reading as few files as it can.
import { readNamedJson, type ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { OAI_FOLDER, type ListedRecord, type OaiIndex, type OaiSet, type RecordsFile } from './format.ts';

export interface ListLimits {
  readonly from?: string;
  readonly until?: string;
  /** The start of every key that is wanted. */
  readonly prefix: string;
  readonly after: string;
}

/** Sorts after every key that starts with what stands before it. */
const LAST = '\uFFFF';

export class OaiRepository {
  readonly index: OaiIndex;
  readonly #read: ReadSiteFile;
  readonly #files = new Map<string, Promise<unknown>>();

  constructor(index: OaiIndex, read: ReadSiteFile) {
    this.index = index;
    this.#read = read;
  }

  #file<Content>(name: string): Promise<Content> {
    const content = this.#files.get(name) ?? readNamedJson(this.#read, OAI_FOLDER + name);
    this.#files.set(name, content);
    return content as Promise<Content>;
  }

  sets(): Promise<OaiSet[]> {
    return this.#file(this.index.sets);
  }

  async find(key: string): Promise<ListedRecord | undefined> {
    const list = this.index.lists.findLast(([first]) => first <= key);
    return list && (await this.#file<ListedRecord[]>(list[1])).find(([other]) => other === key);
  }

  async *matching({ from = '', until = LAST, prefix, after }: ListLimits): AsyncGenerator<ListedRecord> {
    const { lists } = this.index;
    const isInPeriod = (day: string): boolean => day >= from && day <= until;
    for (const [at, [first, file, days]] of lists.entries()) {
      const next = lists[at + 1]?.[0] ?? LAST;
      if (next <= after || next <= prefix || first > prefix + LAST || !days.some(isInPeriod)) continue;
      const rows = await this.#file<ListedRecord[]>(file);
      yield* rows.filter(([key, day]) => key > after && key.startsWith(prefix) && isInPeriod(day));
    }
  }

  /** Undefined for a deleted record. */
  async linesOf([key, , , , , file]: ListedRecord): Promise<readonly string[] | undefined> {
    return file === undefined ? undefined : (await this.#file<RecordsFile>(file))[key];
  }

  get filesRead(): number {
    return this.#files.size;
  }
}
