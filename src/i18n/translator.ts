// Puts phrases into one language. What that lacks comes from the next language in order, and last from English.
import { IntlMessageFormat } from 'intl-messageformat';
import { ANY_LANGUAGE, textIn, type Label } from './label.ts';
import { closestKeys, htmlTag, isWrittenAlike } from './languages.ts';
import {
  isMessage,
  isPhraseList,
  type MessageCode,
  type Params,
  type Phrase,
  type Template,
  type Translations,
} from './message.ts';

/** A message may quote XML, and has no markup of its own. */
export const compileTemplate = (template: Template, language: string): IntlMessageFormat =>
  new IntlMessageFormat(template, htmlTag(language), undefined, { ignoreTag: true });

export const hasParams = (template: Template): boolean => typeof template !== 'string' || template.includes('{');

const MOST_RECENT_TEXTS = 5000;

/** The types of ICU's elements that need no formatting. */
const LITERAL = 0;
const PARAMETER = 1;

interface PlainPiece {
  readonly type: number;
  readonly value: string;
}

type Format = string | PlainPiece[] | IntlMessageFormat;

/** Most messages have no plural, choice or number, and joining their pieces is several times quicker. */
function formatOf(template: Template, language: string): Format {
  if (typeof template === 'string' && !hasParams(template)) return template;
  const format = compileTemplate(template, language);
  const pieces = format.getAst();
  return pieces.every(({ type }) => [LITERAL, PARAMETER].includes(type)) ? (pieces as PlainPiece[]) : format;
}

export class Translator {
  readonly language: string;
  readonly #order: readonly string[];
  readonly #translations: Translations;
  readonly #formats = new Map<MessageCode, Format>();
  /** Neighbouring pages repeat their counts, and formatting a number is slow. */
  readonly #recent = new Map<string, string>();
  readonly #labels = new WeakMap<Label, string>();

  constructor(translations: Translations, language: string, fallbacks: readonly string[] = []) {
    this.language = language;
    this.#order = [...new Set([language, ...fallbacks, 'en'])];
    this.#translations = translations;
  }

  /** With the language that it was found in, whose rules of plurals it follows. */
  template(code: MessageCode): { template: Template; language: string } {
    for (const language of this.#order) {
      for (const key of closestKeys(Object.keys(this.#translations), language)) {
        const template = this.#translations[key]?.messages[code];
        if (template !== undefined) return { template, language };
      }
    }
    throw new Error(`There is no message ${code}.`);
  }

  say(code: MessageCode, params: Params = {}): string {
    const format = this.#formats.get(code) ?? this.#compile(code);
    if (typeof format === 'string') return format;
    if (Array.isArray(format)) return this.#fill(format, params);
    const values: Record<string, string | number> = {};
    for (const name in params) values[name] = this.#valueOf(params[name]);
    const key = code + JSON.stringify(values);
    let text = this.#recent.get(key);
    if (text !== undefined) return text;
    text = String(format.format(values));
    if (this.#recent.size >= MOST_RECENT_TEXTS) this.#recent.clear();
    this.#recent.set(key, text);
    return text;
  }

  #valueOf(param: Params[string] = ''): string | number {
    if (typeof param === 'boolean') return String(param);
    return typeof param === 'number' ? param : this.text(param);
  }

  #fill(pieces: PlainPiece[], params: Params): string {
    let text = '';
    for (const { type, value } of pieces) {
      if (type === PARAMETER && !(value in params)) throw new Error(`A message lacks its parameter ${value}.`);
      text += type === PARAMETER ? this.#valueOf(params[value]) : value;
    }
    return text;
  }

  text(phrase: Phrase): string {
    if (typeof phrase === 'string') return phrase;
    if (isMessage(phrase)) return this.say(phrase.code, phrase.params);
    if (isPhraseList(phrase)) return phrase.items.map((item) => this.text(item)).join(this.text(phrase.separator));
    const text = phrase[this.language] ?? this.#labels.get(phrase);
    if (text !== undefined) return text;
    const nearest = this.#nearest(phrase);
    this.#labels.set(phrase, nearest);
    return nearest;
  }

  #compile(code: MessageCode): Format {
    const { template, language } = this.template(code);
    const format = formatOf(template, language);
    this.#formats.set(code, format);
    return format;
  }

  #nearest(label: Label): string {
    for (const language of this.#order) {
      const [closest] = closestKeys(Object.keys(label), language);
      const own = closest === undefined ? undefined : label[closest];
      if (own !== undefined && closest !== undefined && isWrittenAlike(closest, language)) return own;
      const text = label[ANY_LANGUAGE] ?? this.#translated(label['en'], language) ?? own;
      if (text !== undefined) return text;
    }
    return textIn(label, this.language);
  }

  #translated(english: string | undefined, language: string): string | undefined {
    if (english === undefined) return undefined;
    const keys = closestKeys(Object.keys(this.#translations), language).filter((key) => isWrittenAlike(key, language));
    const tables = keys.map((key) => this.#translations[key]?.labels ?? {});
    return tables.find((labels) => Object.hasOwn(labels, english))?.[english];
  }
}
