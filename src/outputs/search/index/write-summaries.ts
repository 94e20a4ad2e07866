// What a result shows, a run of units to a file.
import { gzipSync } from 'node:zlib';
import type { Wording } from '../../../i18n/wording.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import type { Label } from '../../../i18n/label.ts';
import { showValues, type Value } from '../../../core/catalogue/value.ts';
import { SEARCH, unitKey } from '../../../view/addresses.ts';
import { imagesUrl, sizePath, thumbnailOf, type PublishedImages } from '../../../view/published-images.ts';
import { digestOf } from '../../../view/digest.ts';
import { briefDisplay, briefWhereabouts, isHeading } from '../../../view/display.ts';
import type { Site } from '../../../view/output-folder.ts';
import { cutIntoRanges } from '../../../view/unit-ranges.ts';
import { digestsOf } from '../../../view/view-digests.ts';
import type { PublishedField, PublishedUnit, View } from '../../../view/view.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { FILES, SUMMARY_MARK, type SummaryCell, type Manifest, type UnitSummary, type SummaryFile } from '../format.ts';
import { contentHashOf } from './index-files.ts';
import { callNumberOf } from '../../../view/call-number.ts';
import { chainsInWords, containerFields, whereaboutsInWords } from '../../../view/containers.ts';
import { isRestricted, ownConditions } from '../../../view/context.ts';
import { isOnline } from '../../../view/online.ts';
import { runningText } from '../../../core/text/prose.ts';

/** Small files make a page of results light; but hosts limit the number of files. */
const SMALLEST_LIMIT = 44;
const MOST_FILES = 5600;
const LONGEST_INHERITED = 140;
const LONGEST_ANCESTOR = 200;
const CALL_NUMBER = message('site.callNumber');
const KEPT_IN = message('site.keptIn');

class Labels {
  readonly all: Label[] = [];
  readonly #wording: Wording;
  readonly #byPhrase = new Map<Phrase, number>();
  readonly #byTexts = new Map<string, number>();

  constructor(wording: Wording) {
    this.#wording = wording;
  }

  inFirstLanguage(phrase: Phrase): string {
    return this.#wording.first.text(phrase);
  }

  numberOf(phrase: Phrase): number {
    const known = this.#byPhrase.get(phrase);
    if (known !== undefined) return known;
    const label = this.#wording.label(phrase);
    const texts = JSON.stringify(label);
    const number = this.#byTexts.get(texts) ?? this.all.push(label) - 1;
    this.#byTexts.set(texts, number);
    this.#byPhrase.set(phrase, number);
    return number;
  }
}

/** Without the marks of headings, lists and tables. */
function textOf({ type }: PublishedField, values: readonly Value[]): string {
  const plain = (value: Value): Value => (typeof value === 'string' ? runningText(value) : value);
  return showValues(type === 'note' ? values.map(plain) : values);
}

function summaryOf(unit: PublishedUnit, parent: number, thumbnail: string | undefined, labels: Labels): UnitSummary {
  const { level, values, reference: identifier = '', title } = unit;
  const entries = level.searchable ? briefDisplay(unit) : [];
  const brief = entries.map((entry): SummaryCell => {
    const text = isHeading(unit, entry) && entry.values.length === 1 ? '' : textOf(entry.field, entry.values);
    return [labels.numberOf(entry.label), entry.owner === unit ? text : shorten(text, LONGEST_INHERITED)];
  });
  const whereabouts = level.searchable ? briefWhereabouts(unit) : undefined;
  if (level.searchable && unit.parent && unit.reference === undefined)
    brief.push([labels.numberOf(CALL_NUMBER), labels.inFirstLanguage(callNumberOf(unit))]);
  else if (whereabouts?.chains.length)
    brief.push([labels.numberOf(KEPT_IN), labels.inFirstLanguage(chainsInWords(whereabouts.chains))]);
  const others = level.fields.filter(
    (field) =>
      level.searchable &&
      field.key !== 'identifier' &&
      values.has(field.key) &&
      !(whereabouts && containerFields(level).includes(field)) &&
      !entries.some((entry) => entry.field === field && entry.owner === unit),
  );
  const keywords = others.filter(({ key }) => level.keyword.has(key));
  const rest = [...new Set([...keywords, ...others])].map((field): SummaryCell => [
    labels.numberOf(field.label),
    textOf(field, values.get(field.key) ?? []),
  ]);
  const conditions = ownConditions(unit).map(
    ({ field, values: stated }) =>
      [labels.numberOf(field.label), textOf(field, stated), field.context === 'nearest'] as const,
  );
  const dates = values.get(level.date);
  return {
    key: unitKey(unit),
    identifier,
    title,
    parent,
    level: labels.numberOf(level.label),
    scheme: labels.numberOf(level.scheme.label),
    date: dates && showValues(dates),
    internal: unit.internal || undefined,
    isOnline: isOnline(unit) || undefined,
    isRestricted: isRestricted(unit) || undefined,
    thumbnail,
    brief,
    rest,
    keywords: keywords.length,
    containers: unit.whereabouts && labels.inFirstLanguage(whereaboutsInWords(unit.whereabouts)),
    conditions: conditions.length > 0 ? conditions : undefined,
  };
}

/** It holds no number that counts from outside it, so it stays as it is when other units come and go. */
function fileOf(
  wording: Wording,
  units: readonly PublishedUnit[],
  thumbnails: readonly (string | undefined)[],
): SummaryFile {
  const labels = new Labels(wording);
  const numbers = new Map<PublishedUnit, number>();
  const ancestors: SummaryFile['ancestors'][number][] = [];
  const numberOf = (unit: PublishedUnit | undefined): number => {
    if (unit && !numbers.has(unit))
      numbers.set(
        unit,
        ancestors.push([
          unitKey(unit),
          shorten(unit.title, LONGEST_ANCESTOR),
          numberOf(unit.parent),
          labels.numberOf(unit.level.label),
        ]) - 1,
      );
    return (unit && numbers.get(unit)) ?? -1;
  };
  const summaries = units.map((unit, at) => summaryOf(unit, numberOf(unit.parent), thumbnails[at], labels));
  return { summaries, ancestors, labels: labels.all };
}

export async function writeSummaries(
  view: View,
  units: readonly PublishedUnit[],
  publishedImages: PublishedImages,
  site: Site,
): Promise<Manifest['summaries']> {
  // Rounded to steps, so that an edit seldom changes the limit. Runs are on average two thirds as long.
  const limit = Math.max(SMALLEST_LIMIT, 2 ** (Math.ceil(Math.log2((1.5 * units.length) / MOST_FILES) * 4) / 4));
  const digests = digestsOf(view);
  const thumbnailUrl = (unit: PublishedUnit): string | undefined => {
    const cover = thumbnailOf(publishedImages, unit);
    return cover && imagesUrl(publishedImages, '') + sizePath(cover, cover.sizes[0]);
  };
  const files = cutIntoRanges(units, limit).map(async ([from, to]) => {
    const run = units.slice(from, to);
    const thumbnails = run.map(thumbnailUrl);
    const key = digestOf('summaries', run.map((unit) => digests.description(unit)).join(''), thumbnails);
    const mark = await site.reuse(key, (folder) => {
      const packed = gzipSync(JSON.stringify(fileOf(view.wording, run, thumbnails)));
      const own = contentHashOf(packed).slice(0, SUMMARY_MARK);
      folder.write(SEARCH + FILES.summaries(own), packed);
      return own;
    });
    return [to - from, mark] as const;
  });
  const written = await Promise.all(files);
  return { sizes: written.map(([size]) => size), marks: written.map(([, mark]) => mark).join('') };
}
