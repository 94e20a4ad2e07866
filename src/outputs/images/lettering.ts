// Text as outlines, in fonts that ship with the package, so that a machine needs none of its own.
import { readFileSync } from 'node:fs';
import type { Font } from 'satori';
import { STAND_IN } from '../../core/text/stand-in.ts';

/** Each slice of a font, in order of preference, with the ranges of code points that it may have. */
export type FontIndex = readonly (readonly [
  file: string,
  ranges: readonly (readonly [first: number, last: number])[],
])[];

export interface Box {
  readonly type: 'div';
  readonly props: {
    readonly style: Record<string, string | number>;
    readonly children: readonly (Box | string)[] | string;
  };
}

const FONTS = new URL('./fonts/', import.meta.url);

let index: FontIndex | undefined;
const loaded = new Map<string, Font>();

export const box = (style: Box['props']['style'], children: Box['props']['children'] = []): Box => ({
  type: 'div',
  props: { style: { display: 'flex', ...style }, children },
});

function fontsFor(text: string): Font[] {
  index ??= JSON.parse(readFileSync(new URL('index.json', FONTS), 'utf8')) as FontIndex;
  const points = [...new Set(`${text} …${STAND_IN}`)].map((character) => character.codePointAt(0) ?? 0);
  return index
    .filter(([, ranges]) => points.some((point) => ranges.some(([first, last]) => first <= point && point <= last)))
    .map(([name]) => {
      const font = loaded.get(name) ?? { name, data: readFileSync(new URL(name, FONTS)) };
      loaded.set(name, font);
      return font;
    });
}

export const picture = (png: Buffer, width: number, height: number): Box =>
  box({
    width,
    height,
    flexShrink: 0,
    backgroundImage: `url(data:image/png;base64,${png.toString('base64')})`,
    backgroundSize: `${width}px ${height}px`,
  });

/** Satori fails on the table that makes a font variable. With that renamed, it draws the font's default weight. */
export function ownFont(name: string, unpacked: Buffer): Font {
  const data = Buffer.from(unpacked);
  const at = data.subarray(0, 1024).indexOf('fvar');
  if (at >= 0) data.write('fvaq', at);
  return { name, data };
}

const textOf = (node: Box | string): string =>
  typeof node === 'string' ? node : [node.props.children].flat().map(textOf).join('');

function replacing(node: Box, undrawn: ReadonlySet<string>): Box {
  const swap = (text: string): string => [...text].map((one) => (undrawn.has(one) ? STAND_IN : one)).join('');
  const { style, children } = node.props;
  return box(
    style,
    typeof children === 'string'
      ? swap(children)
      : children.map((child) => (typeof child === 'string' ? swap(child) : replacing(child, undrawn))),
  );
}

/** As SVG. `undrawn` has the characters that no font has. */
export async function draw(
  content: Box,
  width: number,
  height: number,
  own: readonly Font[] = [],
): Promise<{ svg: string; undrawn?: string }> {
  const { default: satori } = await import('satori');
  const fonts = [...own, ...fontsFor(textOf(content))];
  const undrawn = new Set<string>();
  const render = (root: Box): Promise<string> =>
    satori(box({ width, height, fontFamily: fonts.map(({ name }) => `"${name}"`).join(',') }, [root]) as never, {
      ...{ width, height, fonts },
      loadAdditionalAsset: (_, segment) => {
        for (const character of segment.replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '')) undrawn.add(character);
        return Promise.resolve([]);
      },
    });
  const svg = await render(content);
  if (undrawn.size === 0) return { svg };
  return { svg: await render(replacing(content, undrawn)), undrawn: [...undrawn].join(' ') };
}
