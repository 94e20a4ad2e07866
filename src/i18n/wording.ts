// The languages of one site, with the messages that ship and the archive's own.
import { inAnyLanguage, type Label } from './label.ts';
import type { MessageCode, Phrase, Template, Translations } from './message.ts';
import { compileTemplate, hasParams, Translator } from './translator.ts';

export class Wording {
  readonly translations: Translations;
  /** The default comes first. */
  readonly languages: readonly string[];
  /** One for each language. */
  readonly translators: readonly Translator[];
  readonly first: Translator;

  constructor(translations: Translations, languages: readonly string[]) {
    this.translations = translations;
    this.languages = languages;
    this.translators = languages.map((language) => new Translator(translations, language, languages));
    const [first] = this.translators;
    if (!first) throw new Error('A site has no language.');
    this.first = first;
  }

  /** The language need not be one of the site's. */
  in(language: string): Translator {
    return this.translators.find((one) => one.language === language) ?? new Translator(this.translations, language);
  }

  /** In the site's languages and no other, for a file that a browser or a viewer reads. */
  label(phrase: Phrase): Label {
    const texts = this.translators.map((translator) => translator.text(phrase));
    if (new Set(texts).size === 1) return inAnyLanguage(this.first.text(phrase));
    return Object.fromEntries(this.languages.map((language, at) => [language, texts[at]]));
  }

  /** The messages whose keys start with any of these, parsed, with every gap filled. */
  forBrowser(prefixes: readonly string[]): Translations {
    const all = Object.keys(this.translations['en']?.messages ?? {}) as MessageCode[];
    const codes = all.filter((code) => prefixes.some((prefix) => code.startsWith(prefix)));
    const parsed = (words: Translator, code: MessageCode): Template => {
      const { template, language } = words.template(code);
      return hasParams(template) ? compileTemplate(template, language).getAst() : template;
    };
    return Object.fromEntries(
      this.translators.map((words) => [
        words.language,
        { messages: Object.fromEntries(codes.map((code) => [code, parsed(words, code)])) },
      ]),
    );
  }

  /** Whether a reader has a use for reign dates and variant characters. */
  get usesChineseCharacters(): boolean {
    return this.languages.some((language) => /^(zh|ja)\b/.test(language));
  }
}
