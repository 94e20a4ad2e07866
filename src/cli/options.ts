// What several commands share: arguments, options and help.
import { Argument, InvalidArgumentError, Option } from 'commander';
import { AUDIENCES } from '../core/catalogue/audience.ts';

/** Wraps a command, which gives its exit status, as an action. */
export type Action = <Args extends unknown[]>(
  command: (...args: Args) => Promise<number>,
) => (...args: Args) => Promise<void>;

export const SCHEMES = `
Built-in schemes:
  isad                     ISAD(G): any depth, any reference code (the default)
  national-government      國民政府檔案
  chiang-kai-shek-papers   蔣中正總統文物（檔案）
  chiang-kai-shek-photos   蔣中正總統文物（照片）
  chiang-ching-kuo-photos  蔣經國總統文物（照片）
  executive-office         臺灣省行政長官公署檔案
  grand-secretariat        內閣大庫檔案`;

export const catalogue = (): Argument => new Argument('[DIR]', 'the catalogue').default('content');
export const audience = (): Option =>
  new Option('--audience <who>', 'staff also see what is restricted').choices(AUDIENCES).default('public');
export const scans = (): Option =>
  new Option('--scans <folder>', 'the scans (default: as catalogue.yaml says, or DIR/scans)');
export const cache = (): Option =>
  new Option(
    '--cache <folder>',
    'where derived images, and the list of what was built, are kept (default: DIR/.cache)',
  );

export function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}
