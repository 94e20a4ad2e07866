import { isMessage } from '../../i18n/message.ts';
import { suggest } from '../problems/suggest.ts';
import { error, type Fault } from '../problems/problem.ts';
import { inAnyLanguage, nameInFiles } from '../../i18n/label.ts';
import { readEadPath } from './ead-path.ts';
import { overlay } from './extend.ts';
import type { FieldSource, SchemeSource } from './format.ts';
import type { Field } from './scheme.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Resolution {
  readonly source: SchemeSource;
  readonly vocabularyNames: readonly string[];
  readonly vocabulary: (name: string) => Vocabulary;
  /** Reports a fault at a path of keys in the scheme's file. */
  readonly refuse: (path: readonly string[], fault: Fault) => void;
}

export function vocabularyNamed(name: string, path: readonly string[], resolution: Resolution): Vocabulary | undefined {
  const vocabulary = resolution.vocabularyNames.includes(name) ? resolution.vocabulary(name) : undefined;
  if (!vocabulary) {
    resolution.refuse(
      path,
      error('unknown-vocabulary', { name, suggestion: suggest(name, resolution.vocabularyNames) }),
    );
  }
  return vocabulary;
}

function withShared(key: string, own: FieldSource, path: readonly string[], resolution: Resolution): FieldSource {
  const shared = resolution.source.fields ?? {};
  const sharedAs = (name: string): FieldSource | undefined => (Object.hasOwn(shared, name) ? shared[name] : undefined);
  const written = own.like === undefined ? overlay(sharedAs(key) ?? {}, own) : own;
  if (written.like === undefined) return written;
  const model = sharedAs(written.like);
  if (!model) {
    resolution.refuse(
      [...path, 'like'],
      error('unknown-shared-field', { like: written.like, suggestion: suggest(written.like, Object.keys(shared)) }),
    );
  }
  // A field that copies another does not take its aliases, or one name would mean two fields.
  return overlay({ ...model, aliases: [] }, written);
}

function build(
  key: string,
  source: FieldSource,
  path: readonly string[],
  resolution: Resolution,
  within?: string,
): Field {
  if (!source.label) resolution.refuse(path, error('no-label'));
  const label = source.label ?? inAnyLanguage(key);
  let ead = source.ead ? readEadPath(source.ead, within) : undefined;
  if (isMessage(ead)) {
    resolution.refuse([...path, 'ead'], error('bad-ead-path', { reason: ead }));
    ead = undefined;
  }
  const parts = Object.entries(source.parts ?? {}).map(([name, part]) =>
    build(name, part, [...path, 'parts', name], resolution, ead?.at(-1)?.element),
  );
  const names = [nameInFiles(label), ...(source.aliases ?? [])];
  const type = parts.length > 0 ? 'group' : (source.type ?? 'text');
  return {
    key,
    label,
    type,
    parts,
    ead,
    role: source.role,
    marc: source.marc || undefined,
    dc: source.dc || undefined,
    sourceLabel: source.source_label,
    aliases: [
      ...(source.source_label ? [source.source_label] : []),
      ...names.slice(1),
      ...(source.section ?? []).flatMap((section) => names.map((name) => section + name)),
    ],
    required: source.required ?? false,
    recommended: source.recommended ?? false,
    repeatable: source.repeatable ?? false,
    unique: source.unique ?? false,
    inherit: source.inherit ?? false,
    context: source.context,
    staff: source.audience === 'staff',
    open: source.open ?? false,
    also: source.also ?? [],
    under: source.under,
    separators: type === 'note' ? undefined : (source.separators ?? resolution.source.separators),
    default: source.default || undefined,
    fixed: source.fixed || undefined,
    derive: source.derive,
    codeOf: source.code_of,
    bothCalendars: source.both_calendars ?? false,
    fromAuthority: source.from_authority,
    gather: source.gather,
    publicWhen: source.public_when,
    size: source.size,
    pattern: source.pattern === undefined ? undefined : new RegExp(`^(?:${source.pattern})$`, 'u'),
    example: source.example,
    vocabulary:
      source.vocabulary === undefined
        ? undefined
        : vocabularyNamed(source.vocabulary, [...path, 'vocabulary'], resolution),
  };
}

/** A level's field: the shared definition under the same key, with what the level says on top. */
export function resolveField(key: string, own: FieldSource, path: readonly string[], resolution: Resolution): Field {
  return build(key, withShared(key, own, path, resolution), path, resolution);
}
