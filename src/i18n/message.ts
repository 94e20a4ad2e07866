// Words before their language is known. All of these are plain data, which a `Translator` puts into words.
import type { IntlMessageFormat } from 'intl-messageformat';
import type { Label } from './label.ts';
import type { messages } from './messages/en.ts';

export type MessageCode = keyof typeof messages;
export type Messages = Readonly<Record<MessageCode, string>>;

/** The keys that the public site uses start with these. */
export const SITE_GROUPS = [
  'list',
  'site',
  'citation',
  'count',
  'tree',
  'viewer',
  'slip',
  'index',
  'holdings',
  'downloads',
  'calendar',
  'browse',
  'search',
  'date',
] as const;
export type SiteMessages = Pick<Messages, Extract<MessageCode, `${(typeof SITE_GROUPS)[number]}.${string}`>>;

export type Params = Readonly<Record<string, Phrase | number | boolean | undefined>>;

export interface Message {
  readonly code: MessageCode;
  readonly params: Params;
}

export interface PhraseList {
  readonly items: readonly Phrase[];
  readonly separator: Phrase;
}

/** A string is the same in every language, as a record's own text is. */
export type Phrase = string | Label | Message | PhraseList;

/** A browser is given messages already parsed, and so needs no parser. */
export type Template = string | ReturnType<IntlMessageFormat['getAst']>;

/** What one file of `messages/` holds. */
export interface Translation {
  readonly messages: Readonly<Partial<Record<MessageCode, Template>>>;
  /** The labels of schemes, by their English. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** By the keys of `languageKey`. */
export type Translations = Readonly<Record<string, Translation>>;

export const NO_PARAMS: Params = {};

export const message = (code: MessageCode, params = NO_PARAMS): Message => ({ code, params });

export const listOf = (items: readonly Phrase[], separator: Phrase = message('list.comma')): PhraseList => ({
  items,
  separator,
});

export const anyOf = (items: readonly Phrase[]): PhraseList => listOf(items, message('list.or'));

export const isMessage = (value: unknown): value is Message =>
  typeof value === 'object' && value !== null && 'params' in value;
export const isPhraseList = (phrase: Exclude<Phrase, string>): phrase is PhraseList => 'items' in phrase;
