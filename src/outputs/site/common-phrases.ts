// The words that any page of a site may show, and that do not depend on a record.
import { message, type MessageCode, type Phrase } from '../../i18n/message.ts';
import { messages } from '../../i18n/messages/en.ts';
import { hasParams } from '../../i18n/translator.ts';
import type { View } from '../../view/view.ts';
import { markdownPages } from './markdown-pages.ts';

const ON_RECORD_PAGES = /^(site(?!\.header)|slip|viewer|index|holdings\.title|browse\.(map|timeline))\b/;

export function commonPhrases(view: View): Phrase[] {
  const { title, institution } = view.settings;
  const codes = Object.entries(messages).filter(([code, text]) => ON_RECORD_PAGES.test(code) && !hasParams(text));
  const levels = view.schemes.flatMap((scheme) => scheme.levels);
  const fields = levels.flatMap((level) => level.fields).flatMap((field) => [field, ...field.parts]);
  return [
    ...[...levels, ...fields].map(({ label }) => label),
    ...codes.map(([code]) => message(code as MessageCode)),
    ...markdownPages(view).map((page) => page.title),
    title,
    institution ?? title,
  ];
}
