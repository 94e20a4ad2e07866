// A box that names one record: chosen from what it finds, or by its exact number.
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { RecordRow } from '../../protocol.ts';
import { useAnswer } from '../ask.ts';
import { worded } from '../language.ts';
import { Combobox, type Naming } from './combobox.tsx';

interface Props {
  readonly naming: Naming;
  /** The folder to search, such as `records`. */
  readonly within: string;
  /** Offered before anything is typed. */
  readonly usual?: readonly RecordRow[];
  /** The only ones that may be chosen. */
  readonly only?: readonly RecordRow[];
  /** Null while what is typed names no single record, and undefined while the box is empty. */
  readonly onPick: (row: RecordRow | null | undefined) => void;
}

const folded = (text: string): string => text.normalize('NFKC').trim().toLowerCase();
const lineOf = ({ identifier, title, level }: RecordRow): string =>
  `${identifier} ${title || (level ? worded(level) : '')}`.trim();

export function RecordPicker({ naming, within, usual = [], only, onPick }: Props): VNode {
  const [{ text, chosen }, setTyped] = useState<{ text: string; chosen?: RecordRow }>({ text: '' });
  const { answer, isWaiting } = useAnswer('find', text.trim() && !only ? { text, within } : undefined, 0, 80);
  const found = only ?? answer?.rows ?? [];
  const exact = found.filter((row) => [row.identifier, lineOf(row)].map(folded).includes(folded(text)));
  const named = chosen ?? (text.trim() === '' ? undefined : !isWaiting && exact.length === 1 ? exact[0] : null);
  useLayoutEffect(() => onPick(named), [named && named.id]);
  return (
    <Combobox
      naming={naming}
      value={text}
      hasList
      offers={(typed) =>
        named && typed !== undefined
          ? []
          : (only ?? (typed ? found : usual)).map((row) => ({
              row,
              text: lineOf(row),
              note: row.level && worded(row.level),
            }))
      }
      onInput={(typed, offer) => setTyped({ text: typed, chosen: offer?.row })}
    />
  );
}
