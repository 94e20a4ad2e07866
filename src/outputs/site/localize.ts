// A page is written in the site's first language, and `browser/language.ts` swaps in another. So no page exists twice.
// An element carries its other texts in `data-other` attributes. With three languages that would be much of the page,
// so the texts that every page may use go into the site's script, and the element is only marked `data-t`.
import { htmlTag, isRightToLeft, isSameLanguage, languageKey, endonyms } from '../../i18n/languages.ts';
import type { Label } from '../../i18n/label.ts';
import { isMessage, isPhraseList, message, NO_PARAMS, type MessageCode, type Phrase } from '../../i18n/message.ts';
import type { Translator } from '../../i18n/translator.ts';
import type { View } from '../../view/view.ts';
import { otherTextAttribute, TREE_CODES, type SiteWords } from './site-words.ts';
import { flattened } from '../../core/text/flattened.ts';
import { attributesHtml, escapeText } from './html.ts';

export type LocalizedAttributes = Record<string, string | undefined>;

const MOST_INLINE_LANGUAGES = 2;
const MOST_CACHED = 5000;

/** Labels and messages without parameters recur on every page. */
function cacheKeyOf(phrase: Phrase): Label | MessageCode | undefined {
  if (typeof phrase === 'string' || isPhraseList(phrase)) return undefined;
  if (!isMessage(phrase)) return phrase;
  return phrase.params === NO_PARAMS ? phrase.code : undefined;
}

export class Localizer {
  readonly first: Translator;
  readonly #view: View;
  readonly #translators: readonly Translator[];
  /** The texts in all languages, by that in the first. */
  readonly #shared = new Map<string, readonly string[]>();
  readonly #elements = new Map<Label | MessageCode, string>();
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
  #addOthers(attributes: LocalizedAttributes, name: string, texts: readonly string[]): boolean {
    const [text = ''] = texts;
    const shared = this.#shared.size > 0 ? this.#shared.get(text) : undefined;
    if (shared?.every((one, at) => one === texts[at])) return false;
    for (let at = 1; at < texts.length; at++) {
      // An attribute has no mark, so it must overrule the script even where its text stays.
      if (texts[at] !== text || (shared && name !== '')) attributes[otherTextAttribute(at, name)] = texts[at];
    }
    return true;
  }

  #afterOwnAttributes(phrase: Phrase): string {
    if (typeof phrase === 'string') return `>${escapeText(phrase)}`;
    const texts = this.#textsOf(phrase);
    const attributes: LocalizedAttributes = { lang: this.#lang };
    if (!this.#addOthers(attributes, '', texts)) attributes['data-t'] = '';
    return `${attributesHtml(attributes)}>${escapeText(texts[0] ?? '')}`;
  }

  /** An element as HTML, with the attributes that let it change language. `own` is its other attributes, as HTML. */
  element(tag: string, phrase: Phrase, own: string): string {
    const key = cacheKeyOf(phrase);
    let rest = key && this.#elements.get(key);
    if (rest === undefined) {
      rest = this.#afterOwnAttributes(phrase);
      if (key && this.#elements.size < MOST_CACHED) this.#elements.set(key, flattened(rest));
    }
    return `<${tag}${own}${rest}</${tag}>`;
  }

  attribute(name: string, phrase: Phrase): LocalizedAttributes {
    const texts = this.#textsOf(phrase);
    const attributes: LocalizedAttributes = { [name]: texts[0] };
    this.#addOthers(attributes, name, texts);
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
