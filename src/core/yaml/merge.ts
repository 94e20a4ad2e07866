// Merges two edits of one YAML file, a key at a time.
import { isDeepStrictEqual as isSame } from 'node:util';
import { toPlain, type Plain, type PlainMap } from './node.ts';
import { parseYaml } from './parse.ts';
import { isPatchable, patchYaml } from './patch.ts';
import { CST, Lexer } from 'yaml';

/** One thing as it was, as one side has it, and as the other has it. Undefined where it is absent. */
export interface Sides<Value> {
  readonly base?: Value;
  readonly mine?: Value;
  readonly theirs?: Value;
}

/** Read by the lexer, since a `#` in a quoted text or a block is none. */
const commentsIn = (source = ''): string[] =>
  [...new Lexer().lex(source)].filter((token, at, all) => token.startsWith('#') && all[at - 1] !== CST.SCALAR);

const mapOf = (source = ''): PlainMap =>
  Object.fromEntries((parseYaml(source, () => {})?.entries ?? []).map(({ key, value }) => [key, toPlain(value)]));

const lacking = (list: readonly Plain[], others: readonly Plain[]): Plain[] =>
  list.filter((item) => !others.some((other) => isSame(item, other)));

/** Both may add to a list, and remove from it. If both replaced one item, they disagree. */
function mergedList({ base, mine, theirs }: Sides<Plain>): Plain[] | undefined {
  if (!Array.isArray(base) || !Array.isArray(mine) || !Array.isArray(theirs)) return undefined;
  const removed = lacking(base, mine);
  const isReordered = !isSame(lacking(base, removed), lacking(mine, lacking(mine, base)));
  if (isReordered || lacking(removed, theirs).length > 0) return undefined;
  return [...lacking(theirs, removed), ...lacking(lacking(mine, base), theirs)];
}

/** `decide` gives the value of a key that the two changed differently. Undefined if a text is no YAML that can be read. */
export function mergeYaml(
  texts: Sides<string>,
  decide: (key: string, values: Sides<Plain>) => Plain | undefined,
): string | undefined {
  if (![texts.base, texts.mine, texts.theirs].every((text) => text === undefined || isPatchable(text)))
    return undefined;
  const [base = {}, mine = {}, theirs = {}] = [texts.base, texts.mine, texts.theirs].map(mapOf);
  const merged = [...new Set([...Object.keys(theirs), ...Object.keys(mine)])].flatMap((key) => {
    const values = { base: base[key], mine: mine[key], theirs: theirs[key] };
    let value = values.theirs;
    if (isSame(values.base, values.theirs)) value = values.mine;
    else if (!isSame(values.base, values.mine) && !isSame(values.mine, values.theirs))
      value = mergedList(values) ?? decide(key, values);
    return value === undefined ? [] : [[key, value] as const];
  });
  const text = patchYaml(texts.theirs ?? '', Object.fromEntries(merged));
  // The file is theirs with my values, so my comments must be carried over.
  const comments = commentsIn(texts.mine).map((comment) => comment.trim());
  const added = comments.filter((comment) => !texts.base?.includes(comment) && !text.includes(comment));
  return added.map((comment) => `${comment}\n`).join('') + text;
}
