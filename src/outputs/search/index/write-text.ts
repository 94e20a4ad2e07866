// The text of the slots that have no list: Pagefind's shards, and the tables that turn its positions into units.
import { availableParallelism } from 'node:os';
import { SEARCH } from '../../../view/addresses.ts';
import { digestOf, digestOfText } from '../../../view/digest.ts';
import type { Site } from '../../../view/output-folder.ts';
import { NO_VARIANTS, tokenize } from '../../../core/text/tokens.ts';
import { variantClasses } from '../../../core/text/variant-classes.ts';
import { steps } from '../columns.ts';
import {
  FILES,
  PAGE_WORDS,
  type IndexShard,
  type PositionRange,
  type SpellingGroup,
  type TextManifest,
} from '../format.ts';
import { measureCharacterUsage, rareFormsIn, type CharacterUsage } from './character-counts.ts';
import type { IndexFiles } from './index-files.ts';
import type { ShardNote } from '../pagefind/make-shard.ts';
import { ShardMakers } from '../pagefind/shard-makers.ts';
import { planShards, shardLimit, type PlannedShard } from './shard-plan.ts';
import type { TextSlot } from './slots.ts';
import type { WrittenStemmers } from './stemmers.ts';
import { writeLexicon } from './write-lexicon.ts';
import { collectWords } from '../query/word-forms.ts';

/** How many characters Pagefind may be given at once, in all its processes, on a machine with two cores. */
const AT_ONCE = 7_000_000;

function writeRareForms(
  files: IndexFiles,
  { classes, variants }: CharacterUsage,
  found: ReadonlyMap<string, number[]>,
): void {
  const byFile = new Map<string, (number[] | Uint32Array)[]>();
  for (const form of classes.flatMap((forms) => [...forms].slice(1))) {
    const file = FILES.rareForms(variants.get(form) ?? form);
    const positions = found.get(form);
    const columns = byFile.get(file) ?? [];
    if (positions) columns.push([form.codePointAt(0) ?? 0], steps(positions));
    byFile.set(file, columns);
  }
  for (const [file, columns] of byFile) files.columns(file, columns);
}

/** The dictionaries are slow to load, and most edits add no character. */
function spellingsOf({ characters, edition }: CharacterUsage, site: Site): Promise<SpellingGroup[]> {
  return site.reuse(digestOf('spellings', edition, [...characters].sort().join('')), async () => {
    const { spellingGroups } = await import('./spellings.ts');
    return spellingGroups((character) => characters.has(character));
  });
}

function obtainShard(plan: PlannedShard, usage: CharacterUsage, site: Site, makers: ShardMakers): Promise<ShardNote> {
  const slots = plan.map(({ texts }) => texts);
  const { classes, common } = usage;
  const rare = rareFormsIn(slots, usage);
  // No value has a NUL in it.
  const key = digestOf(common, rare, usage.edition, ...slots.map((texts) => digestOfText(texts.join('\0'))));
  return site.reuse(key, async (folder) => {
    const { note, files } = await makers.make({ slots, classes, common, rare });
    for (const [path, content] of files) folder.write(SEARCH + path, content);
    return note;
  });
}

export interface TextDestination {
  readonly site: Site;
  readonly files: IndexFiles;
  /** Asked for last, so that Pagefind does not wait for them. */
  readonly stemmers: () => Promise<WrittenStemmers>;
  readonly signal?: AbortSignal;
}

/**
 * `names` has one for each unit, and `listed` the values of each slot that has a list. Pagefind has its work before
 * this returns, so that the caller can do its own meanwhile. The manifest lacks only its marks.
 */
export async function writeText(
  names: readonly string[],
  all: readonly TextSlot[],
  listed: readonly (readonly string[] | undefined)[],
  { site, files, stemmers, signal }: TextDestination,
): Promise<Omit<TextManifest, 'marks'>> {
  const numbers = new Map(all.flatMap((slot, number) => (listed[number] ? [] : [[slot, number]])));
  const usage = measureCharacterUsage(
    all.map(({ texts }, number) => listed[number] ?? texts),
    variantClasses(),
  );
  const limit = shardLimit([...numbers.keys()]);
  const plans = planShards(names, [...numbers.keys()], limit);
  const cores = Math.max(2, availableParallelism());
  const makers = new ShardMakers(Math.max(1, Math.min(cores, 4, Math.floor((AT_ONCE * cores) / 2 / limit))));
  const close = (): void => {
    signal?.removeEventListener('abort', close);
    makers.close();
  };
  signal?.addEventListener('abort', close);
  const notes = await Promise.all(plans.map((plan) => obtainShard(plan, usage, site, makers))).finally(close);
  const slots = new Map(
    [...numbers.keys()].map((slot) => [
      slot,
      { stretches: [] as PositionRange[], lengths: [] as (readonly number[])[] },
    ]),
  );
  const shards: IndexShard[] = [];
  const rareForms = new Map<string, number[]>();
  let firstPage = 0;
  for (const [number, { mark, pages, chunks, ...note }] of notes.entries()) {
    const start = firstPage * PAGE_WORDS;
    let position = start;
    for (const [at, { slot }] of (plans[number] ?? []).entries()) {
      const lengths = note.lengths[at] ?? [];
      const end = lengths.reduce((sum, length) => sum + length, position);
      slots.get(slot)?.stretches.push([position, end]);
      position = end;
      slots.get(slot)?.lengths.push(lengths);
    }
    for (const [form, positions] of note.rareForms)
      rareForms.set(form, (rareForms.get(form) ?? []).concat(positions.map((place) => start + place)));
    shards.push({ mark, firstPage, pages, chunks });
    firstPage += pages.length;
  }
  for (const [slot, number] of numbers)
    files.columns(FILES.slot(number), [
      steps(slot.units),
      ([] as number[]).concat(...(slots.get(slot)?.lengths ?? [])),
    ]);
  writeRareForms(files, usage, rareForms);
  const words = new Set(notes.flatMap((note) => note.words));
  for (const text of listed.flatMap((texts) => texts ?? [])) collectWords(text, tokenize(text, NO_VARIANTS), words);
  if (usage.classes.length > 0) files.json(FILES.spellings, await spellingsOf(usage, site));
  const written = await stemmers();
  return {
    units: names.length,
    shards,
    common: usage.common.join(''),
    variants: usage.classes,
    lexicon: writeLexicon(words, written.stemmers, files),
    stemmers: written.files,
    slots: all.map((slot) => {
      const { id, role, isKeyword, isTitle, spreads, carries, isContainer, dates } = slot;
      return { id, role, isKeyword, isTitle, spreads, carries, isContainer, dates, words: slots.get(slot)?.stretches };
    }),
  };
}
