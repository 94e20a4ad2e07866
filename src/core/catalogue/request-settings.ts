// Where a reader's requests are sent: any form that takes them in its address, or Aeon's.
import { mapping, shapeCode, text } from '../yaml/shape.ts';

const PLACEHOLDERS = 'title reference call_number collection holder box folder date url name'.split(' ');

/** Aeon's OpenURL form, with the names of its own fields. */
const AEON =
  'Action=10&Form=30&genre=manuscript&ItemTitle={collection}&ItemSubTitle={title}&CallNumber={reference}' +
  '&ItemVolume={box}&ItemIssue={folder}&ItemDate={date}&Location={holder}&ItemCitation={call_number}&ItemInfo1={url}';

const isTemplate = (url: string): boolean =>
  /^https?:\/\/[^\s/?#{}]+(?:[/?]\S*)?$/i.test(url) &&
  [...url.matchAll(/\{(.*?)\}/g)].every(([, name = '']) => PLACEHOLDERS.includes(name));

const template = text.refine(isTemplate, shapeCode('shape.requestUrl'));

export const requestsFormat = mapping({ url: template.optional(), aeon: template.optional() });

export function requestTemplate({ url, aeon }: { url?: string; aeon?: string } = {}): string | undefined {
  return url ?? (aeon && `${aeon}${aeon.includes('?') ? '&' : '?'}${AEON}`);
}
