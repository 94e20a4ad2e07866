import { iso6392 } from 'iso-639-2';
import { isGroup, showValue, type Value } from '../../core/catalogue/value.ts';
import type { PublishedField } from '../../view/view.ts';
import { findTerm } from '../../core/schemes/vocabulary.ts';
import { lazy } from '../../core/text/lazy.ts';

/** Codes of ISO 639-2 that are younger than the closed list in the EAD 2002 schema, or are no single code. */
const TOO_NEW = new Set('ain alt anp cnr frr frs gsw krl nqo qaa-qtz rup srn syc zbl zgh zxx zza'.split(' '));

const CODES = new Map<string, string>();
for (const { name, iso6392B, iso6392T, iso6391 } of iso6392) {
  if (TOO_NEW.has(iso6392B)) continue;
  for (const known of [...name.split('; '), iso6391, iso6392T, iso6392B])
    if (known) CODES.set(known.toLowerCase(), iso6392B);
}

const NAMED_IN = ['en', 'zh-Hant', 'zh-Hans', 'ja', 'ko', 'fr', 'de', 'es', 'pt', 'it', 'nl'];

const codesByOtherName = lazy(() => {
  const common = iso6392.filter(({ iso6391 }) => iso6391 !== undefined);
  const pairs = NAMED_IN.flatMap((tag) => {
    const names = new Intl.DisplayNames(tag, { type: 'language' });
    return common.map(({ iso6391 = '', iso6392B }) => [names.of(iso6391)?.toLowerCase(), iso6392B] as const);
  });
  return new Map(pairs.toReversed());
});

/** The code that EAD accepts for a language's name or any of its ISO codes. */
export function languageCode(language: string | undefined): string | undefined {
  return language === undefined
    ? undefined
    : (CODES.get(language.toLowerCase()) ?? codesByOtherName().get(language.toLowerCase()));
}

/** The code of a field's value: by its term in the field's list, by any of its parts, or by its own name. */
export function languageCodeIn(field: PublishedField, value: Value): string | undefined {
  if (isGroup(value)) {
    const codes = field.parts.flatMap((part) =>
      (value.parts.get(part.key) ?? []).map((one) => languageCodeIn(part, one)),
    );
    return codes.findLast(Boolean);
  }
  const text = showValue(value);
  const term = field.vocabulary && findTerm(field.vocabulary, text);
  return languageCode(term?.code) ?? languageCode(term?.en) ?? languageCode(text);
}
