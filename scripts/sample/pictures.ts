// Invented views of a harbour, and its chart.
import { label } from './documents.ts';

const wave = (seed: number, at: number): number =>
  Math.sin(at * 1.3 + seed * 2.1) * 0.6 + Math.sin(at * 0.47 + seed) + Math.sin(at * 3.1 + seed * 5) * 0.15;
const times = (count: number, make: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => make(at)).join('');
const placed = (x: number, y: number, scale: number, shape: string): string =>
  `<g transform="translate(${x} ${y}) scale(${scale})">${shape}</g>`;

const SHAPES = {
  lighthouse:
    '<path d="M-260 60q70-90 200-95h130q120 20 210 95z" fill="#3d3529"/><path d="M-38-30l14-260h48l14 260z" fill="#f4ecda"/><path d="M-34-110l4-60h60l4 60zM-36-290h72v-12h-72zM-22-340l22-26 22 26z" fill="#332c22"/><path d="M-18-302v-38h36v38z" fill="#fffbe9" stroke="#332c22" stroke-width="5"/><path d="M40-30v-50l45-25 45 25v50z" fill="#d9ccb0"/>',
  steamer:
    '<path d="M-230-50h470l-50 70h-390z" fill="#2c261e"/><path d="M-140-50v-45h250v45zM-100-95v-32h150v32z" fill="#efe6d2"/><path d="M-30-127l-6-70h44l2 70zM170-50v-170h5v170zM-185-50v-140h5v140z" fill="#3a3126"/><path d="M-120-72h215" stroke="#3a3126" stroke-width="12" stroke-dasharray="12 16"/><path d="M-14-205q-60-70-230-60 90 50 230 60z" fill="#6f6452" opacity=".5"/>',
  junk: '<path d="M-130-40q130 30 270-15l-45 70h-190z" fill="#30281f"/><path d="M5-35v-250q95 50 100 230zM-10-40v-180q-75 50-85 165z" fill="#6a563c"/><path d="M5-230l62 10M5-180l82 14M5-130l93 18M5-82l98 16" stroke="#30281f" stroke-width="4"/>',
  breakwater:
    '<path d="M-900 150L160-30h70v26L-900 330z" fill="#4b4132"/><path d="M-900 150L160-30h70L-900 215z" fill="#cdbf9f"/><path d="M182-30v-85h22v85z" fill="#f4ecda"/><path d="M176-115l17-22 17 22z" fill="#332c22"/>',
  warehouses: `<path d="M-620 0h900v45h-900z" fill="#3d3529"/>${times(4, (at) => placed(at * 190 - 560, 0, 1, '<path d="M0 0v-100h165V0z" fill="#d9ccb0"/><path d="M-10-100l92-55 93 55zM60 0v-62h45V0z" fill="#4b4132"/>'))}`,
} as const;

export type Sight = keyof typeof SHAPES;

export function photograph(seed: number, sights: readonly Sight[]): string {
  const horizon = 520 + wave(seed, 1) * 50;
  const hills = (height: number, shift: number, fill: string): string =>
    `<path fill="${fill}" d="M0 ${horizon}${times(61, (at) => `L${at * 25} ${horizon - Math.max(0, wave(seed + shift, at / 7) + 0.5) * height}`)}V${horizon}z"/>`;
  const ripples = times(
    150,
    (at) => `M${(at * 397 + seed * 91) % 1500} ${horizon + 8 + (at / 150) ** 1.6 * 520}h${20 + at * 0.6}`,
  );
  const shapes = sights.map((sight, at) =>
    placed(
      760 + wave(seed, 3) * 130 + (at ? 400 * (seed % 2 ? 1 : -1) : 0),
      horizon + (at ? 60 : 190),
      at ? 0.5 : 1.35,
      SHAPES[sight],
    ),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1500" height="1060">
<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#b5a788"/><stop offset=".55" stop-color="#efe5cd"/></linearGradient>
<linearGradient id="sea" x2="0" y2="1"><stop stop-color="#a3967a"/><stop offset="1" stop-color="#5d523f"/></linearGradient>
<rect width="1500" height="1060" fill="url(#sky)"/>${hills(95, 0, '#b0a385')}${hills(55, 4, '#857860')}
<rect y="${horizon}" width="1500" height="700" fill="url(#sea)"/><path d="${ripples}" stroke="#e4d9bf" stroke-width="3" opacity=".45"/>
${shapes.reverse().join('')}<rect width="1500" height="1060" fill="none" stroke="#f7f1e2" stroke-width="70"/></svg>`;
}

/** Large enough for tiles, with soundings that only deep zoom shows. */
export async function chart(): Promise<string> {
  const coast = (x: number): number => 1050 + wave(3, x / 520) * 300;
  const line = (offset: number): string =>
    times(
      97,
      (at) => `${at ? 'L' : 'M'}${200 + at * 50} ${coast(at * 50) + offset + wave(offset, at / 9) * offset * 0.06}`,
    );
  const pieces = [await label('青嶼港水深測量圖（虛構）', 1300, 3130, 150, '#26221d')];
  for (const [name, x] of [
    ['北岬', 900],
    ['青嶼港務所', 2500],
    ['南碼頭', 4000],
  ] as const)
    pieces.push(await label(name, x, coast(x - 200) - 260, 80, '#26221d'));
  for (let at = 0; at < 260; at++) {
    const x = 300 + ((at * 1013) % 4600);
    const offset = 90 + ((at * 379) % 1350);
    pieces.push(await label((offset / 75 + wave(at, 1) / 3).toFixed(1), x, coast(x - 200) + offset, 26, '#2b4a63'));
  }
  const rose = times(
    8,
    (at) => `<path transform="rotate(${at * 45})" d="M0 0l30-60L0-${at % 2 ? 170 : 290}z" fill="#26221d"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="5200" height="3600"><rect width="5200" height="3600" fill="#f1ecdc"/>
<path d="${line(0)}V200H200z" fill="#e0cd9c" stroke="#26221d" stroke-width="7"/>
<g fill="none" stroke="#5f86a3" stroke-width="4">${times(5, (at) => `<path d="${line(140 + at * 290)}"/>`)}</g>
<path d="M3300 ${coast(3100)}v520l-650 240" fill="none" stroke="#26221d" stroke-width="34"/>${placed(4450, 2980, 1, rose)}
<rect x="200" y="200" width="4800" height="3200" fill="none" stroke="#26221d" stroke-width="14"/>${pieces.join('')}</svg>`;
}
