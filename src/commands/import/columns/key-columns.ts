// Chooses the best column for the title, the code and the date, from all the headers and their cells.
import {
  isFileName,
  isNumber,
  isOpaque,
  isWebAddress,
  isWords,
  looksPersonal,
  type CellProfile,
} from './cell-profile.ts';
import type { HeaderReading, HeaderSense } from './read-header.ts';

export const KEYS = ['identifier', 'date', 'title'] as const;
export type Key = (typeof KEYS)[number];

export interface Candidate {
  readonly column: number;
  readonly reading: HeaderReading;
  readonly profile: CellProfile;
  /** What the scheme's own names make of its header, and how early in their list it stands. */
  readonly named?: { readonly target: string; readonly rank: number };
}

export interface ColumnChoice {
  readonly column: number;
  readonly target: string;
  readonly score: number;
  readonly evidence: 'name' | 'words' | 'cells';
  readonly isWhole: boolean;
}

const LEAST_SCORE = 0.25;
/** In half-width characters. */
const LONGEST_USUAL_TITLE = 500;
const LONGEST_USUAL_CODE = 60;

function codeFit(profile: CellProfile): number {
  const distinct = profile.distinct();
  const uniqueness = distinct >= 0.98 ? 1 : distinct >= 0.8 ? 0.85 : distinct >= 0.5 ? 0.6 : 0.3;
  const isProse =
    profile.usualWidth() > LONGEST_USUAL_CODE || profile.share((cell) => /^\D+( \D+){3}$/.test(cell)) > 0.5;
  if (isProse || profile.share(isWebAddress) > 0.5) return 0.1;
  // Readers cite the code that an archivist gave, rather than one that a database did.
  const isMachines = profile.share(isOpaque) > 0.5 || profile.share(isFileName) > 0.5;
  const plainness = isMachines ? 0.7 : profile.isSerial ? 0.8 : profile.share(isNumber) > 0.9 ? 0.95 : 1;
  return Math.sqrt(profile.filled) * uniqueness * plainness;
}

function dateFit(profile: CellProfile, isSure: boolean): number {
  const dates = profile.dates();
  const hasYears = profile.share((cell) => /\d{2}|年|時代/.test(cell)) >= 0.5;
  if (isSure ? dates < 0.3 && !hasYears : dates < 0.7) return 0;
  // One day in every row is likelier to be that of the cataloguing.
  const sameness = profile.cells.length > 5 && profile.distinct() * profile.cells.length < 1.5 ? 0.7 : 1;
  return profile.filled ** 0.4 * (0.6 + 0.4 * dates) * sameness * (profile.areRecent ? 0.9 : 1);
}

function titleFit(profile: CellProfile, isSure: boolean): number {
  if (profile.share(isWebAddress) > 0.5) return 0;
  if (isSure) return profile.filled ** 0.4;
  if (profile.share(isWords) < 0.4 || profile.usualWidth() > LONGEST_USUAL_TITLE || profile.dates() > 0.5) return 0;
  return profile.filled ** 0.6 * (0.45 + 0.55 * profile.distinct());
}

const fitOf = (key: Key, profile: CellProfile, isSure: boolean): number =>
  key === 'identifier' ? codeFit(profile) : key === 'date' ? dateFit(profile, isSure) : titleFit(profile, isSure);

const isFor = (key: Key, target: string): boolean => target === key || (key === 'date' && target === 'date.start');

function byHeader(key: Key, { column, reading, profile, named }: Candidate): ColumnChoice | undefined {
  const sense: HeaderSense | undefined = reading.senses.find(({ target }) => isFor(key, target));
  if (named && isFor(key, named.target)) {
    // The scheme's names come first, unless they are as vague as `ID` or `Name`.
    const strength = sense?.isMaybe ? 0.72 : 1.1;
    const score = (strength - 0.001 * Math.min(named.rank, 50)) * fitOf(key, profile, true);
    return { column, target: named.target, score: Math.max(LEAST_SCORE, score), evidence: 'name', isWhole: true };
  }
  if (!sense || profile.share(looksPersonal) > 0.2) return undefined;
  const { target, strength, isWhole, isMaybe } = sense;
  if (key === 'identifier' && (isMaybe || !isWhole) && profile.distinct() < 0.8) return undefined;
  const score = strength * fitOf(key, profile, isWhole && !isMaybe) * (target === key ? 1 : 0.9);
  return score >= LEAST_SCORE ? { column, target, score, evidence: 'words', isWhole } : undefined;
}

function isUnmistakable(key: Key, profile: CellProfile): boolean {
  if (profile.filled < 0.7 || profile.share(looksPersonal) > 0) return false;
  if (key === 'date') return profile.dates() >= 0.8;
  if (key === 'title') return profile.share(isWords) >= 0.8 && profile.usualWidth() >= 8 && profile.distinct() >= 0.5;
  const isCode = (cell: string): boolean =>
    /\d/.test(cell) &&
    cell.length <= 30 &&
    !isNumber(cell) &&
    !isFileName(cell) &&
    !/\p{Ll}{6}.* \p{Ll}{3}/u.test(cell);
  return profile.distinct() === 1 && profile.share(isCode) >= 0.9 && profile.dates() < 0.5;
}

/** For a header in a language that is not known. Tables put what matters on the left. */
function byCells(key: Key, { column, reading, profile, named }: Candidate): ColumnChoice | undefined {
  if (named || !reading.isUnknown || !isUnmistakable(key, profile)) return undefined;
  const score = fitOf(key, profile, false) * 0.97 ** column;
  return score > 0 ? { column, target: key, score, evidence: 'cells', isWhole: false } : undefined;
}

/** The columns that could hold the key, the best first. */
export function choicesFor(key: Key, candidates: readonly Candidate[], mayUseCellsAlone: boolean): ColumnChoice[] {
  const ranked = (choose: typeof byHeader): ColumnChoice[] =>
    candidates.flatMap((candidate) => choose(key, candidate) ?? []).sort((a, b) => b.score - a.score);
  const choices = ranked(byHeader);
  const isFilled = ({ column }: ColumnChoice): boolean =>
    candidates.some((one) => one.column === column && one.profile.filled > 0);
  return mayUseCellsAlone && !choices.some(isFilled) ? [...ranked(byCells), ...choices] : choices;
}
