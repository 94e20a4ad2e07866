// ALTO, PAGE XML and hOCR: the words of each page, and their places.
import { decodeHTML } from 'entities';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { message } from '../../../i18n/message.ts';
import { BadMaster } from '../recipe.ts';
import { PageText, type Edges, type ReadPage } from './page-text.ts';

interface MarkupNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly MarkupNode[];
  readonly text?: string;
}

type Parsed = Readonly<Record<string, unknown>>;
type Test = (node: MarkupNode) => boolean;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  unpairedTags: ['meta', 'link', 'br', 'img', 'hr'],
});

function nodeOf(parsed: Parsed): MarkupNode {
  const name = Object.keys(parsed).find((key) => key !== ':@') ?? '';
  const attributes = (parsed[':@'] ?? {}) as MarkupNode['attributes'];
  if (name === '#text') return { name, attributes, children: [], text: decodeHTML(String(parsed[name])) };
  return { name, attributes, children: (parsed[name] as Parsed[]).map(nodeOf) };
}

function parse(text: string): MarkupNode {
  try {
    return nodeOf({ root: parser.parse(text) as Parsed[] });
  } catch (cause) {
    throw new BadMaster(message('scan.corrupt'), { cause });
  }
}

function parseStrictly(text: string): MarkupNode {
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw new BadMaster(message('scan.badMarkup', { line: verdict.err.line }));
  return parse(text);
}

/** The outermost of those beneath the node that pass. */
const allIn = ({ children }: MarkupNode, test: Test): MarkupNode[] =>
  children.flatMap((child) => (test(child) ? [child] : allIn(child, test)));

const named =
  (name: string): Test =>
  (node) =>
    node.name === name;
const textIn = ({ text, children }: MarkupNode): string => text ?? children.map(textIn).join('');
const numberIn = ({ attributes }: MarkupNode, name: string): number => Number(attributes[name] ?? NaN);

export function readAlto(text: string): ReadPage[] {
  return allIn(parseStrictly(text), named('Page')).map((sheet) => {
    const page = new PageText([numberIn(sheet, 'WIDTH'), numberIn(sheet, 'HEIGHT')]);
    for (const block of allIn(sheet, named('TextBlock'))) {
      for (const line of allIn(block, named('TextLine'))) {
        for (const node of line.children) {
          const left = numberIn(node, 'HPOS');
          const top = numberIn(node, 'VPOS');
          if (node.name === 'HYP') page.addHyphen();
          if (node.name === 'String')
            page.add(decodeHTML(node.attributes['CONTENT'] ?? ''), [
              left,
              top,
              left + numberIn(node, 'WIDTH'),
              top + numberIn(node, 'HEIGHT'),
            ]);
        }
        page.endLine();
      }
      page.endParagraph();
    }
    return page.page;
  });
}

/** Around the polygon of an element of PAGE XML. */
function edgesOfCoords({ children }: MarkupNode): Edges | undefined {
  const points = children.find(named('Coords'))?.attributes['points']?.trim().split(/\s+/);
  const [xs = [], ys = []] = [0, 1].map((axis) => points?.map((point) => Number(point.split(',')[axis])));
  return points && [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** The first reading, of any that it has. */
function textEquivOf({ children }: MarkupNode): string {
  const unicode = children.find(named('TextEquiv'))?.children.find(named('Unicode'));
  return unicode ? textIn(unicode) : '';
}

function addPageLine(line: MarkupNode, page: PageText): void {
  const words = line.children.filter(named('Word'));
  const letters = (text: string): string => text.normalize().replace(/\s/g, '');
  // A person who corrects a line leaves its words as the machine read them.
  const agree = textEquivOf(line) === '' || letters(words.map(textEquivOf).join('')) === letters(textEquivOf(line));
  for (const node of agree ? words : [line]) page.add(textEquivOf(node), edgesOfCoords(node));
  page.endLine();
}

export function readPageXml(text: string): ReadPage[] {
  return allIn(parseStrictly(text), named('Page')).map((sheet) => {
    const page = new PageText([numberIn(sheet, 'imageWidth'), numberIn(sheet, 'imageHeight')]);
    const order = allIn(sheet, named('RegionRefIndexed'))
      .sort((a, b) => numberIn(a, 'index') - numberIn(b, 'index'))
      .map(({ attributes }) => attributes['regionRef']);
    const placeOf = ({ attributes: { id } }: MarkupNode): number =>
      order.includes(id) ? order.indexOf(id) : order.length;
    const regions = allIn(sheet, ({ name }) => name === 'TextRegion' || name === 'TableCell');
    for (const region of regions.sort((a, b) => placeOf(a) - placeOf(b))) {
      const lines = allIn(region, named('TextLine'));
      for (const line of lines) addPageLine(line, page);
      if (lines.length === 0) page.addLines(textEquivOf(region));
      page.endParagraph();
    }
    return page.page;
  });
}

const ofClass =
  (pattern: RegExp): Test =>
  (node) =>
    pattern.test(node.attributes['class'] ?? '');
const isHocrWord = ofClass(/\bocrx?_word\b/);
const isHocrLine = ofClass(/\bocrx?_(line|header|caption|textfloat)\b/);
const isHocrParagraph = ofClass(/\bocr_(par|carea)\b/);

function edgesOfTitle({ attributes }: MarkupNode): Edges | undefined {
  const [, ...edges] = /\bbbox\s+(\d+)\s+(\d+)\s+(\d+)\s+(\d+)/.exec(attributes['title'] ?? '') ?? [];
  return edges.length > 0 ? (edges.map(Number) as unknown as Edges) : undefined;
}

function addHocr(node: MarkupNode, page: PageText): void {
  const isBareLine = isHocrLine(node) && allIn(node, isHocrWord).length === 0;
  if (isHocrWord(node) || isBareLine || node.text !== undefined) page.add(textIn(node), edgesOfTitle(node));
  else for (const child of node.children) addHocr(child, page);
  if (isHocrLine(node)) page.endLine();
  if (isHocrParagraph(node)) page.endParagraph();
}

/** It may be HTML that is no XML, so only its end shows that it is whole. */
export function readHocr(text: string): ReadPage[] {
  if (!/<\/(body|html|div)>\s*$/i.test(text) || (/<body/i.test(text) && !/<\/body>/i.test(text)))
    throw new BadMaster(message('scan.corrupt'));
  return allIn(parse(text), ofClass(/\bocr_page\b/)).map((sheet) => {
    const [, , width = 0, height = 0] = edgesOfTitle(sheet) ?? [];
    const page = new PageText([width, height]);
    addHocr(sheet, page);
    return page.page;
  });
}
