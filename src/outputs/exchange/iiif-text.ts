// The text of each page as IIIF annotations: one for each line whose place is known, or else one for the page.
import { urlPath } from '../../view/addresses.ts';
import { digestOf } from '../../view/digest.ts';
import { BOX_SCALE, withLines, type WordBox } from '../../view/document-text.ts';
import type { Site } from '../../view/output-folder.ts';
import { largestOf, manifestFile, type Picture, type PublishedImages, type Size } from '../../view/published-images.ts';
import type { PublishedUnit } from '../../view/view.ts';

export const IIIF_CONTEXT = 'http://iiif.io/api/presentation/3/context.json';
/** For a page whose master cannot be read, which keeps its place. */
const BLANK: Size = [1000, 1414];

export const canvasSize = (picture: Picture | undefined): Size =>
  picture ? (picture.tiled ?? largestOf(picture)) : BLANK;

export const canvasPath = (unit: PublishedUnit, page: number): string =>
  `${manifestFile(unit).replace(/\.json$/, '')}/canvas/${page}`;

/** No unit's address ends in `.json`, so none is in the way. */
export const annotationsFile = (unit: PublishedUnit, page: number): string =>
  manifestFile(unit)
    .replace('manifests/', 'text/')
    .replace(/\.json$/, `/${page}.json`);

function regionOf(boxes: readonly WordBox[], [width, height]: Size): string {
  const left = Math.min(...boxes.map(([, , x]) => x));
  const top = Math.min(...boxes.map(([, , , y]) => y));
  const right = Math.max(...boxes.map(([, , x, , across]) => x + across));
  const bottom = Math.max(...boxes.map(([, , , y, , down]) => y + down));
  const lengths = [left * width, top * height, (right - left) * width, (bottom - top) * height];
  return `#xywh=${lengths.map((length) => Math.max(0, Math.round(length / BOX_SCALE))).join()}`;
}

function linesOf(text: string, boxes: readonly WordBox[], size: Size): (readonly [value: string, region: string])[] {
  if (boxes.length === 0) return [[withLines(text), '']];
  return [...withLines(text).matchAll(/.+/g)].map(({ 0: line, index }) => {
    const own = boxes.filter(([start]) => start >= index && start < index + line.length);
    return [line, own.length > 0 ? regionOf(own, size) : ''];
  });
}

/** `home` is the site's whole URL. */
export async function writeAnnotations(
  { texts, pageImages }: PublishedImages,
  home: string,
  site: Site,
): Promise<void> {
  for (const [unit, { key, pages, boxesOf }] of texts) {
    const images = pageImages.get(unit)?.filter(({ kind }) => kind === 'image') ?? [];
    for (const [at, { text, page, media }] of pages.entries()) {
      if (media !== undefined || page === undefined) continue;
      const id = home + urlPath(annotationsFile(unit, page));
      const make = (): string[] => {
        const items = linesOf(text, boxesOf(at), canvasSize(images[page - 1]?.picture)).map(
          ([value, region], line) => ({
            id: `${id}#${line + 1}`,
            type: 'Annotation',
            motivation: 'supplementing',
            body: { type: 'TextualBody', format: 'text/plain', value },
            target: home + urlPath(canvasPath(unit, page)) + region,
          }),
        );
        return [JSON.stringify({ '@context': IIIF_CONTEXT, id, type: 'AnnotationPage', items })];
      };
      await site.offer(annotationsFile(unit, page), () => digestOf(key, home), make);
    }
  }
}
