// The side of the page: a search box, and the tree, which fetches a branch a page at a time.
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { say } from './language.ts';
import { figure } from '../../core/text/figure.ts';
import type { RecordRow } from '../protocol.ts';
import { useAnswer } from './ask.ts';
import { RowList, RowName } from './parts.tsx';
import { routeHref } from './route.ts';
import { useSession } from './session.ts';

const holds = (id: string, current: string): boolean => `${current}/`.startsWith(`${id}/`);

function TreeItem({ row, current }: { row: RecordRow; current: string }): VNode {
  const [isOpen, setOpen] = useState(holds(row.id, current));
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (holds(row.id, current)) setOpen(true);
    if (row.id === current && matchMedia('(min-width: 56rem)').matches)
      link.current?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <li>
      <div>
        {row.children > 0 && (
          <button
            class="twist"
            aria-expanded={isOpen}
            aria-label={say('editor.openBranch', { identifier: row.identifier })}
            onClick={() => setOpen(!isOpen)}
          />
        )}
        <a ref={link} href={routeHref(row.id)} aria-current={row.id === current ? 'page' : undefined}>
          <RowName row={row} />
        </a>
      </div>
      {isOpen && row.children > 0 && <Branch id={row.id} current={current} />}
    </li>
  );
}

function Branch({ id, current }: { id: string; current: string }): VNode | null {
  const [from, setFrom] = useState<number>();
  const around = holds(id, current) ? current : undefined;
  useEffect(() => setFrom(undefined), [around]);
  const { answer } = useAnswer('children', { id, from, around }, useSession().revision);
  if (!answer) return null;
  const { rows, start, size, total } = answer;
  const starts = Array.from({ length: Math.ceil(total / size) }, (_, page) => page * size);
  return (
    <ul>
      {total > size && (
        <li>
          <select
            aria-label={say('editor.whichAreShown')}
            value={start}
            onChange={({ currentTarget }) => setFrom(Number(currentTarget.value))}
          >
            {starts.map((one) => (
              <option
                value={one}
              >{`${figure(one + 1)}–${figure(Math.min(total, one + size))} / ${figure(total)}`}</option>
            ))}
          </select>
        </li>
      )}
      {rows.map((row) => (
        <TreeItem key={row.id} {...{ row, current }} />
      ))}
    </ul>
  );
}

export function Sidebar({ area, current }: { area: string; current: string }): VNode {
  const [text, setText] = useState('');
  const box = useRef<HTMLInputElement>(null);
  const side = useRef<HTMLElement>(null);
  const { answer: found, isWaiting } = useAnswer('find', text.trim() ? { text } : undefined, useSession().revision, 80);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== 'k') return;
      event.preventDefault();
      box.current?.select();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  const words = say('editor.findHint');
  return (
    <nav class="sidebar" ref={side} aria-label={say('editor.catalogue')} aria-busy={isWaiting}>
      <input
        {...{ type: 'search', ref: box, value: text, placeholder: words, 'aria-label': words }}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={({ key, isComposing }) =>
          key === 'Enter' && !isComposing && !isWaiting && side.current?.querySelector<HTMLElement>('.rows a')?.click()
        }
      />
      <div class="tree">
        {found && (
          <p class="hint" role="status">
            {say('editor.foundCount', { total: found.total })}
          </p>
        )}
        {found ? <RowList {...found} /> : <Branch key={area} id={area} current={current} />}
      </div>
    </nav>
  );
}
