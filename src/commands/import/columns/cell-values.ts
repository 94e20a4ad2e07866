// The cells of one row that belong to one field, as the value that a record would hold.
import { splitValues } from '../../../core/catalogue/split-values.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import type { Plain } from '../../../core/yaml/node.ts';

export interface FieldCell {
  readonly column: number;
  readonly path: readonly string[];
  readonly text: string;
  readonly header: string;
  /** A mapping or a guess sent it to the field. */
  readonly isChosen: boolean;
}

type Boxes = { [key: string]: Plain };

const oneOrMany = (values: readonly Plain[]): Plain =>
  values.length === 1 && values[0] !== undefined ? values[0] : [...values];

function boxesOf(cells: readonly FieldCell[]): Boxes {
  const boxes: Boxes = {};
  for (const key of new Set(cells.map(({ path }) => path[0] ?? ''))) {
    const inside = cells.filter(({ path }) => path[0] === key).map((cell) => ({ ...cell, path: cell.path.slice(1) }));
    const [only] = inside;
    const deeper = inside.map((cell) => (cell.path.length === 0 ? { ...cell, path: ['gregorian'] } : cell));
    boxes[key] = inside.length === 1 && only?.path.length === 0 ? only.text : boxesOf(deeper);
  }
  return boxes;
}

/** `甲;乙` in one column and `尚書;侍郎` in the next are two signatories, if the counts agree. */
function groupsOf(cells: readonly FieldCell[], field: Field): Plain {
  const pieces = cells.map(({ text }) => (field.repeatable ? splitValues(text, field) : [text]));
  const count = pieces[0]?.length ?? 0;
  if (count < 2 || pieces.some(({ length }) => length !== count)) return boxesOf(cells);
  return Array.from({ length: count }, (_, at) =>
    boxesOf(cells.map((cell, part) => ({ ...cell, text: pieces[part]?.[at] ?? '' }))),
  );
}

/** `cells` are in order of rank. Those that an earlier cell outranks are returned as `spare`. */
export function valueFromCells(field: Field, cells: readonly FieldCell[]): { value: Plain; spare: FieldCell[] } {
  const wholes = cells.filter(({ path }) => path.length === 0);
  const [best] = cells;
  const [heading, body] = field.parts.map(({ key }) => key);
  if (field.role === 'labelled' && heading && body && wholes.length === cells.length)
    return { value: cells.map(({ header, text }) => ({ [heading]: header, [body]: text })), spare: [] };
  if (field.type === 'note' && best && cells.some(({ isChosen }) => isChosen)) {
    const joined = cells.filter((cell) => cell === best || cell.isChosen || best.isChosen);
    const paragraphs = new Set(joined.toSorted((a, b) => a.column - b.column).map(({ text }) => text));
    return { value: [...paragraphs].join('\n\n'), spare: cells.filter((cell) => !joined.includes(cell)) };
  }
  if (best && best.path.length > 0) {
    const used = cells.filter(
      (cell) => cell.path.length > 0 && cells.find(({ path }) => path.join() === cell.path.join()) === cell,
    );
    return {
      value: field.type === 'group' ? groupsOf(used, field) : boxesOf(used),
      spare: cells.filter((cell) => !used.includes(cell)),
    };
  }
  if (!field.repeatable || field.type === 'date')
    return { value: best?.text ?? '', spare: cells.slice(1).filter(({ text }) => text !== best?.text) };
  const values = [...new Set(wholes.flatMap(({ text }) => splitValues(text, field)))];
  return { value: oneOrMany(values), spare: cells.filter((cell) => !wholes.includes(cell)) };
}

/** A column's value, with what the row's other cells say of the field. */
export function withAdded(field: Field, value: Plain | undefined, added: Plain): Plain {
  if (value === undefined || field.type === 'date') return added;
  if (!field.repeatable) return field.type === 'note' ? `${String(value)}\n\n${String(added)}` : value;
  return [...new Set([value, added].flat())];
}
