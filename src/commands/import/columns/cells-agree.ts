// Whether a column's cells look like what its header seems to say.
import { levelNamed } from '../../../core/catalogue/placement.ts';
import type { Scheme } from '../../../core/schemes/scheme.ts';
import { isFileName, isNumber, isWebAddress, isWords } from './cell-profile.ts';
import type { Candidate } from './key-columns.ts';
import type { HeaderSense } from './read-header.ts';

interface Surroundings {
  readonly scheme: Scheme;
  readonly headers: readonly string[];
  readonly candidates: readonly Candidate[];
}

const POINT = /^-?\d\d?\.\d+\s*[,; ]\s*-?\d{1,3}\.\d+$/;

const isDegrees = (most: number) => (cell: string) => /^-?\d+(\.\d+)?$/.test(cell) && Math.abs(Number(cell)) <= most;
const isLink = (cell: string): boolean => cell.split(/\s*\|\s*/).every((one) => isWebAddress(one) || isFileName(one));

function refersToRows({ profile, column }: Candidate, candidates: readonly Candidate[]): boolean {
  const holdsMost = (other: Candidate): boolean => {
    const codes = new Set(other.profile.cells);
    return other.column !== column && other.profile.distinct() === 1 && profile.share((cell) => codes.has(cell)) > 0.5;
  };
  return candidates.some(holdsMost);
}

export function cellsAgree(
  { target, isMaybe }: HeaderSense,
  candidate: Candidate,
  { scheme, headers, candidates }: Surroundings,
): boolean {
  const { profile } = candidate;
  if (target === 'level') return profile.share((cell) => levelNamed(scheme, cell) !== undefined) >= 0.5;
  if (target === 'parent') return refersToRows(candidate, candidates);
  if (target === 'digital_objects') return profile.share(isLink) >= 0.8;
  if (target === 'map_position') return profile.share((cell) => POINT.test(cell)) >= 0.8;
  if (target.startsWith('map_position.'))
    return profile.share(isDegrees(target.endsWith('latitude') ? 90 : 180)) >= 0.8;
  const repeats = profile.cells.length < 4 || profile.distinct() <= 0.6;
  if (target.endsWith('.title')) return repeats && profile.filled > 0.5 && profile.share(isWords) >= 0.8;
  if (target.endsWith('.identifier')) return false;
  if (isMaybe) return target === 'places' && headers.some((header) => /^lat(itude)?$/i.test(header));
  if (['extent', 'box', 'folder', 'dimensions', 'material_details'].includes(target) || target.endsWith('_identifiers'))
    return true;
  const isLinkField = ['reproduction', 'related', 'publications'].includes(target);
  return profile.share(isNumber) < 0.5 && (isLinkField || profile.share(isWebAddress) < 0.5) && profile.dates() < 0.5;
}
