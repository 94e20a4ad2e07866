const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Characters that XML forbids even when escaped. */
// eslint-disable-next-line no-control-regex
export const CONTROL_CHARACTERS = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu;

/** A pair of surrogates is safe too, but is rare enough to take the long way. */
// eslint-disable-next-line no-control-regex
const MAY_BE_UNSAFE = /[&<>"\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;

export const withoutControls = (text: string): string =>
  MAY_BE_UNSAFE.test(text) ? text.replace(CONTROL_CHARACTERS, ' ') : text;

/** Makes text safe as the content or a quoted attribute of XML or HTML. */
export function escapeMarkup(text: string): string {
  if (!MAY_BE_UNSAFE.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(CONTROL_CHARACTERS, ' ');
}
