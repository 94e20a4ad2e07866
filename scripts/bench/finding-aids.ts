// A university's worth of finding aids: real ones, repeated under new ids, codes and names.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from './random.ts';

/** One real corpus has 1,864 finding aids in its first 82,000 records, and 5,339 in all its 955,000. */
const collectionsFor = (records: number): number =>
  Math.ceil(Math.min(records / 44, 1864 * (records / 82_000) ** 0.42));
const FEWEST_IN_LARGE = 100;
const NAME_VARIANTS = 400;

interface Sample {
  readonly xml: string;
  readonly records: number;
}

function readSamples(folder: string): Sample[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => {
      // Byte for byte, whatever its encoding.
      const xml = readFileSync(join(folder, name), 'latin1');
      return { xml, records: 1 + (xml.match(/<(\w+:)?c(\d\d)?[\s>]/g)?.length ?? 0) };
    });
}

function copyOf({ xml }: Sample, copy: number): string {
  return xml
    .replace(/(<(?:\w+:)?(?:eadid|recordid|unitid)(?:\s[^>]*[^/>])?>\s*)(?=[^\s<])/g, `$1u${copy}x`)
    .replace(/([^\s>])(?=\s*(?:<\/part>\s*)?<\/(?:\w+:)?(?:persname|corpname)>)/g, `$1 ${copy % NAME_VARIANTS}`);
}

/** Writes about `records` records' worth into `folder`, and gives how many files that is. */
export function generateFindingAids(folder: string, samplesFolder: string, records: number, seed: number): number {
  const random = new Random(seed);
  const samples = readSamples(samplesFolder);
  const collections = collectionsFor(records);
  mkdirSync(folder, { recursive: true });
  let written = 0;
  let copy = 0;
  while (written < records) {
    const behind = (records * (copy + 1)) / collections - written;
    const fitting = samples.filter((sample) => sample.records <= Math.max(behind, FEWEST_IN_LARGE));
    // The largest are let in seldom, and the small ones then make up for them.
    const sample = random.pick(behind > 0 && random.chance(0.1) ? samples : fitting);
    writeFileSync(join(folder, `${++copy}.xml`), copyOf(sample, copy), 'latin1');
    written += sample.records;
  }
  return copy;
}
