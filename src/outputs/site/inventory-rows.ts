// What the inventory says of each unit.
import { showValue, showValues } from '../../core/catalogue/value.ts';
import { listOf, message, type Phrase } from '../../i18n/message.ts';
import { boxesOf, chainInWords, foldersOf, type ContainerChain } from '../../view/containers.ts';
import { shown, type Shown } from '../../view/display.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { isDivision, noteFields } from './inventory.ts';

/** A division and the rows under it. It is continued where its own rows follow those of a division within it. */
export interface InventorySection {
  readonly unit: PublishedUnit;
  readonly isContinued: boolean;
  readonly rows: PublishedUnit[];
}

export function sectionsOf(units: readonly PublishedUnit[]): InventorySection[] {
  const sections: InventorySection[] = [];
  for (const unit of units) {
    const open = sections.at(-1);
    if (isDivision(unit)) sections.push({ unit, isContinued: false, rows: [] });
    else if (open && open.unit === unit.parent) open.rows.push(unit);
    else if (unit.parent) sections.push({ unit: unit.parent, isContinued: true, rows: [unit] });
  }
  return sections;
}

export const notesOf = (unit: PublishedUnit): Shown[] =>
  noteFields(unit.level)
    .map(({ key }) => shown(unit, { key }))
    .filter((note) => note !== undefined);

export const datesIn = ({ level, values }: PublishedUnit): string => showValues(values.get(level.date) ?? []);

/** A title often has its dates in it. */
export function datesBeyondTitle({ level, values, title }: PublishedUnit): string {
  return showValues(values.get(level.date)?.filter((date) => !title.includes(showValue(date))) ?? []);
}

/** Under a column's heading, a container of that type needs only its number. */
function cellOf(chains: readonly ContainerChain[], type: string): Phrase {
  const inWords = (chain: ContainerChain): Phrase =>
    chain.length === 1 && chain[0]?.type === type ? chain[0].number : chainInWords(chain);
  const phrases = chains.map(inWords);
  return phrases.length > 1 ? listOf(phrases, message('list.semicolon')) : (phrases[0] ?? '');
}

export const boxCell = ({ whereabouts }: PublishedUnit): Phrase => cellOf(boxesOf(whereabouts), 'box');
export const folderCell = ({ whereabouts }: PublishedUnit): Phrase => cellOf(foldersOf(whereabouts), 'folder');
