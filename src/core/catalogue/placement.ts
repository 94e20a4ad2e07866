// Where a unit stands: its level, and the numbers, identifier and name that follow from its path.
import { namesIn } from '../../i18n/label.ts';
import { error, warning, type Fault } from '../problems/problem.ts';
import { fieldOf, type Level, type Scheme } from '../schemes/scheme.ts';
import type { Term } from '../schemes/vocabulary.ts';
import { nameKey } from '../text/name-key.ts';
import { fillTemplate } from '../text/template.ts';
import { suggestTerm } from './code-lists.ts';

/** By level key, from the top down. */
export type Numbers = ReadonlyMap<string, string>;

export function identifierAt(level: Level, numbers: Numbers): string {
  return fillTemplate(level.identifier ?? '', (key) => numbers.get(key)) ?? '';
}

/** An earlier form of the identifier, which holds only where the levels that it leaves out are absent. */
export function formerIdentifierAt(scheme: Scheme, level: Level, numbers: Numbers): string | undefined {
  const { formerly } = level;
  const loses = ({ key, none }: Level): boolean =>
    numbers.has(key) && !formerly?.includes(`{${key}}`) && numbers.get(key) !== none;
  if (formerly === undefined || scheme.levels.some(loses)) return undefined;
  return fillTemplate(formerly, (key) => numbers.get(key));
}

/** The number that the scheme gives a level where nothing else does. */
export function presetNumber(level: Level): string | undefined {
  const field = fieldOf(level, 'number');
  return field?.fixed ?? field?.default;
}

export function numberFault(level: Level, number: string): Fault | undefined {
  const { digits } = level;
  const field = fieldOf(level, 'number');
  if (digits !== undefined && !(number.length === digits && /^\d+$/.test(number))) {
    const padded = /^\d+$/.test(number) ? String(Number(number)).padStart(digits, '0') : '';
    return error('wrong-digits', {
      number,
      digits,
      isShort: padded.length === digits,
      padded,
      example: '1'.padStart(digits, '0'),
    });
  }
  if (field?.pattern && !field.pattern.test(number)) {
    return error('bad-level-number', { number, example: field.example ?? field.pattern.source });
  }
  return undefined;
}

/** The terms among which a level's number is looked up: those beneath its ancestors' in the same table. */
function classesAt(scheme: Scheme, level: Level, numbers: Numbers): readonly Term[] {
  let terms = level.names?.terms ?? [];
  for (const above of scheme.levels.slice(0, scheme.levels.indexOf(level))) {
    if (above.names === level.names) terms = terms.find(({ code }) => code === numbers.get(above.key))?.narrower ?? [];
  }
  return terms;
}

/** The unit's name in the classification table; or, where the table lists its siblings and not it, the fault. */
export function classify(scheme: Scheme, level: Level, numbers: Numbers): { name?: string; fault?: Fault } {
  const number = numbers.get(level.key);
  if (!level.names || number === undefined) return {};
  const classes = classesAt(scheme, level, numbers);
  const name = classes.find(({ code }) => code === number)?.term;
  if (name !== undefined || classes.length === 0 || level.names.partial || number === level.none) return { name };
  return {
    fault: error('unknown-class', { number, suggestion: suggestTerm(number, classes), vocabulary: level.names.name }),
  };
}

export function renamedFault(listed: string, written: string): Fault {
  return warning('renamed-class', { listed, written });
}

const levelsByName = new WeakMap<Scheme, Map<string, Level | undefined>>();

/** In a scheme of any depth: the level that a record names. Any other is the scheme's last. */
export function levelNamed(scheme: Scheme, written: string | undefined): Level | undefined {
  if (written === undefined) return undefined;
  let byName = levelsByName.get(scheme);
  if (!byName) {
    byName = new Map();
    levelsByName.set(scheme, byName);
  }
  if (!byName.has(written)) {
    const wanted = nameKey(written);
    const isNamed = ({ key, label, aliases }: Level): boolean =>
      [key, ...namesIn(label), ...aliases].some((name) => nameKey(name) === wanted);
    byName.set(written, scheme.levels.find(isNamed));
  }
  return byName.get(written);
}
