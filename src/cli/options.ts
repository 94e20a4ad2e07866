// What several commands share: arguments, options and help.
import { Argument, InvalidArgumentError, Option } from 'commander';
import { say } from './language.ts';
import { AUDIENCES } from '../core/catalogue/audience.ts';

/** Wraps a command, which gives its exit status, as an action. */
export type Action = <Args extends unknown[]>(
  command: (...args: Args) => Promise<number>,
) => (...args: Args) => Promise<void>;

export const catalogue = (): Argument => new Argument('[DIR]', say('help.catalogue')).default('content');
export const audience = (): Option =>
  new Option('--audience <who>', say('help.audience')).choices(AUDIENCES).default('public');
export const scans = (): Option => new Option('--scans <folder>', say('help.scans'));
export const cache = (): Option => new Option('--cache <folder>', say('help.cache'));

export function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError(say('cli.badPort'));
  return Number(text);
}

export function readPercentage(text: string): number {
  const percentage = Number(text.replace(/%$/, '') || NaN);
  if (percentage >= 0 && percentage <= 100) return percentage;
  throw new InvalidArgumentError(say('cli.percentage'));
}
