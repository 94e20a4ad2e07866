// A date's boxes: from and to, each in the Western calendar or by reign, with what they come to.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../language.ts';
import { showSpan, spanOf } from '../../../core/dates/archival-date.ts';
import { isTicked, joinDateParts, type Side } from '../../../core/dates/date-parts.ts';
import { REIGNS } from '../../../core/dates/reigns.ts';
import { reignSpanOf } from '../../../core/dates/to-reign-date.ts';
import type { Item } from '../../protocol.ts';
import type { Naming } from './combobox.tsx';
import { FlatList, Select } from './lists.tsx';
import type { Term } from '../../../core/schemes/vocabulary.ts';

type Boxes = Readonly<Record<string, string>>;

const LONGEST_DAY = 10;

/** In the width of a digit. A Chinese character takes two. */
const widthOf = (text: string): number => text.replace(/[^ -~]/gu, '00').length;

const boxesOf = (item: Item): Boxes =>
  typeof item === 'string'
    ? { 'start gregorian': item }
    : Object.fromEntries(Object.entries(item).map(([name, [text]]) => [name, String(text ?? '')]));

function itemOf(boxes: Boxes): Item {
  const filled = Object.entries(boxes).filter(([, text]) => text !== '');
  return filled.every(([name]) => name === 'start gregorian')
    ? (filled[0]?.[1] ?? '')
    : Object.fromEntries(filled.map(([name, text]) => [name, [text]]));
}

function readingOf(boxes: Boxes): string {
  const partsOf = (side: Side): Boxes =>
    Object.fromEntries(
      Object.entries(boxes).flatMap(([name, text]) =>
        name.startsWith(side) && text.trim() ? [[name.slice(side.length + 1), text.trim()]] : [],
      ),
    );
  const reading = joinDateParts({ start: partsOf('start'), end: partsOf('end') });
  const spans = reading?.impossible ? [] : (reading?.dates ?? []).flatMap((date) => spanOf(date) ?? []);
  return spans
    .map((span) => [showSpan(span), reading?.dates[0]?.calendar ? '' : reignSpanOf(span)].filter(Boolean).join(' · '))
    .join('; ');
}

export function DateBoxes({
  item,
  naming,
  isLunar,
  terms,
  onInput,
}: {
  item: Item;
  naming: Naming;
  isLunar: boolean;
  /** Dates that are offered. */
  terms?: readonly Term[];
  onInput: (item: Item) => void;
}): VNode {
  const boxes = boxesOf(item);
  const has = (test: RegExp): boolean => Object.entries(boxes).some(([name, text]) => text !== '' && test.test(name));
  const [wantsReign, setWantsReign] = useState(isLunar && item === '');
  const [wantsEnd, setWantsEnd] = useState(false);
  const byReign = wantsReign || has(/ (?!gregorian)/);
  const hasEnd = !byReign || wantsEnd || has(/^end/);
  const sideBoxes = (side: Side, word: string): VNode => {
    const set = (changes: Boxes): void =>
      onInput(
        itemOf({
          ...boxes,
          ...Object.fromEntries(Object.entries(changes).map(([box, text]) => [`${side} ${box}`, text])),
        }),
      );
    const props = (box: string, label: string, placeholder = label): { naming: Naming; value: string } => ({
      naming: { ...naming, placeholder, 'aria-label': `${naming['aria-label']} ${word} ${label}`.trim() },
      value: boxes[`${side} ${box}`] ?? '',
    });
    const input = (box: string, label: string, placeholder?: string): VNode => {
      const { naming: named, value } = props(box, label, placeholder);
      return (
        <input
          {...named}
          class={box}
          // An imported range is all in the first box.
          style={box === 'gregorian' && value.length > LONGEST_DAY ? { width: `${widthOf(value) + 3}ch` } : undefined}
          value={value}
          autocomplete="off"
          onInput={({ currentTarget }) => set({ [box]: currentTarget.value })}
        />
      );
    };
    const dynasty = boxes[`${side} dynasty`];
    const reigns = REIGNS.filter((reign) => !dynasty || reign.dynasty === dynasty);
    return (
      <span class="side">
        <span class="hint" aria-hidden="true">
          {word}
        </span>
        {byReign && (
          <>
            {boxes[`${side} lunar`] !== undefined && input('lunar', say('editor.chineseDate'))}
            <Select
              {...props('dynasty', say('editor.dynasty'))}
              options={[...new Set(REIGNS.map((reign) => reign.dynasty))].map((name) => [name, name])}
              onInput={(text) => set({ dynasty: text })}
            />
            <Select
              {...props('reign', say('editor.reign'))}
              options={reigns.map(({ name, first }) => [name, `${name} ${first}`])}
              onInput={(text) => set({ reign: text })}
            />
            {input('year', say('editor.year'), say('editor.date.yearHint'))}
            <span class="unit" aria-hidden="true">
              {say('editor.date.yearUnit')}
            </span>
            <label class="leap">
              <input
                type="checkbox"
                aria-label={props('leap', say('editor.leap')).naming['aria-label']}
                checked={isTicked(boxes[`${side} leap`])}
                onChange={({ currentTarget }) => set({ leap: currentTarget.checked ? '閏' : '' })}
              />
              {say('editor.leap')}
            </label>
            {input('month', say('editor.month'), say('editor.date.monthHint'))}
            <span class="unit" aria-hidden="true">
              {say('editor.date.monthUnit')}
            </span>
            {input('day', say('editor.day'), say('editor.date.dayHint'))}
            <span class="unit" aria-hidden="true">
              {say('editor.date.dayUnit')}
            </span>
          </>
        )}
        {byReign ? (
          input('gregorian', say('editor.western'))
        ) : side === 'start' && terms?.length ? (
          <FlatList
            {...props('gregorian', '', naming.placeholder)}
            terms={terms}
            isOpen
            onInput={(text) => set({ gregorian: text })}
          />
        ) : (
          input('gregorian', '', side === 'start' ? (naming.placeholder ?? 'yyyymmdd') : '')
        )}
      </span>
    );
  };
  return (
    <span class="date">
      {sideBoxes('start', say('editor.from'))}
      {hasEnd && sideBoxes('end', say('editor.to'))}
      <output>{readingOf(boxes)}</output>
      {!hasEnd && (
        <button type="button" class="quiet" onClick={() => setWantsEnd(true)}>
          {say('editor.addAnEnd')}
        </button>
      )}
      {!byReign && (
        <button type="button" class="quiet" onClick={() => setWantsReign(true)}>
          {say('editor.byReign')}
        </button>
      )}
    </span>
  );
}
