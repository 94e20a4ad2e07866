import pLimit from 'p-limit';
import { z } from 'zod';
import { readGzippedJson, readNamedJson, type ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { remembered } from '../../../core/text/remembered.ts';
import { OAI_FOLDER, OAI_FORMAT, OAI_INDEX, type ListedRecord } from '../../../outputs/exchange/oai-pmh/format.ts';
import type { PreviousLists } from '../../../outputs/exchange/oai-pmh/write-lists.ts';

const AT_ONCE = 6;

const time = z.iso.datetime({ precision: 0 });
const fileName = z.string().regex(/^\w+\.json\.gz$/);
const indexFormat = z.object({
  ...{ format: z.literal(OAI_FORMAT), since: time, latest: time, authorities: fileName },
  lists: z.array(z.tuple([z.string(), fileName, z.unknown()])),
});
const listFormat = z.array(
  z.tuple([z.string(), z.iso.date(), time, time, z.string().optional(), z.string().optional()]),
);

/** Undefined if no site with such lists is there yet. */
export async function readLists(read: ReadSiteFile): Promise<PreviousLists | undefined> {
  const bytes = await read(OAI_INDEX);
  if (!bytes) return undefined;
  const { since, latest, lists, authorities } = indexFormat.parse(await readGzippedJson(bytes));
  // A million rows have a few times among them.
  const share = remembered((text: string) => text);
  const byKey = async (files: readonly string[]): Promise<Map<string, ListedRecord>> => {
    const rows = new Map<string, ListedRecord>();
    await pLimit(AT_ONCE).map(files, async (file) => {
      for (const [key, day, created, changed, fingerprint] of listFormat.parse(
        await readNamedJson(read, OAI_FOLDER + file),
      )) {
        const times = [key, share(day), share(created), share(changed)] as const;
        rows.set(key, fingerprint === undefined ? times : [...times, fingerprint]);
      }
    });
    return rows;
  };
  return {
    since,
    latest,
    records: await byKey(lists.map(([, file]) => file)),
    authorities: await byKey([authorities]),
  };
}
