// The children on one page, as rows under the columns that any of them fills.
import { message, type Phrase } from '../../i18n/message.ts';
import { levelCount } from '../../view/counts.ts';
import { showValues } from '../../core/catalogue/value.ts';
import { showSpan } from '../../core/dates/archival-date.ts';
import { briefDisplay, briefWhereabouts, isHeading } from '../../view/display.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { mergeOrder } from '../../core/text/merge-order.ts';
import { shorten } from '../../core/text/shorten.ts';
import { needsWrapping } from '../../core/text/width.ts';
import { chainsInWords } from '../../view/containers.ts';

export interface BriefCell {
  readonly label: Phrase;
  readonly text: Phrase;
  readonly kind: 'heading' | 'prose' | 'short' | 'inherited';
}

export interface BriefTable {
  readonly columns: readonly Phrase[];
  readonly rows: readonly { readonly unit: PublishedUnit; readonly cells: readonly (BriefCell | undefined)[] }[];
}

const LONGEST_CELL = 140;

function cellsOf(unit: PublishedUnit, withLevel: boolean): Map<string, BriefCell> {
  const cells = new Map<string, BriefCell>();
  for (const entry of briefDisplay(unit)) {
    const text = shorten(
      isHeading(unit, entry) && entry.values.length === 1 ? unit.title : showValues(entry.values),
      LONGEST_CELL,
    );
    const kind = isHeading(unit, entry)
      ? 'heading'
      : needsWrapping(text)
        ? 'prose'
        : entry.owner === unit
          ? 'short'
          : 'inherited';
    cells.set(kind === 'heading' ? 'heading' : entry.id, { label: entry.label, text: text, kind });
  }
  if (!cells.has('heading')) cells.set('heading', { label: message('site.title'), text: unit.title, kind: 'heading' });
  const whereabouts = briefWhereabouts(unit);
  if (whereabouts?.chains.length) {
    const kind = whereabouts.chains.length > 1 ? 'prose' : 'short';
    cells.set('kept', { label: message('site.keptIn'), text: chainsInWords(whereabouts.chains), kind });
  }
  if (withLevel) cells.set('level', { label: message('site.level'), text: unit.level.label, kind: 'short' });
  const dateColumn = `.${unit.level.date}`;
  if (unit.span && !cells.has(dateColumn) && unit.children.length > 0) {
    cells.set(dateColumn, { label: message('site.span'), text: showSpan(unit.span), kind: 'short' });
  }
  // Units that name no level sort last, and may be only the headings above the items.
  const lowest = unit.level.scheme.numbered
    ? unit.holdings.at(-1)
    : unit.holdings.toSorted((a, b) => a[1] - b[1]).at(-1);
  if (lowest)
    cells.set('holds', { label: message('site.holds'), text: levelCount(lowest[0].label, lowest[1]), kind: 'short' });
  return cells;
}

export function briefTable(units: readonly PublishedUnit[]): BriefTable {
  const isMixed = new Set(units.map(({ level }) => level.key)).size > 1;
  const filled = units.map((unit) => ({ unit, cells: cellsOf(unit, isMixed) }));
  const order = mergeOrder(filled.map(({ cells }) => [...cells.keys()]));
  return {
    columns: order
      .map((id) => filled.find(({ cells }) => cells.has(id))?.cells.get(id)?.label)
      .filter((label) => label !== undefined),
    rows: filled.map(({ unit, cells }) => ({ unit, cells: order.map((id) => cells.get(id)) })),
  };
}
