// The containers that a unit states, as chains from the outermost in: box 3, folder 12.
import { showValue } from '../core/catalogue/value.ts';
import type { Label } from '../i18n/label.ts';
import { listOf, message, type Phrase } from '../i18n/message.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from './view.ts';
import { fieldsWhere } from './level-fields.ts';

export interface HeldIn {
  /** In lower case and singular. Empty where the record names none. */
  readonly type: string;
  readonly number: string;
  /** The scheme's name for the type, or else the record's. */
  readonly name: Label | string;
}

export type ContainerChain = readonly HeldIn[];

/** Where a unit is kept. */
export interface Whereabouts {
  readonly chains: readonly ContainerChain[];
  /** Where to look, if the description does not settle which container holds it. */
  readonly among?: readonly ContainerChain[];
  /** Another unit gave some of it. */
  readonly isDerived?: boolean;
}

/** These lie inside another container, and are numbered anew in each. */
const INNER =
  /^(?:folder|file|frame|item|page|folio|leaf|envelope|sleeve|object|piece|sheet|chemise|dossier|mappe|carpeta|pasta|omslag|夾)$/;
const TYPED = /^(\p{L}[\p{L}_/-]*) (\S.*)$/u;
const BOX_AND_FOLDER = /^([^:/.]+?)\s*[:/.]\s*([^:/.]+)$/;

export const isInner = ({ type }: HeldIn): boolean => INNER.test(type);

const typeOf = (word: string): string => word.toLowerCase().replace(/(?<=x)es$|(?<=[^s])s$/, '');
const typeOfField = ({ ead }: PublishedField): string | undefined => ead?.at(-1)?.attributes['type'];

export const containerFields = fieldsWhere(({ ead, internal }) => !internal && ead?.at(-1)?.element === 'container');

function containersIn(text: string, field: PublishedField, level: PublishedLevel): HeldIn[] {
  const named = (word: string, number: string): HeldIn => {
    const type = typeOf(word);
    return { type, number, name: containerFields(level).find((one) => typeOfField(one) === type)?.label ?? word };
  };
  const fixed = typeOfField(field);
  const [, word, number] = TYPED.exec(text) ?? [];
  if (fixed !== undefined) return [named(fixed, word && number && typeOf(word) === fixed ? number : text)];
  if (!word || !number) return [{ type: '', number: text, name: '' }];
  const [, box, folder] = (/^box[-_/]?folder$/.test(typeOf(word)) && BOX_AND_FOLDER.exec(number)) || [];
  return box && folder ? [named('Box', box), named('Folder', folder)] : [named(word, number)];
}

/** The chain that a container continues: none of it after a folder, and the box before a second folder. */
function continued(chain: ContainerChain, next: HeldIn): ContainerChain {
  const same = chain.findIndex(({ type }) => type === next.type);
  if (same >= 0) return chain.slice(0, same);
  return !isInner(next) && chain.some(isInner) ? [] : chain;
}

export function statedChains({ level, values }: PublishedUnit): ContainerChain[] {
  const chains: ContainerChain[] = [];
  for (const field of containerFields(level)) {
    const containers = (values.get(field.key) ?? []).flatMap((value) => containersIn(showValue(value), field, level));
    for (const container of containers) {
      const last = chains.at(-1) ?? [];
      const start = continued(last, container);
      if (start === last) chains.pop();
      chains.push([...start, container]);
    }
  }
  return chains;
}

const containerInWords = ({ name, number }: HeldIn): Phrase => (name === '' ? number : listOf([name, number], ' '));

export const chainInWords = (chain: ContainerChain): Phrase => listOf(chain.map(containerInWords));

export const chainsInWords = (chains: readonly ContainerChain[]): Phrase =>
  listOf(chains.map(chainInWords), message('list.semicolon'));

/** The containers, and where to look if they are not all known. */
export function whereaboutsInWords({ chains, among }: Whereabouts): Phrase {
  if (!among) return chainsInWords(chains);
  const hint = message('site.lookIn', { containers: chainsInWords(among) });
  return chains.length === 0 ? hint : listOf([chainsInWords(chains), hint], message('list.semicolon'));
}

function partsOf(whereabouts: Whereabouts | undefined, areInner: boolean): ContainerChain[] {
  const parts = whereabouts?.chains.map((chain) => chain.filter((one) => isInner(one) === areInner)) ?? [];
  const keys = parts.map((part) => part.map(({ type, number }) => `${type} ${number}`).join());
  // Two boxes may each have a folder 1.
  return parts.filter((part, at) => part.length > 0 && (areInner || keys.indexOf(keys[at] ?? '') === at));
}

/** The containers that are fetched. */
export const boxesOf = (whereabouts: Whereabouts | undefined): ContainerChain[] => partsOf(whereabouts, false);

/** Those inside them. */
export const foldersOf = (whereabouts: Whereabouts | undefined): ContainerChain[] => partsOf(whereabouts, true);
