// Draws the sample catalogue's scans. Run it after `npm run compile`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { pageOf } from './documents.ts';
import { chart, photograph, type Sight } from './pictures.ts';

const DOCUMENTS: Readonly<Record<string, readonly string[]>> = {
  'qingyu/regulations/%.jpg': [
    '青嶼港務所事務分掌規程|第一條　本所置庶務港務工務三係分掌所內事務',
    '第二條　庶務係掌文書之收發保管及預算決算事項|第三條　港務係掌船舶之入出港及泊位指定事項',
    '第四條　工務係掌防波堤碼頭之修築及航道浚渫事項|第五條　北岬燈塔由港務係派員輪值',
    '第六條　各係置係長一人承所長之命辦理事務|第七條　本規程自公布之日施行',
  ],
  'executive-office/9990000000%.jpg': [
    '青嶼港務所呈|事由　呈送防波堤修復計畫請核備由',
    '查本港南防波堤受損三處亟待修復謹擬具計畫一份連同估價單及平面圖呈請鑒核',
    '工料估價單|一　石料三百立方公尺|二　水泥二百包|三　工資六百工',
    '右計畫擬於本年冬季施工限三個月完竣|中華民國三十五年十月二日',
  ],
  'grand-secretariat/999001-%.jpg': ['題為報明撥解河工銀兩事|此件為示範而虛構', '該部知道'],
};
const LOG = [
  '北岬燈塔日誌|民國三十六年第一季',
  '一月五日　東北風強　日沒點燈　日出熄燈|一月六日　霧　鳴笛三時',
  '二月九日　補給船延誤　煤油僅敷六日之用',
];
const VIEWS =
  'lighthouse,steamer junk,junk junk,breakwater steamer,warehouses junk,steamer lighthouse,lighthouse junk,junk,breakwater,warehouses steamer,junk lighthouse,steamer';

function pathFor(name: string): string {
  const path = join('content/scans', name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

async function pagesOf(texts: readonly string[]): Promise<Buffer[]> {
  const pages: Buffer[] = [];
  for (const [at, text] of texts.entries())
    pages.push(Buffer.from(await pageOf(text.split('|'), at === texts.length - 1)));
  return pages;
}

/** Two seconds of a low note, as 8-bit WAV. */
function fogSignal(): Buffer {
  const rate = 8000;
  const length = 16_000;
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  const numbers = [
    [4, length + 36],
    [16, 16],
    [20, 0x1_0001],
    [24, rate],
    [28, rate],
    [32, 0x8_0001],
    [40, length],
  ] as const;
  for (const [at, number] of numbers) header.writeUInt32LE(number, at);
  const tone = (at: number): number =>
    [1, 2, 3].reduce((sum, part) => sum + Math.sin((at * part * 2 * Math.PI * 140) / rate) / part, 0);
  return Buffer.concat([
    header,
    Uint8Array.from({ length }, (_, at) => 128 + 40 * Math.sin((Math.PI * at) / length) * tone(at)),
  ]);
}

const jpeg = (svg: Buffer, name: string): Promise<unknown> =>
  sharp(svg).jpeg({ quality: 55, mozjpeg: true }).toFile(pathFor(name));

for (const [name, texts] of Object.entries(DOCUMENTS))
  for (const [at, svg] of (await pagesOf(texts)).entries()) await jpeg(svg, name.replace('%', String(at + 1)));
for (const [at, sights] of VIEWS.split(',').entries())
  await jpeg(
    Buffer.from(photograph(at + 1, sights.split(' ') as Sight[])),
    `qingyu/views/${String(at + 1).padStart(2, '0')}.jpg`,
  );
const log = await Promise.all((await pagesOf(LOG)).map((svg) => sharp(svg).removeAlpha().png().toBuffer()));
await sharp(log, { join: { animated: true } })
  .toColourspace('b-w')
  .tiff({ compression: 'ccittfax4', bitdepth: 1, miniswhite: true })
  .toFile(pathFor('qingyu/log-1947-1.tif'));
await sharp(Buffer.from(await chart()))
  .png({ palette: true, colours: 16, dither: 0 })
  .toFile(pathFor('qingyu/chart.png'));
writeFileSync(pathFor('qingyu/fog-signal.wav'), fogSignal());
