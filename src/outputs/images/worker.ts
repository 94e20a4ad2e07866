// A process that makes one master's files at a time. If a decoder crashes, only this process is lost.
import { constants, copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { certain } from '../../core/text/certain.ts';
import { message } from '../../i18n/message.ts';
import { extensionOf } from '../../core/catalogue/scans/formats.ts';
import { ImageCache } from './cache.ts';
import { checksumOf, stampOf } from './checksums.ts';
import { derive, firstBytes } from './derive.ts';
import { BadMaster, MARK_FILE, type ImageJob, type Made } from './recipe.ts';
import { keyOfJob, type ImageReply } from './workers.ts';

const cache = new ImageCache(certain(process.argv[2], "the cache's folder"));

function copy({ master, kind }: ImageJob, folder: string): Made {
  if (statSync(master).size === 0) throw new BadMaster(message('scan.empty'));
  if (kind === 'pdf' && !firstBytes(master, 1024).includes('%PDF-')) throw new BadMaster(message('scan.notAPdf'));
  copyFileSync(master, join(folder, `file.${extensionOf(master)}`), constants.COPYFILE_FICLONE);
  return {};
}

async function make(job: ImageJob, folder: string): Promise<Made> {
  const { master, recipe } = job;
  try {
    if (!recipe) return copy(job, folder);
    const markFile = join(cache.folderOf(recipe.mark?.key ?? ''), MARK_FILE);
    return { pages: await derive(master, recipe, markFile, folder), hasOnlyPages: true };
  } catch (cause) {
    if (cause instanceof BadMaster) return { fault: cause.reason };
    throw cause;
  }
}

async function answer(job: ImageJob): Promise<ImageReply> {
  try {
    const stamp = stampOf(job.master);
    const checksum = await checksumOf(job.master);
    const entry = await cache.obtain(keyOfJob(job, checksum), async (folder) => {
      const made = await make(job, folder);
      // Or the cache would hold one picture under another's checksum.
      if (stampOf(job.master) !== stamp) throw new BadMaster(message('scan.changed'));
      return made;
    });
    return { stamp, checksum, entry };
  } catch (cause) {
    const { message: said, code, path, syscall } = cause as NodeJS.ErrnoException;
    if (cause instanceof BadMaster) return { fault: cause.reason };
    if (path === job.master && syscall !== 'copyfile') return { fault: message('scan.unreadable', { code }) };
    return { failure: { message: said, path, code: /no space/i.test(said) ? 'ENOSPC' : code } };
  }
}

sharp.cache(false);
sharp.concurrency(1);
process.on('message', (job: ImageJob) => void answer(job).then((reply) => process.send?.(reply)));
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
