// 標楷體 and 新細明體 where the machine has them, and its fonts for rare characters.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { lazyFace, type Face } from './shipped-fonts.ts';

const FONT_FILE = /\.(ttf|ttc|otf|woff)$/i;
const KAI = /^(kaiu|biaukai|dfkai)/i;
const MING = /^p?mingliu\./i;
const RARE = /^(mingliub|simsun|tw-sung|tw-kai|hanamin|jigmo|noto-?serif-?cjk.*regular|source-?han-?serif.*regular)/i;
/** A collection holds several faces. */
const PREFERRED = /^PMingLiU|TC/i;

function machineFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir(), XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return [join(homedir(), 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  const own = [join(XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'fonts'), join(homedir(), '.fonts')];
  return [...own, '/usr/local/share/fonts', '/usr/share/fonts'];
}

function fontFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => FONT_FILE.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    // No machine has all the usual folders.
    return [];
  }
}

function openFont(file: string): Font {
  const opened = create(readFileSync(file));
  const fonts = 'fonts' in opened ? opened.fonts : [opened];
  const font = fonts.find(({ postscriptName }) => PREFERRED.test(postscriptName ?? '')) ?? fonts[0];
  if (!font?.characterSet.length) throw new Error('It has no characters.');
  if (font['OS/2']?.fsType.noEmbedding) throw new Error('Its licence forbids embedding.');
  return font;
}

export interface InstalledFonts {
  readonly kai: readonly Face[];
  readonly ming: readonly Face[];
  readonly rare: readonly Face[];
}

/** A named folder stands in for the machine's, and any font in it may supply a rare character. */
export function installedFonts(named: string | undefined): InstalledFonts {
  if (named !== undefined && !statSync(named, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal('call', message('refusal.noFontsFolder', { named }));
  const files = (named === undefined ? machineFolders() : [named]).flatMap(fontFilesIn);
  const faceOf = (file: string): Face =>
    lazyFace(() => {
      try {
        return openFont(file);
      } catch (cause) {
        if (named === undefined) return undefined;
        const reason = cause instanceof Error ? cause.message.replace(/\.?$/, '.') : '';
        throw new Refusal('input', message('refusal.badFont', { file, reason }), { cause });
      }
    });
  const like = (pattern: RegExp): Face[] => files.filter((file) => pattern.test(basename(file))).map(faceOf);
  return { kai: like(KAI), ming: like(MING), rare: like(named === undefined ? RARE : FONT_FILE) };
}
