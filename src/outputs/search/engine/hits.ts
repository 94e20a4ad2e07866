import { certain } from '../../../core/text/certain.ts';
import type { Label } from '../../../i18n/label.ts';
import type { SummaryCell, SummaryFile, UnitSummary } from '../format.ts';
import type { Hit, HitCell, Marked } from '../messages.ts';
import { STEP, type Query } from '../query/query.ts';
import { readTerms, type QueryTerm } from '../query/terms.ts';
import { bareIdentifier } from '../pagefind/words.ts';
import { highlight } from './highlight.ts';
import { spansLevels } from './match-rows.ts';
import { readingsOf } from './readings.ts';
import type { Tables } from './tables.ts';

const LONGEST_TITLE = 200;
const LONGEST_CELL = 120;
const LONGEST_ANCESTOR = 48;

export interface Summarised {
  readonly summary: UnitSummary;
  /** From the top down. */
  readonly ancestors: SummaryFile['ancestors'];
  readonly labelOf: (number: number) => Label;
}

export async function loadSummary(unit: number, tables: Tables): Promise<Summarised> {
  const [summary, file] = await tables.summary(unit);
  const ancestors: SummaryFile['ancestors'][number][] = [];
  for (let above = file.ancestors[summary.parent]; above; above = file.ancestors[above[2]]) ancestors.unshift(above);
  return { summary, ancestors, labelOf: (number) => certain(file.labels[number], 'the label in its file') };
}

function termsSought({ text, rows, exact }: Query): QueryTerm[] {
  const boxes = [
    text,
    ...rows
      .filter(({ join, field }) => join !== 'not' && field !== 'date')
      .map(({ value }) => value.split(STEP).at(-1) ?? ''),
  ];
  return boxes.flatMap((box) => readTerms(box, exact).flat()).filter(({ excluded }) => !excluded);
}

export async function hitsOf(units: Uint32Array, query: Query, tables: Tables): Promise<Hit[]> {
  const terms = termsSought(query);
  const phrases = (await Promise.all(terms.map((term) => readingsOf(term, query.exact, tables)))).flat();
  // The title of a unit above is marked only where it can have counted.
  const marksAbove = spansLevels(query) || query.rows.length > 0;
  const identifiers = [query.text, ...terms.map(({ text }) => text)].map(bareIdentifier).filter(Boolean);
  const mark = (text: string, limit: number): Marked => highlight(text, phrases, tables.variants, limit);
  const summaries = await Promise.all([...units].map((unit) => loadSummary(unit, tables)));
  return summaries.map(({ summary, ancestors, labelOf }) => {
    const cell = ([label, text]: SummaryCell): HitCell => ({
      label: labelOf(label),
      text: text === '' ? undefined : mark(text, LONGEST_CELL),
    });
    const { key, identifier, title, date, brief, rest, keywords } = summary;
    const searched = query.allFields || query.rows.length > 0 ? rest : rest.slice(0, keywords);
    const isNamed = identifiers.some((wanted) => bareIdentifier(identifier).startsWith(wanted));
    return {
      key,
      date,
      thumbnail: summary.thumbnail,
      ancestors: ancestors.map(([above, name, , level]) => ({
        key: above,
        title: highlight(name, marksAbove ? phrases : [], tables.variants, LONGEST_ANCESTOR),
        level: labelOf(level),
      })),
      identifier: isNamed ? ['', identifier, ''] : [identifier],
      title: mark(title, LONGEST_TITLE),
      level: labelOf(summary.level),
      scheme: labelOf(summary.scheme),
      internal: summary.internal ?? false,
      isOnline: summary.isOnline,
      isRestricted: summary.isRestricted,
      brief: brief.map(cell),
      // A description often repeats the title, and its match need not be shown twice.
      elsewhere: searched
        .filter(([, text]) => text !== title)
        .map(cell)
        .filter(({ text }) => text && text.length > 1),
    };
  });
}
