// A process that makes one master's files at a time. If a decoder crashes, only this process is lost.
import { constants, copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { certain } from '../../core/text/certain.ts';
import { message } from '../../i18n/message.ts';
import { extensionOf } from '../../core/catalogue/scans/formats.ts';
import { ImageCache } from './cache.ts';
import { checksumOf, stampOf } from './checksums.ts';
import { derive, pagesOfMaster, type MasterPage } from './derive.ts';
import { firstBytes } from './first-bytes.ts';
import { cacheText } from './text/cached-text.ts';
import { BadMaster, MARK_FILE, type ImageJob, type Made } from './recipe.ts';
import { keyOfJob, type ImageReply } from './workers.ts';
import { stampedChecksum } from './text/scan-stamp.ts';

const cache = new ImageCache(certain(process.argv[2], "the cache's folder"));

function copy({ master, kind }: ImageJob, folder: string): Made {
  if (statSync(master).size === 0) throw new BadMaster(message('scan.empty'));
  if (kind === 'pdf' && !firstBytes(master, 1024).includes('%PDF-')) throw new BadMaster(message('scan.notAPdf'));
  copyFileSync(master, join(folder, `file.${extensionOf(master)}`), constants.COPYFILE_FICLONE);
  return {};
}

const COVER_SIZE = 800;

async function readPdf(master: string, folder: string): Promise<MasterPage[]> {
  const { PdfPages } = await import('./text/pdf-pages.ts');
  const pdf = await PdfPages.open(master);
  cacheText(pdf.texts(), folder);
  return [await pdf.picture(0, (longest) => COVER_SIZE / longest)];
}

async function readBeside(file: string, folder: string): Promise<Made> {
  const { readScanText } = await import('./text/read-text.ts');
  cacheText(readScanText(file, readFileSync(file)), folder);
  return { readFrom: stampedChecksum(file) };
}

async function make(job: ImageJob, folder: string): Promise<Made> {
  const { master, recipe, part } = job;
  try {
    if (part === 'text') return await readBeside(master, folder);
    if (!recipe) return copy(job, folder);
    const sources = await (part === 'contents' ? readPdf(master, folder) : pagesOfMaster(master));
    const markFile = join(cache.folderOf(recipe.mark?.key ?? ''), MARK_FILE);
    return { pages: await derive(sources, recipe, markFile, folder), hasOnlyPages: true };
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
