// A unit as Dublin Core: the 15 elements, or with the terms that refine them.
import type { FullLanguage } from '../../../i18n/languages.ts';
import { textIn } from '../../../i18n/label.ts';
import { commaFor, isDate } from '../../../core/catalogue/value.ts';
import { extendedIsoSpan, spanOf } from '../../../core/dates/archival-date.ts';
import { publicUrl, unitFolder } from '../../../view/addresses.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { DC_ELEMENTS, DC_TARGETS } from '../../../core/schemes/dublin-core.ts';
import { flatMapped } from '../../../core/text/flat-mapped.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { byField } from '../by-field.ts';
import { languageOf, type ExportContext } from '../export-context.ts';
import { callNumberToAdd, levelNumbers, statementsIn, valuesIn, type Statement } from '../statements.ts';
import { sharedByFormats } from '../shared-results.ts';
import { textElement, XML_DECLARATION } from '../xml.ts';
import { conditionsToAdd } from '../../../view/context.ts';
import { permanentUrl, persistentIdOf } from '../../../view/persistent-ids.ts';
import { isWebLink } from '../../../view/online.ts';
import { dcContainer, OAI_DC, OAI_QDC, type DcFormat } from './formats.ts';
import { dcmiTypeOf, rightsUriOf, thumbnailUrlOf } from './for-aggregators.ts';

/** An element, simple and qualified, and its place in the order of the 15. */
interface Term {
  readonly rank: number;
  readonly target: string;
  readonly simple: string;
  readonly qualified: string;
}

const names = new Map<string, readonly [rank: number, simple: string, qualified: string]>();

function termFor(target: string, text: string): Term {
  let known = names.get(target);
  if (!known) {
    const [name = '', term] = target.split('.');
    const qualified = term && DC_TARGETS.includes(target) ? `dcterms:${term}` : `dc:${name}`;
    known = [DC_ELEMENTS.indexOf(name), `dc:${name}`, qualified];
    names.set(target, known);
  }
  const [rank, simpleName, qualifiedName] = known;
  const simple = textElement(simpleName, text);
  return { rank, target, simple, qualified: qualifiedName === simpleName ? simple : textElement(qualifiedName, text) };
}

/** Machines get a date in ISO 8601, and readers its wording too. */
function textsOf({ value, text }: Statement): string[] {
  const span = isDate(value) ? spanOf(value) : undefined;
  if (!span || !isDate(value)) return [text];
  const isWhole = (value.wording ?? value.reignDate) === undefined && !text.includes('?');
  return isWhole ? [extendedIsoSpan(span)] : [extendedIsoSpan(span), value.wording ?? value.reignDate ?? text];
}

const termsOfField = byField((language: FullLanguage, unit, field): Term[] => {
  const terms: Term[] = [];
  for (const value of valuesIn(unit, field, language)) {
    // A copy that is not on the web would be a dead link as a relation.
    const isOffline = field.role === 'link' && !isWebLink(value);
    const targetOf = (statement: Statement): string =>
      isOffline ? '' : (statement.field.dc ?? field.dc ?? field.parts[0]?.dc ?? '');
    for (const [target, statements] of groupBy(statementsIn(field, value, unit), targetOf)) {
      const texts = flatMapped(statements, textsOf);
      const joined = (): string => texts.join(texts.length > 1 ? commaFor(texts) : '');
      const standsApart = statements.length === 1 || target === 'language' || field.role === 'link';
      if (!DC_ELEMENTS.includes(target.split('.', 1)[0] ?? ''))
        terms.push(termFor('description', `${textIn(field.label, language)}: ${joined()}`));
      else for (const text of standsApart ? texts : [joined()]) terms.push(termFor(target, text));
    }
  }
  return terms;
});

function makeTerms(context: ExportContext, unit: PublishedUnit): Term[] {
  const { base_url: baseUrl } = context.view.settings;
  const { level, parent, reference, span, values } = unit;
  const language = languageOf(context);
  const persistent = persistentIdOf(context.view, unit);
  const terms: Term[] = [];
  const add = (target: string, text: string | undefined): unknown =>
    text === undefined || terms.push(termFor(target, text));
  for (const text of [reference, persistent?.url, publicUrl(baseUrl, unitFolder(unit)), ...levelNumbers(unit)])
    add('identifier', text);
  for (const field of level.fields) {
    if (field.key === 'number' || field.role === 'tagging' || !(values.has(field.key) || field.key === 'level'))
      continue;
    if (persistent && field.role === 'persistent') continue;
    for (const term of termsOfField(language, unit, field)) terms.push(term);
  }
  for (const { field, owner } of conditionsToAdd(unit)) terms.push(...termsOfField(language, owner, field));
  if (parent && !level.scheme.numbered) add('identifier', callNumberToAdd(unit, context.view.wording.in(language)));
  if (!terms.some(({ target }) => target === 'title')) terms.unshift(termFor('title', unit.title));
  add('coverage.temporal', span && !values.has(level.date) ? extendedIsoSpan(span) : undefined);
  add('relation.isPartOf', parent && (permanentUrl(context.view, parent) ?? parent.reference ?? parent.title));
  add('type', dcmiTypeOf(unit));
  add('rights', rightsUriOf(context.view, unit));
  add('relation.hasFormat', thumbnailUrlOf(context, unit));
  return terms.sort((a, b) => a.rank - b.rank);
}

const termsOf = sharedByFormats(makeTerms);

export const qualifiedLines = (context: ExportContext, unit: PublishedUnit): string[] =>
  termsOf(context, unit).map(({ qualified }) => qualified);

const simpleXml = sharedByFormats((context: ExportContext, unit) =>
  dcContainer(
    OAI_DC,
    termsOf(context, unit).map(({ simple }) => simple),
  ),
);

export const dcXml = (context: ExportContext, unit: PublishedUnit, format: DcFormat): string =>
  format === OAI_QDC ? dcContainer(format, qualifiedLines(context, unit)) : simpleXml(context, unit);

export const recordDc = (context: ExportContext, unit: PublishedUnit): string =>
  `${XML_DECLARATION}${dcXml(context, unit, OAI_DC)}\n`;
