// With the machine's own Tesseract, on the sample's drawn pages.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { box, draw } from '../../../lib/outputs/images/lettering.js';
import { build, fondsite, launch } from '../../support/cli.ts';
import { pdfOf } from '../../support/documents.ts';
import { catalogue, read, SAMPLE, scratch, write } from '../../support/files.ts';
import { general } from '../../support/units.ts';

const languages = String(spawnSync('tesseract', ['--list-langs']).stdout).split('\n');
const hasTesseract = ['eng', 'chi_tra', 'chi_tra_vert'].every((name) => languages.includes(name));
const sample = (name) => readFileSync(join(SAMPLE, 'scans/qingyu', name));
const scanned = (files) => catalogue(general('title: a\ndigital_objects: box/\n', files));
const textsIn = (site) =>
  JSON.parse(read(site, 'records/a/A-1/text-1.json')).map(({ text }) => text.replaceAll('\u200B', ''));

async function printed(text) {
  const { svg } = await draw(box({ width: 1200, height: 200, padding: 40, fontSize: 56 }, text), 1200, 200);
  return sharp(Buffer.from(svg)).flatten({ background: 'white' }).png().toBuffer();
}

test('without Tesseract, it says how to install it', async () => {
  const { status, stderr } = await fondsite(['ocr', scanned({})], { env: { FONDSITE_TESSERACT: 'no-such-program' } });
  expect(status).toBe(1);
  expect(stderr).toContain('apt install tesseract-ocr');
});

describe.skipIf(!hasTesseract)('with Tesseract', () => {
  test('a missing language is named with its package', async () => {
    const { stderr } = await fondsite(['ocr', scanned({}), '--language', 'eng+no_such']);
    expect(stderr).toContain('apt install tesseract-ocr-no-such');
  });

  test('Chinese is read in either direction, and text that exists is kept', async () => {
    const root = scanned({
      'scans/box/1.jpg': sample('regulations/2.jpg'),
      'scans/box/2.png': await printed('本港南防波堤受損三處亟待修復'),
      'scans/box/3.jpg': sample('regulations/1.jpg'),
      'scans/box/3.txt': '人工校對',
      'scans/box/4.jpg': 'no picture',
    });
    const { status, stdout, stderr } = await fondsite(['ocr', root]);
    expect(status).toBe(0);
    expect(stdout).toBe('Made the text of 2 scans; 1 had it already.\n');
    expect(stderr).toContain('scans/box/4.jpg');
    expect(textsIn(await build(root))).toEqual([
      expect.stringContaining('保管及預算決算'),
      expect.stringContaining('受損三處'),
      '人工校對',
    ]);
  });

  test('a PDF is read where it has no text layer', async () => {
    const root = scanned({ 'scans/box/a.pdf': await pdfOf(['Typed page', await printed('The lighthouse keeper')]) });
    await fondsite(['ocr', root, '--language', 'eng']);
    expect(textsIn(await build(root))).toEqual(['Typed page', 'The lighthouse keeper']);
  });

  test('a scan that is replaced loses its old text, until it is read again', async () => {
    const root = scanned({ 'scans/box/1.png': await printed('The informer was paid') });
    await fondsite(['ocr', root, '--language', 'eng']);
    write(root, { 'scans/box/1.png': await printed('Somebody was paid') });
    const out = join(scratch(), 'site');
    expect((await fondsite(['build', root, '--out', out])).stderr).toContain('has changed since this text was read');
    expect(existsSync(join(out, 'records/a/A-1/text-1.json'))).toBe(false);
    await fondsite(['ocr', root, '--language', 'eng']);
    expect(textsIn(await build(root))).toEqual(['Somebody was paid']);
  });

  test('a run that is killed inside a volume keeps the pages that it has read', async () => {
    const lines = Array.from({ length: 10 }, (_, at) => `Entry number ${at + 1}`);
    const volume = await sharp(await Promise.all(lines.map(printed)), { join: { animated: true } })
      .tiff({ compression: 'lzw' })
      .toBuffer();
    const root = scanned({ 'scans/box/volume.tif': volume });
    const cache = scratch();
    const args = ['ocr', root, '--language', 'eng', '--cache', cache];
    const readPages = () => readdirSync(cache, { recursive: true }).filter((path) => /^made.*\.hocr$/.test(path));
    const inodes = (paths) => paths.map((path) => statSync(join(cache, path)).ino);
    const { child, done } = launch(args);
    await expect.poll(() => existsSync(join(cache, 'made')), { interval: 10, timeout: 120_000 }).toBe(true);
    child.kill('SIGKILL');
    await done;
    expect(readdirSync(join(root, 'scans/box'))).toEqual(['volume.tif']);
    const kept = readPages();
    const before = inodes(kept);
    await fondsite(args);
    expect(inodes(kept)).toEqual(before);
    expect(textsIn(await build(root))).toEqual(lines);
  });
});
