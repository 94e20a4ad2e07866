import { message, type Phrase } from '../../../../i18n/message.ts';
import { error, reporter, type Problem } from '../../../../core/problems/problem.ts';
import type { Scheme } from '../../../../core/schemes/scheme.ts';
import type { ImportPlan } from '../../plan.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { FindingAidPlacer, ownSchemeOf, type FindingAid } from './place-finding-aid.ts';
import { withParentContainers } from './parent-containers.ts';

export interface FindingAidSummary {
  readonly file: string;
  readonly version: 'EAD 2002' | 'EAD3';
  /** The slug of its collection. */
  readonly collection: string;
  readonly components: number;
  /** How many of those the file marks as internal, or has beneath something that it does. */
  readonly withheld: number;
  /** The elements and attributes that have no field of their own, and where they are kept. */
  readonly leftovers: readonly { readonly keptIn: string; readonly name: string; readonly count: number }[];
}

const OTHER_KINDS = new Map<string, Phrase>([
  ['html', message('import.webPage')],
  ['collection', 'MARCXML'],
  ['workbook', message('import.xmlSpreadsheet')],
]);

/** A harvested file may hold several, each in its wrapper. */
export function findingAidsIn(file: string, root: XmlElement, problems: Problem[]): FindingAid[] {
  const report = reporter(problems, file);
  const eads = root.name === 'ead' ? [root] : descendantsOf(root).filter(({ name }) => name === 'ead');
  if (eads.length === 0) {
    report(error('not-ead', { kind: OTHER_KINDS.get(root.name) ?? 'XML', name: root.name }), root.line);
  }
  return eads.flatMap((ead) => {
    const [archdesc, second] = childrenOf(ead, 'archdesc');
    if (archdesc && !second) return [{ file, ead, archdesc: withParentContainers(archdesc) }];
    report(error('archdesc-count', { hasSecond: Boolean(second) }), (second ?? ead).line);
    return [];
  });
}

/** The language that it says it is written in. */
export function languageOfAid({ ead }: FindingAid): string | undefined {
  const declared = childrenOf(ead, 'eadheader', 'control')
    .flatMap((header) => descendantsOf(header))
    .filter(({ name }) => name === 'language' || name === 'script');
  const [code = '', script] = ['langcode', 'scriptcode'].map((key) =>
    declared.map(({ attributes }) => attributes[key]).find(Boolean),
  );
  if (!/^[a-z]{2,3}$/i.test(code) || /^(und|mul|zxx)$/i.test(code)) return undefined;
  const { language } = new Intl.Locale(code);
  return language === 'zh' ? (script === 'Hans' ? 'zh-Hans' : 'zh-Hant') : language;
}

/** `chosen` is the scheme that the user named. Without one, Fondsite's own EAD goes into the scheme that it came from. */
export function placeFindingAid(
  aid: FindingAid,
  plan: ImportPlan,
  chosen: Scheme | undefined,
  general: Scheme,
): FindingAidSummary[] {
  const named = ownSchemeOf(aid);
  const own = named === undefined ? undefined : plan.library.get(named);
  if (named !== undefined && !own && !chosen) {
    plan.report(
      { file: aid.file, number: aid.archdesc.line },
      error('ead-scheme-missing', { named, name: general.name }),
    );
    return [];
  }
  const isOwn =
    own !== undefined && (!chosen || chosen === own || (chosen.numbered && chosen.collection === own.collection));
  const placer = new FindingAidPlacer(aid, plan, isOwn);
  const plannedCollection = placer.place(isOwn ? own : (chosen ?? general));
  const { components, withheld } = placer;
  const leftovers = [...placer.leftovers.counts].flatMap(([keptIn, counts]) =>
    [...counts].map(([name, count]) => ({ keptIn, name, count })),
  );
  const version = childrenOf(aid.ead, 'control').length > 0 ? 'EAD3' : 'EAD 2002';
  return plannedCollection
    ? [{ file: aid.file, version, collection: plannedCollection.top.name, components, withheld, leftovers }]
    : [];
}
