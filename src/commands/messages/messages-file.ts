// The messages as a file for a catalogue's `messages/`.
import { stringify } from 'yaml';
import { SITE_GROUPS, type MessageCode } from '../../i18n/message.ts';
import { messages } from '../../i18n/messages/en.ts';
import { languageKey } from '../../i18n/languages.ts';
import { Translator } from '../../i18n/translator.ts';
import { shippedTranslations } from '../../storage/read/messages.ts';

export function messagesFile(language: string, withStaffMessages: boolean): string {
  const translations = shippedTranslations();
  const words = new Translator(translations, languageKey(language));
  const isWanted = (code: string): boolean =>
    withStaffMessages || SITE_GROUPS.some((group) => code.startsWith(`${group}.`));
  const codes = Object.keys(messages).filter(isWanted) as MessageCode[];
  const labels = new Set(Object.values(translations).flatMap((one) => Object.keys(one.labels ?? {})));
  const file = {
    ...Object.fromEntries(codes.map((code) => [code, words.template(code).template])),
    labels: Object.fromEntries([...labels].map((en) => [en, words.text({ en })])),
  };
  return stringify(file, { lineWidth: 0 });
}
