import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { build, fondsite } from '../../support/cli.ts';
import { catalogue, read, scratch } from '../../support/files.ts';
import { bytesIn, colourAt, filesIn, jpeg, pagesIn, plain } from '../../support/scans.ts';
import { general } from '../../support/units.ts';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];
const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
const GREY = [128, 128, 128];
const RIGHTS = '某館 & <版權所有>';
const noise = () =>
  sharp({ create: { width: 600, height: 400, channels: 3, noise: { type: 'gaussian', mean: 128, sigma: 30 } } });
const firstHalf = (bytes) => bytes.subarray(0, bytes.length / 2);
const pages = (...colours) => Promise.all(colours.map((colour) => plain(colour).png().toBuffer()));

/** A true header that claims more pixels than the limit. */
async function oversize() {
  const bytes = await jpeg('red');
  const frame = bytes.indexOf(Buffer.from([0xff, 0xc0]));
  bytes.writeUInt16BE(20_000, frame + 5);
  bytes.writeUInt16BE(20_000, frame + 7);
  return bytes;
}

async function masters() {
  const patch = { input: await jpeg('blue', 300, 200), gravity: 'northwest' };
  return {
    'pages.tif': await sharp(await pages('red', 'lime', 'blue'), { join: { animated: true } })
      .tiff({ compression: 'lzw' })
      .toBuffer(),
    'bilevel.tif': await plain('black').toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }).toBuffer(),
    'deep.tif': await plain('grey').toColourspace('rgb16').tiff({ compression: 'deflate' }).toBuffer(),
    'deep-grey.png': await plain('grey').toColourspace('grey16').png().toBuffer(),
    'cmyk.tif': await plain('red').withIccProfile('cmyk').toColourspace('cmyk').tiff({ compression: 'lzw' }).toBuffer(),
    'wide-gamut.jpg': await plain('lime').withIccProfile('p3').jpeg().toBuffer(),
    'clear.png': await plain('red').ensureAlpha(0).png().toBuffer(),
    'pyramid.tif': await plain('red', 1200, 800).tiff({ pyramid: true, tile: true }).toBuffer(),
    'dot.png': await plain('red', 1, 1).png().toBuffer(),
    'turned.jpg': await plain('red')
      .composite([patch])
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD0: { Make: 'secretcamera' } })
      .jpeg()
      .toBuffer(),
    'sheet.jpg': await plain('grey', 4100, 900)
      .withExif({ IFD0: { Make: 'secretcamera' } })
      .jpeg()
      .toBuffer(),
    'cut.jpg': firstHalf(await noise().jpeg().toBuffer()),
    'cut.png': firstHalf(await noise().png().toBuffer()),
    'cut.tif': firstHalf(await noise().tiff({ compression: 'lzw' }).toBuffer()),
    'empty.jpg': '',
    'drawing.png': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    'oversize.jpg': await oversize(),
  };
}

let root, site, stderr, before;
beforeAll(async () => {
  const files = Object.entries(await masters()).flatMap(([name, bytes]) => [
    [`scans/${name}`, bytes],
    [`records/a/${name}.yaml`, `identifier: ${name}\ntitle: t\ndigital_objects: ${name}\n`],
  ]);
  root = catalogue(
    general('title: a\n', {
      ...Object.fromEntries(files),
      'catalogue.yaml': `format: 1\ntitle: T\nimages:\n  rights: ${RIGHTS}\n`,
    }),
  );
  before = bytesIn(join(root, 'scans'));
  site = join(scratch(), 'site');
  const built = await fondsite(['build', root, '--out', site]);
  stderr = built.stderr;
  expect(built.status, stderr).toBe(0);
});

test.each([
  ['pages.tif', RED, GREEN, BLUE],
  ['bilevel.tif', BLACK],
  ['deep.tif', GREY],
  ['deep-grey.png', GREY],
  ['cmyk.tif', RED],
  ['wide-gamut.jpg', GREEN],
  ['clear.png', WHITE],
  ['pyramid.tif', RED],
  ['dot.png', RED],
])('%s comes out in its colours, a picture for each page', async (name, ...colours) => {
  expect(await Promise.all(pagesIn(site, `a/${name}`).map((file) => colourAt(file)))).toEqual(colours);
});

test('a picture is turned upright', async () => {
  const [file] = pagesIn(site, 'a/turned.jpg');
  expect(await sharp(file).metadata()).toMatchObject({ width: 400, height: 600 });
  expect(await colourAt(file, 0.9, 0.1)).toEqual(BLUE);
  expect(await colourAt(file, 0.1, 0.1)).toEqual(RED);
});

test("every file is sRGB with the rights statement, and nothing of the camera's; no master is changed or published", async () => {
  const files = filesIn(join(site, 'images'));
  expect(files.filter((file) => /\/\d+,\d+,\d+,\d+\//.test(file)).length).toBeGreaterThan(18);
  for (const file of files) {
    const { format, space, exif, icc, xmpAsString } = await sharp(file).metadata();
    expect(format, file).toBe('jpeg');
    expect(space, file).toBe('srgb');
    expect(exif, file).toBeUndefined();
    expect(icc, file).toBeUndefined();
    expect(xmpAsString).toContain('某館 &amp; &lt;版權所有&gt;');
    expect(readFileSync(file).includes('secretcamera')).toBe(false);
  }
  expect(bytesIn(join(root, 'scans'))).toEqual(before);
  expect(Object.values(bytesIn(site)).filter((bytes) => bytes !== '' && Object.values(before).includes(bytes))).toEqual(
    [],
  );
});

test.each([
  ['cut.jpg', 'It is corrupt or cut short.'],
  ['cut.png', 'It is corrupt or cut short.'],
  ['cut.tif', 'It is corrupt or cut short.'],
  ['empty.jpg', 'It is no TIFF, JPEG or PNG image.'],
  ['drawing.png', 'It is no TIFF, JPEG or PNG image.'],
  ['oversize.jpg', 'It has 20000 × 20000 pixels, and the limit is 250 million.'],
])('%s is named, and its page keeps its place', (name, cause) => {
  expect(stderr).toContain(`scans/${name}:1: warning: ${cause}`);
  expect(pagesIn(site, `a/${name}`)).toEqual([undefined]);
});

async function watermarked(watermark, master, others = {}) {
  const marked = catalogue(
    general('title: a\ndigital_objects: 1.jpg\n', {
      ...{ 'scans/1.jpg': await master, ...others },
      'catalogue.yaml': `format: 1\ntitle: T\nimages:\n  tiles_from: 400\n  reading_size: 1400\n  watermark: ${watermark}\n`,
    }),
  );
  const noFonts = join(scratch({ 'fonts.conf': '<fontconfig/>' }), 'fonts.conf');
  return build(marked, [], { env: { FONTCONFIG_FILE: noFonts } });
}

test.each(['white', 'black'])(
  'a Chinese watermark shows on %s at every size and zoom, with no fonts installed',
  async (colour) => {
    const out = await watermarked('國史館藏', jpeg(colour, 2048, 1536));
    const files = filesIn(join(out, 'images'));
    expect(files.length).toBeGreaterThan(20);
    for (const file of files.filter((path) => !/,512,512\//.test(path) || /\/512,512,512,512\//.test(path))) {
      const [{ min, max }] = (await sharp(file).stats()).channels;
      expect(max - min, file).toBeGreaterThan(15);
    }
  },
);

test('a logo can be the watermark', async () => {
  const out = await watermarked('{ logo: logo.png, position: centre, opacity: 100 }', jpeg('white'), {
    'logo.png': await plain('blue').png().toBuffer(),
  });
  const [file] = pagesIn(out, 'a/A-1');
  expect(await colourAt(file, 0.5, 0.5)).toEqual(BLUE);
  expect(await colourAt(file)).toEqual(WHITE);
});

test('nothing is built without the logo that the settings name', async () => {
  const lacking = catalogue(
    general('title: a\n', { 'catalogue.yaml': 'format: 1\ntitle: T\nimages:\n  watermark: { logo: ../x.png }\n' }),
  );
  expect(await fondsite(['build', lacking, '--out', join(scratch(), 'site')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has no file "../x.png"'),
  });
});

test('cards have rare characters or name them, and an item shows its own picture or the card above', async () => {
  const carded = catalogue({
    'records/a/index.yaml': 'identifier: A\ntitle: 臺灣𠮷堃档案駅 <b>\n',
    'records/a/1.yaml': 'title: a\ndigital_objects: 1.jpg\n',
    'records/a/2.yaml': 'title: b\ndigital_objects: 2.jpg\nimage_access: 不開放\n',
    'records/b/index.yaml': 'title: 𠀀字\n',
    'scans/1.jpg': await jpeg('red'),
    'scans/2.jpg': await jpeg('blue'),
  });
  const out = join(scratch(), 'site');
  const built = await fondsite(['build', carded, '--out', out, '--base-url', 'https://example.org/']);
  expect(built.stderr.match(/\S+ warning: No font has [^,]+/g)).toEqual([
    `${carded}/records/b/index.yaml:1: warning: No font has 𠀀`,
  ]);
  const [home, top, open, closed] = ['', 'records/a', 'records/a/A-1', 'records/a/A-2'].map((path) =>
    join(out, /og:image" content="https:\/\/example.org\/([^"]+)/.exec(read(out, path, 'index.html'))[1]),
  );
  expect(await sharp(top).metadata()).toMatchObject({ format: 'png', width: 1200, height: 630 });
  expect(home === top).toBe(false);
  expect(closed).toEqual(top);
  expect(await colourAt(open)).toEqual(RED);
});
