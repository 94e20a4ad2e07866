// The pictures that chat and social sites show beside a link.
import { join } from 'node:path';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { message } from '../../i18n/message.ts';
import { showSpan } from '../../core/dates/archival-date.ts';
import { reporter } from '../../core/problems/problem.ts';
import { CARD_SIZE } from '../../view/published-images.ts';
import type { Site } from '../../view/output-folder.ts';
import { countBeneath, ancestorsOf, type PublishedUnit, type View } from '../../view/view.ts';
import { CONTROL_CHARACTERS } from '../../core/text/escape.ts';
import { shorten } from '../../core/text/shorten.ts';
import { widthOf } from '../../core/text/width.ts';
import { keyFor } from './cache.ts';
import { undrawnFault } from './draw-mark.ts';
import { box, draw, ownFont, picture, type Box } from './lettering.ts';
import type { ImageWork } from './make-images.ts';
import { closestFonts, lookOf, unpackedFont, type Look } from '../../view/look/look.ts';
import type { Logo } from '../../view/look/logo.ts';
import { digestOf } from '../../view/digest.ts';
import { lazy } from '../../core/text/lazy.ts';
import { upperBranches } from '../../view/upper-branches.ts';

/** A card takes a tenth of a second, and a large archive has thousands of collections and series. */
const MOST_CARDS = 200;
const CARD_FILE = 'card.png';
const PAPER = '#fbfaf6';
const INK = '#1f2428';
const FADED = '#5b6168';
const SEAL = '#a2362a';
const BAND = '#1b2f42';
const LOGO_HEIGHT = 76;
const LOGO_WIDTH = 420;

type CardText = Readonly<Record<'level' | 'above' | 'title' | 'below' | 'site', string>>;

/** The collections, and then whole levels of units with children for as long as they are few. */
function cardedUnits({ collections }: View): PublishedUnit[] {
  const units = collections.toSorted((a, b) => countBeneath(b) - countBeneath(a)).slice(0, MOST_CARDS);
  return units.concat(upperBranches(collections, MOST_CARDS - units.length));
}

function cardTextOf({ settings, wording: { first: words } }: View, unit: PublishedUnit | undefined): CardText {
  const title = words.text(settings.title);
  const institution = words.text(settings.institution ?? '');
  if (!unit) return { level: '', above: '', title, below: words.text(settings.description ?? ''), site: institution };
  return {
    level: words.text(unit.level.label),
    above: [unit.reference, ancestorsOf(unit)[0]?.title].filter(Boolean).join('　'),
    title: unit.title,
    below: unit.span ? showSpan(unit.span) : '',
    site: [institution, title].filter(Boolean).join('　'),
  };
}

function logoBox({ png, width, height }: Logo): Box {
  const scale = Math.min(LOGO_HEIGHT / height, LOGO_WIDTH / width);
  return picture(png, Math.round(width * scale), Math.round(height * scale));
}

function layOut({ level, above, title, below, site }: CardText, { logo, palette, masthead }: Look): Box {
  const {
    paper = PAPER,
    accent = SEAL,
    brand = SEAL,
    band = BAND,
    'on-band': onBand = '#f4f1e8',
  } = palette?.light ?? {};
  const foot: Box['props']['style'] =
    masthead === 'dark' ? { background: band } : { background: '#ffffff', borderTop: `2px solid ${accent}` };
  const words = (text: string, lineClamp: number, style: Box['props']['style']): Box[] =>
    text === ''
      ? []
      : [
          box(
            { display: 'block', lineClamp, wordBreak: 'break-word', ...style },
            shorten(text, 160).replace(CONTROL_CHARACTERS, ' '),
          ),
        ];
  const fontSize = widthOf(title) > 44 ? 54 : widthOf(title) > 24 ? 68 : 84;
  const seal = {
    color: accent,
    border: `3px solid ${accent}`,
    borderRadius: 6,
    padding: '2px 16px 6px',
    flexShrink: 0,
  };
  return box(
    { width: '100%', flexDirection: 'column', background: paper, color: INK, borderTop: `14px solid ${brand}` },
    [
      box({ flexGrow: 1, flexDirection: 'column', justifyContent: 'center', gap: 22, padding: '0 84px' }, [
        box({ alignItems: 'center', gap: 22, fontSize: 32 }, [
          ...words(level, 1, seal),
          ...words(above, 1, { color: FADED, flex: 1 }),
        ]),
        ...words(title, fontSize === 54 ? 3 : 2, { fontSize, lineHeight: 1.35 }),
        ...words(below, 2, { fontSize: 34, color: FADED, lineHeight: 1.5 }),
      ]),
      box({ height: 112, alignItems: 'center', gap: 24, padding: '0 84px', ...foot }, [
        ...(logo ? [logoBox(logo)] : []),
        ...words(site, 2, {
          fontSize: widthOf(site) > 44 ? 28 : 34,
          color: masthead === 'dark' ? onBand : INK,
          flex: 1,
        }),
      ]),
    ],
  );
}

export async function writeCards(
  view: View,
  site: Site,
  { cache, problems, progress }: ImageWork,
): Promise<Map<PublishedUnit | undefined, string>> {
  const cards = new Map<PublishedUnit | undefined, string>();
  const units = [undefined, ...cardedUnits(view)];
  const look = await lookOf(view.theme);
  const { headings, text } = view.theme.fonts;
  const fonts = closestFonts(headings.length > 0 ? headings : text, 600).filter(({ isItalic }) => !isItalic);
  const fontsKey = digestOf(fonts);
  const ownFonts = lazy(() =>
    Promise.all(fonts.map(async (font, at) => ownFont(`own-${at}`, await unpackedFont(font)))),
  );
  cache.prepare();
  for (const unit of units) {
    const content = layOut(cardTextOf(view, unit), look);
    const { key, undrawn } = await cache.obtain(keyFor(content, fontsKey), async (draft) => {
      const [{ default: sharp }, drawn] = await Promise.all([
        import('sharp'),
        draw(content, ...CARD_SIZE, await ownFonts()),
      ]);
      await sharp(Buffer.from(drawn.svg)).removeAlpha().png().toFile(join(draft, CARD_FILE));
      return { undrawn: drawn.undrawn };
    });
    if (undrawn !== undefined)
      reporter(problems, unit?.record ?? SETTINGS_FILE)(undrawnFault(undrawn, message('scan.socialCard')), 1);
    const path = `cards/${key}.png`;
    site.place(path, join(cache.folderOf(key), CARD_FILE));
    cards.set(unit, path);
    progress(message('progress.drawingCards'), cards.size, units.length);
  }
  return cards;
}
