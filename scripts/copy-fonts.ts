// The few fonts that cards, watermarks and reports need. Their packages hold every weight, which users are spared.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { FontIndex } from '../src/outputs/images/lettering.ts';
import type { PrintIndex } from '../src/outputs/reports/fonts/shipped-fonts.ts';

/** Traditional forms first. The others supply what that face lacks. */
const FAMILIES = ['noto-serif-tc', 'noto-serif-jp', 'noto-serif-sc'];
const WHOLE_MING = 'node_modules/@expo-google-fonts/noto-serif-tc/400Regular/NotoSerifTC_400Regular.ttf';

function copySlices(family: string, style: string, into: string, isWanted = /./): FontIndex {
  const from = `node_modules/@fontsource/${family}`;
  const slices = JSON.parse(readFileSync(`${from}/unicode.json`, 'utf8')) as Record<string, string>;
  cpSync(`${from}/LICENSE`, `${into}/${family}-LICENSE`);
  return Object.entries(slices)
    .filter(([slice]) => isWanted.test(slice))
    .map(([slice, ranges]) => {
      const file = `${family}-${slice.replace(/[[\]]/g, '')}-${style}.woff`;
      cpSync(`${from}/files/${file}`, `${into}/${file}`);
      const points = [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/g)];
      return [
        file,
        points.map(([, first = '', last = first]) => [parseInt(first, 16), parseInt(last, 16)] as const),
      ] as const;
    });
}

/** The slices serve as the bold of a report. Its text needs a lighter weight, and the rare characters that they lack. */
function copyPrintFonts(into: string): PrintIndex {
  const western = (style: string): FontIndex => copySlices('source-serif-4', style, into).toReversed();
  const ming = 'noto-serif-tc-400.ttf.gz';
  const kai = 'lxgw-wenkai-tc-chinese-traditional-700-normal.woff';
  writeFileSync(`${into}/${ming}`, gzipSync(readFileSync(WHOLE_MING), { level: 4 }));
  cpSync(`node_modules/@fontsource/lxgw-wenkai-tc/files/${kai}`, `${into}/${kai}`);
  cpSync('node_modules/@fontsource/lxgw-wenkai-tc/LICENSE', `${into}/lxgw-wenkai-tc-LICENSE`);
  return { ming, kai, regular: western('400-normal'), bold: western('600-normal'), italic: western('400-italic') };
}

export function copyFonts(into: string): void {
  const index: FontIndex = FAMILIES.flatMap((family) => copySlices(family, '600-normal', into));
  writeFileSync(`${into}/index.json`, JSON.stringify(index));
  writeFileSync(`${into}/print.json`, JSON.stringify(copyPrintFonts(into)));
}
