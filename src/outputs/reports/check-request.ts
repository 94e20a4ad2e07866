// A report refuses what it does not understand, rather than print more than was asked for.
import { Refusal } from '../../core/problems/problem.ts';
import type { View } from '../../view/view.ts';
import { isCalled, isLevelCalled, refuseUnknown } from './names.ts';
import { offerOf, type ReportOffer } from './offers.ts';
import { partsOf, type Part } from './parts.ts';
import { isGiven, type ReportRequest } from './request.ts';

const ALWAYS = ['name', 'format', 'user', 'time', 'fonts'];

const flagOf = (key: string): string =>
  key === 'numbers' ? '--range' : `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function checkOptions({ name, formats, options }: ReportOffer, request: ReportRequest): void {
  if (!formats.includes(request.format))
    throw new Refusal(
      'call',
      `${name} cannot be written as ${request.format}. Its formats are: ${formats.join(', ')}.`,
    );
  for (const [key, value] of Object.entries(request)) {
    const option = options.find((one) => one.key === key);
    if (!option && !ALWAYS.includes(key)) {
      const flags = options.map((one) => flagOf(one.key)).join(', ');
      throw new Refusal('call', `${name} does not take ${flagOf(key)}. It takes: ${flags}.`);
    }
    const values = option?.choices?.map((choice) => choice.value) ?? [];
    if (option?.type === 'choice' && key !== 'level' && !values.includes(String(value)))
      refuseUnknown(key, String(value), values);
    if (option?.type === 'number' && !(Number.isInteger(value) && Number(value) > 0))
      throw new Refusal('call', `${flagOf(key)} is "${String(value)}". Give a whole number.`);
  }
}

function checkNames(parts: readonly Part[], { level, numbers = {}, fields = [] }: ReportRequest): void {
  const levels = [...new Set(parts.map(({ scheme }) => scheme))].flatMap((scheme) => scheme.levels);
  const keysOf = (named: readonly { key: string }[]): string[] => named.map(({ key }) => key);
  if (level !== undefined && !levels.some((one) => isLevelCalled(one, level)))
    refuseUnknown('level', level, keysOf(levels));
  const numbered = levels.filter(({ scheme }) => scheme.numbered);
  for (const [name, range] of Object.entries(numbers))
    if (isGiven(range) && !numbered.some((one) => isLevelCalled(one, name)))
      refuseUnknown('numbered level', name, keysOf(numbered));
  const known = levels.flatMap((one) => one.fields);
  for (const name of fields)
    if (!known.some((field) => isCalled(field, name))) refuseUnknown('field', name, keysOf(known));
}

/** The parts that the request asks for, of which there is at least one. */
export function partsAskedFor(view: View, request: ReportRequest): [Part, ...Part[]] {
  const { name, collection, scheme } = request;
  if (!request.user) throw new Refusal('call', 'A report names who printed it. Give a name with --user.');
  if (view.collections.length === 0)
    throw new Refusal('input', `The catalogue has no ${view.audience === 'public' ? 'public ' : ''}records.`);
  const every = partsOf(view);
  const named = every.filter(({ report }) => report.name === name);
  if (!named[0]) {
    const noun = view.audience === 'public' ? 'public report' : 'report';
    refuseUnknown(
      noun,
      name,
      every.map(({ report }) => report.name),
    );
  }
  checkOptions(offerOf(named[0], named), request);
  const [first, ...rest] = named.filter(
    (part) =>
      (collection ?? part.top.collection) === part.top.collection && (scheme ?? part.scheme.name) === part.scheme.name,
  );
  if (!first) throw new Refusal('call', `The collection "${collection}" does not follow the scheme "${scheme}".`);
  checkNames([first, ...rest], request);
  return [first, ...rest];
}
