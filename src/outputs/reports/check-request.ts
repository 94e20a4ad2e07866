// A report refuses what it does not understand, rather than print more than was asked for.
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import type { View } from '../../view/view.ts';
import { isCalled, isLevelCalled, refuseUnknown } from './names.ts';
import { offerOf, type ReportOffer } from './offers.ts';
import { partsOf, type Part } from './parts.ts';
import { isGiven, type ReportRequest } from './request.ts';
import { storeroomOffers } from './storeroom/offers.ts';

const ALWAYS = ['name', 'format', 'user', 'time', 'isUtc', 'fonts', 'staff'];

const flagOf = (key: string): string =>
  key === 'numbers' ? '--range' : `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function checkOptions({ name, formats, options }: ReportOffer, request: ReportRequest): void {
  if (!formats.includes(request.format))
    throw new Refusal(
      'call',
      message('refusal.reportFormat', { name, format: request.format, formats: formats.join(', ') }),
    );
  for (const [key, value] of Object.entries(request)) {
    const option = options.find((one) => one.key === key);
    if (!option && !ALWAYS.includes(key)) {
      const flags = options.map((one) => flagOf(one.key)).join(', ');
      throw new Refusal('call', message('refusal.reportOption', { name, flag: flagOf(key), flags }));
    }
    const values = option?.choices?.map((choice) => choice.value) ?? [];
    if (option?.type === 'choice' && key !== 'level' && !values.includes(String(value)))
      refuseUnknown(key, String(value), values);
    if (option?.type === 'number' && !(Number.isInteger(value) && Number(value) > 0))
      throw new Refusal('call', message('refusal.reportCount', { flag: flagOf(key), value: String(value) }));
  }
}

function checkNames(parts: readonly Part[], { level, numbers = {}, fields = [] }: ReportRequest): void {
  const levels = [...new Set(parts.map(({ scheme }) => scheme))].flatMap((scheme) => scheme.levels);
  const keysOf = (named: readonly { key: string }[]): string[] => named.map(({ key }) => key);
  if (level !== undefined && !levels.some((one) => isLevelCalled(one, level)))
    refuseUnknown(message('refusal.noun.level'), level, keysOf(levels));
  const numbered = levels.filter(({ scheme }) => scheme.numbered);
  for (const [name, range] of Object.entries(numbers))
    if (isGiven(range) && !numbered.some((one) => isLevelCalled(one, name)))
      refuseUnknown(message('refusal.noun.numberedLevel'), name, keysOf(numbered));
  const known = levels.flatMap((one) => one.fields);
  for (const name of fields)
    if (!known.some((field) => isCalled(field, name)))
      refuseUnknown(message('refusal.noun.field'), name, keysOf(known));
}

/** The parts that the request asks for, of which there is at least one. */
export function partsAskedFor(view: View, request: ReportRequest): [Part, ...Part[]] {
  const { name, collection, scheme } = request;
  if (view.collections.length === 0)
    throw new Refusal('input', message('refusal.nothingToReport', { audience: view.audience }));
  const every = partsOf(view);
  const named = every.filter(({ report }) => report.name === name);
  if (!named[0]) {
    const noun = message(view.audience === 'public' ? 'refusal.noun.publicReport' : 'refusal.noun.report');
    refuseUnknown(noun, name, [
      ...every.map(({ report }) => report.name),
      ...storeroomOffers(view).map((offer) => offer.name),
    ]);
  }
  checkOptions(offerOf(view, named[0], named), request);
  const [first, ...rest] = named.filter(
    (part) =>
      (collection ?? part.top.collection) === part.top.collection && (scheme ?? part.scheme.name) === part.scheme.name,
  );
  if (!first) throw new Refusal('call', message('refusal.collectionScheme', { collection, scheme }));
  checkNames([first, ...rest], request);
  return [first, ...rest];
}
