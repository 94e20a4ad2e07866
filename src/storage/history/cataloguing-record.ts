// 編目記錄: who made a record and who last changed it, and when, as git remembers.
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import type { Audience } from '../../core/catalogue/audience.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import type { Value, Values } from '../../core/catalogue/value.ts';
import { reporter, warning, type Fault, type Problem } from '../../core/problems/problem.ts';
import { readStaff } from '../read/staff.ts';
import { fieldOf, type Level } from '../../core/schemes/scheme.ts';
import type { Staff } from '../../core/staff/staff.ts';
import { remembered } from '../../core/text/remembered.ts';
import { historyAt, type Authorship, type FileHistory } from './file-history.ts';
import { Repository } from './repository.ts';

const CREATED = ['cataloguer', 'catalogued'] as const;
const CHANGED = ['modifier', 'modified'] as const;
export const CATALOGUING_FIELDS: readonly string[] = [...CREATED, ...CHANGED];

const NO_GIT = warning('no-repository');
const SHALLOW = warning('shallow-clone');

/** Why there is no history to go by, if there is none. */
export const historyFault = (repository: Repository | undefined): Fault | undefined =>
  repository ? (repository.isShallow ? SHALLOW : undefined) : NO_GIT;

/** The repository around a catalogue, and why its history cannot be used. */
export function historyAround(root: string): { repository?: Repository; fault?: Fault } {
  let refused: Fault | undefined;
  const repository = Repository.around(root, (top) => {
    refused = warning('foreign-repository', { top });
  });
  return { repository, fault: refused ?? historyFault(repository) };
}

/** What a record states is kept, except that a later change by a member of staff is the last change. */
export function withHistory({ level, values }: Unit, history: FileHistory | undefined, staff?: Staff): Values {
  if (!history) return values;
  const filled = new Map(values);
  const fill = (keys: readonly [string, string], { author, day }: Authorship, overrules: boolean): void => {
    const name = staff?.author(author)?.name;
    // A stated name with git's date would be a fact that nobody recorded.
    if (keys.some((key) => values.has(key)) && !(overrules && name !== undefined)) return;
    const facts: (Value | undefined)[] = [name, { kind: 'date', start: day, end: day }];
    for (const [at, key] of keys.entries()) if (facts[at] && fieldOf(level, key)) filled.set(key, [facts[at]]);
  };
  fill(CREATED, history.created, false);
  const latest = history.changes.at(-1);
  if (latest) fill(CHANGED, latest, true);
  return filled;
}

/** The catalogue with its cataloguing record, where this audience sees one. Git is not asked otherwise. */
export function withCataloguingRecord(
  root: string,
  catalogue: Catalogue,
  audience: Audience,
  problems: Problem[],
): Catalogue {
  const showsIt = remembered((level: Level) =>
    CATALOGUING_FIELDS.some((key) => {
      const field = fieldOf(level, key);
      return field && (audience === 'staff' || !field.staff);
    }),
  );
  const isShown = ({ level, hasRecord }: Unit): boolean => hasRecord && showsIt(level);
  const some = (test: (unit: Unit) => boolean): boolean => {
    const within = (unit: Unit): boolean => test(unit) || unit.children.some(within);
    return catalogue.collections.some(({ top }) => within(top));
  };
  if (!some(isShown)) return catalogue;
  const { repository, fault } = historyAround(root);
  if (fault && some((unit) => isShown(unit) && !CREATED.some((key) => unit.values.has(key))))
    reporter(problems, SETTINGS_FILE)(fault, 1);
  if (!repository || fault) return catalogue;
  const history = historyAt(repository, 'HEAD');
  const staff = readStaff(root, problems);
  const claims = new Map(catalogue.claims);
  const filled = (unit: Unit): Unit => {
    const own = isShown(unit) ? history.get(unit.file.normalize('NFC')) : undefined;
    const updates = own?.changes.map(({ author, day }) => ({ who: staff?.author(author)?.name ?? '', day }));
    const copy = {
      ...unit,
      values: withHistory(unit, own, staff),
      updates: updates?.length ? updates : undefined,
      children: unit.children.map(filled),
    };
    const claimed = claims.get(unit);
    if (claimed) claims.set(copy, claimed).delete(unit);
    return copy;
  };
  return {
    ...catalogue,
    claims,
    collections: catalogue.collections.map(({ slug, top }) => ({ slug, top: filled(top) })),
  };
}
