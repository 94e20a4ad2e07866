// An archive's logo, at the size that pages, cards and PDFs need, and without what its camera or editor wrote in it.
import type { Sharp } from 'sharp';
import type { ThemeFile } from '../../core/catalogue/presentation/theme.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';

export interface Logo {
  readonly png: Buffer;
  readonly width: number;
  readonly height: number;
  /** On which of the two it is easier to see. */
  readonly ground: 'dark' | 'light';
}

const LOGO_BOX = { width: 1200, height: 240 };
const ICON_SIDE = 180;
/** Of 255. */
const DARK_INK = 110;
const LIGHT_INK = 200;

export const isSvg = ({ file }: ThemeFile): boolean => /\.svg$/i.test(file);

export async function withPicture<Result>(
  picture: ThemeFile,
  work: (image: Sharp) => Promise<Result>,
): Promise<Result> {
  const { default: sharp } = await import('sharp');
  try {
    return await work(sharp(picture.content).autoOrient());
  } catch (cause) {
    throw new Refusal('input', message('refusal.unreadablePicture', { file: picture.file }), { cause });
  }
}

function groundFor(rgba: Buffer): Logo['ground'] {
  const greyAt = (at: number): number =>
    0.2126 * rgba.readUInt8(at) + 0.7152 * rgba.readUInt8(at + 1) + 0.0722 * rgba.readUInt8(at + 2);
  // One with a background of its own should merge with the masthead.
  if (rgba.readUInt8(3) > 250) return greyAt(0) > LIGHT_INK ? 'light' : 'dark';
  let balance = 0;
  for (let at = 0; at < rgba.length; at += 4)
    if (rgba.readUInt8(at + 3) > 128) balance += Number(greyAt(at) > LIGHT_INK) - Number(greyAt(at) < DARK_INK);
  return balance > 0 ? 'dark' : 'light';
}

export const prepareLogo = (logo: ThemeFile): Promise<Logo> =>
  withPicture(logo, async (image) => {
    const fitted = image.resize({ ...LOGO_BOX, fit: 'inside', withoutEnlargement: !isSvg(logo) });
    const { data: png, info } = await fitted.clone().png().toBuffer({ resolveWithObject: true });
    const rgba = await fitted.toColourspace('srgb').ensureAlpha().raw().toBuffer();
    return { png, width: info.width, height: info.height, ground: groundFor(rgba) };
  });

export const squareIcon = (icon: ThemeFile): Promise<Buffer> =>
  withPicture(icon, (image) =>
    image.resize(ICON_SIDE, ICON_SIDE, { fit: 'contain', background: '#0000' }).png().toBuffer(),
  );
