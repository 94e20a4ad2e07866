// The messages that ship, one module a language, and those in a catalogue's `messages/`.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readOwnMessages } from '../../core/catalogue/own-messages.ts';
import type { Settings } from '../../core/catalogue/settings.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import { lazy } from '../../core/text/lazy.ts';
import { closestKeys, LANGUAGE_TAG, languageKey, localeOf } from '../../i18n/languages.ts';
import type { Translation, Translations } from '../../i18n/message.ts';
import { listFolder, readYaml, YAML_NAME } from './files.ts';

const SHIPPED = fileURLToPath(new URL('../../i18n/messages/', import.meta.url));
const MODULE_NAME = /^([\w-]+)\.[jt]s$/;

/** The folder is listed, so that adding a language is adding a file. */
export const shippedTranslations = lazy((): Translations => {
  const load = createRequire(import.meta.url);
  const entries = readdirSync(SHIPPED)
    .sort()
    .flatMap((name) => {
      const tag = MODULE_NAME.exec(name)?.[1];
      if (tag === undefined) return [];
      const { messages, labels } = load(join(SHIPPED, name)) as Translation;
      return [[languageKey(tag), { messages, labels }] as const];
    });
  return Object.fromEntries(entries);
});

export function readTranslations(root: string, problems: Problem[]): Translations {
  const translations = { ...shippedTranslations() };
  for (const entry of listFolder(root, 'messages', problems)) {
    if (!entry.isFile() || /^readme\b/i.test(entry.name)) continue;
    const report = reporter(problems, `messages/${entry.name}`);
    const language = languageKey(entry.name.replace(YAML_NAME, ''));
    if (!YAML_NAME.test(entry.name) || !LANGUAGE_TAG.test(language) || !localeOf(language)) {
      report(warning('messages-misnamed'), 1);
      continue;
    }
    const node = readYaml(join(root, 'messages', entry.name), report);
    if (!node) continue;
    const own = readOwnMessages(node, language, Object.values(shippedTranslations()), report);
    const earlier = translations[language];
    translations[language] = {
      messages: { ...earlier?.messages, ...own.messages },
      labels: { ...earlier?.labels, ...own.labels },
    };
  }
  return translations;
}

export const untranslatedLanguages = ({ languages = [] }: Settings, translations: Translations): string[] =>
  languages.filter((tag) => closestKeys(Object.keys(translations), languageKey(tag)).length === 0);

/** Those that differ from what ships. */
export function rewordedMessages(translations: Translations, language: string): Translation['messages'] {
  const shipped = new Map(Object.entries(shippedTranslations()[language]?.messages ?? {}));
  const all = Object.entries(translations[language]?.messages ?? {});
  return Object.fromEntries(all.filter(([code, text]) => shipped.get(code) !== text));
}
