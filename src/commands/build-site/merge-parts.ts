// Joins the parts that `build --shard` wrote. It needs no catalogue.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../core/problems/refusal.ts';
import { message, type Message } from '../../i18n/message.ts';
import { AUDIENCES, type Audience } from '../../core/catalogue/audience.ts';
import { noProgress, type Progress } from '../../core/problems/progress.ts';
import type { Outcome } from './finish-site.ts';
import { holds } from '../../storage/paths.ts';
import { PART_FILE } from './part-file.ts';
import { DEFAULT_OUT, refuseForeignFolder } from '../../storage/site/site-folder.ts';
import { SiteWriter, type WriterOptions } from './site-writer.ts';
import { readPreviousSite, type PreviousOptions } from './previous/previous-site.ts';

export interface MergeOptions extends PreviousOptions, Pick<WriterOptions, 'onWait'> {
  readonly out?: string;
  readonly progress?: Progress;
}

export interface MergeResult extends Outcome {
  readonly out: string;
  readonly audience: Audience;
  readonly published: number;
  readonly withheld: number;
}

const pathInSite = z.string().refine((path) => !/(^|\/)\.{0,2}(\/|$)|[\\\0]/.test(path));
const partFormat = z.object({
  ...{ index: z.int().min(1), of: z.int().min(1).max(1000), published: z.int(), withheld: z.int() },
  ...{ version: z.string(), time: z.string(), context: z.string(), audience: z.enum(AUDIENCES) },
  harvest: z.tuple([z.string(), z.string()]).optional(),
  files: z.array(z.tuple([pathInSite, z.int(), z.string().nullable()])),
});

type Part = z.output<typeof partFormat> & { readonly folder: string };

function readPart(folder: string): Part {
  const file = join(folder, PART_FILE);
  if (!existsSync(file)) {
    throw new Refusal(
      'input',
      message('refusal.notAPart', { exists: Boolean(existsSync(folder)), folder, partFile: PART_FILE }),
    );
  }
  const text = readFileSync(file, 'utf8');
  try {
    return { ...partFormat.parse(JSON.parse(text)), folder };
  } catch (cause) {
    throw new Refusal('input', message('refusal.damagedPart', { file }), { cause });
  }
}

function differenceBetween(first: Part, other: Part): Message | undefined {
  if (first.version !== other.version) return message('refusal.partsDiffer.version');
  if (first.of !== other.of) return message('refusal.partsDiffer.count', { count: first.of, otherCount: other.of });
  if (first.time !== other.time) return message('refusal.partsDiffer.time');
  if (first.context === other.context) return undefined;
  return message('refusal.partsDiffer.input');
}

/** A stale part could bring back a record that has since been restricted. */
function refuseMismatch(first: Part, parts: readonly Part[]): void {
  for (const part of parts) {
    const difference = differenceBetween(first, part);
    if (difference)
      throw new Refusal(
        'input',
        message('refusal.partsDiffer', { first: first.folder, second: part.folder, difference }),
      );
    const twin = parts.find(({ index }) => index === part.index);
    if (twin !== part)
      throw new Refusal(
        'input',
        message('refusal.samePart', { folder: twin?.folder, other: part.folder, index: part.index, count: part.of }),
      );
  }
  const missing = Array.from({ length: first.of }, (_, at) => at + 1).filter(
    (at) => !parts.some(({ index }) => index === at),
  );
  if (missing.length > 0)
    throw new Refusal(
      'input',
      message('refusal.missingParts', {
        missing: missing.map((at) => `${at}/${first.of}`).join(', '),
        count: first.of,
      }),
    );
}

/** Replaces the site with the one that these parts make, which is what a single build would have written. */
export async function mergeParts(folders: readonly string[], options: MergeOptions = {}): Promise<MergeResult> {
  const parts = folders.map(readPart);
  const [first] = parts;
  if (!first) throw new Refusal('call', message('refusal.noParts'));
  refuseMismatch(first, parts);
  const { audience, harvest, published, withheld } = first;
  const { out = DEFAULT_OUT[audience], progress = noProgress, onWait } = options;
  const overlapped = folders.find((folder) => holds(out, folder) || holds(folder, out));
  if (overlapped !== undefined)
    throw new Refusal('call', message('refusal.siteOverlapsPart', { out, part: overlapped }));
  refuseForeignFolder(out, audience);
  const { resources: previous } = await readPreviousSite(options, harvest?.[0], harvest ? ['resources'] : []);
  const site = await SiteWriter.open(out, { onWait });
  try {
    const total = parts.reduce((sum, { files }) => sum + files.length, 0);
    let done = 0;
    for (const { folder, files } of parts) {
      for (const [path, length, sha256] of files) {
        await site.adopt(path, join(folder, path), length, sha256 ?? undefined);
        progress(message('progress.merging'), ++done, total);
      }
    }
    await site.end({ audience, harvest, previous });
    return { ...(await site.commit(audience)), out, audience, published, withheld };
  } finally {
    await site.close();
  }
}
