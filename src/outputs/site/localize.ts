// A page is written in the site's first language, and `browser/language.ts` swaps in another. So no page exists twice.
// An element carries its other texts in `data-other` attributes. With three languages that would be much of the page,
// so the texts that every page may use go into the site's script, and the element is only marked `data-t`.
import { htmlTag, isRightToLeft, isSameLanguage, languageKey, endonyms } from '../../i18n/languages.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import type { Translator } from '../../i18n/translator.ts';
import type { View } from '../../view/view.ts';
import { otherTextAttribute, TREE_CODES, type SiteWords } from './site-words.ts';

export type LocalizedAttributes = Record<string, string | undefined>;

const MOST_INLINE_LANGUAGES = 2;

export class Localizer {
  readonly first: Translator;
  readonly #view: View;
  readonly #translators: readonly Translator[];
  /** The texts in all languages, by that in the first. */
  readonly #shared = new Map<string, readonly string[]>();
  /** Set where the interface is in another language than the records. */
  readonly #lang: string | undefined;

  constructor(view: View, common: () => Iterable<Phrase>) {
    this.#view = view;
    this.first = view.wording.first;
    this.#translators = view.wording.translators;
    const { language } = this.first;
    this.#lang = isSameLanguage(languageKey(view.settings.language), language) ? undefined : htmlTag(language);
    if (this.#translators.length <= MOST_INLINE_LANGUAGES) return;
    for (const phrase of common()) {
      const text = this.first.text(phrase);
      if (!this.#shared.has(text)) this.#shared.set(text, this.#textsOf(phrase));
    }
  }

  #textsOf(phrase: Phrase): string[] {
    return this.#translators.map((words) => words.text(phrase));
  }

  /** False if the site's script has them. `name` is an attribute's, or empty for the element's text. */
  #addOthers(attributes: LocalizedAttributes, name: string, phrase: Phrase, text: string): boolean {
    const shared = this.#shared.get(text);
    const texts = this.#textsOf(phrase);
    if (shared?.every((one, at) => one === texts[at])) return false;
    for (let at = 1; at < texts.length; at++) {
      // An attribute has no mark, so it must overrule the script even where its text stays.
      if (texts[at] !== text || (shared && name !== '')) attributes[otherTextAttribute(at, name)] = texts[at];
    }
    return true;
  }

  /** An element's text, and the attributes that let it change language. */
  element(phrase: Phrase): { text: string; attributes: LocalizedAttributes } {
    const text = this.first.text(phrase);
    if (typeof phrase === 'string') return { text, attributes: {} };
    const attributes: LocalizedAttributes = { lang: this.#lang };
    if (!this.#addOthers(attributes, '', phrase, text)) attributes['data-t'] = '';
    return { text, attributes };
  }

  attribute(name: string, phrase: Phrase): LocalizedAttributes {
    const text = this.first.text(phrase);
    const attributes: LocalizedAttributes = { [name]: text };
    this.#addOthers(attributes, name, phrase, text);
    return attributes;
  }

  /** What the script of every page needs. */
  forBrowser(): SiteWords {
    const { languages } = this.#view.wording;
    const names = endonyms(languages);
    return {
      languages: languages.map((key, at) => ({
        key,
        tag: htmlTag(key),
        name: names[at] ?? key,
        direction: isRightToLeft(key) ? 'rtl' : 'ltr',
      })),
      tree: TREE_CODES.map((code) => this.#textsOf(message(code))),
      shared: [...this.#shared.values()],
    };
  }
}
