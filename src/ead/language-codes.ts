import { iso6392 } from 'iso-639-2';

/** Codes of ISO 639-2 that are younger than the closed list in the EAD 2002 schema, or are no single code. */
const TOO_NEW = new Set('ain alt anp cnr frr frs gsw krl nqo qaa-qtz rup srn syc zbl zgh zxx zza'.split(' '));

const CODES = new Map<string, string>();
for (const { name, iso6392B, iso6392T, iso6391 } of iso6392) {
  if (TOO_NEW.has(iso6392B)) continue;
  for (const known of [...name.split('; '), iso6391, iso6392T, iso6392B])
    if (known) CODES.set(known.toLowerCase(), iso6392B);
}

/** The code that EAD accepts for a language's English name or any of its ISO codes. */
export function languageCode(language: string | undefined): string | undefined {
  return language === undefined ? undefined : CODES.get(language.toLowerCase());
}
