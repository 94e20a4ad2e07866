// The names of the authorities, so that a search for one can offer the preferred form and its page.
import { lifeYears } from '../../../core/catalogue/authorities/register.ts';
import type { IndexEntry } from '../../../view/view.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { FILES, NAME_FILES, nameCharacters, type KnownName } from '../format.ts';
import type { IndexFiles } from './index-files.ts';

/** Gives whether there are any. `classes` are the variant forms of each character. */
export function writeOtherNames(
  entries: readonly IndexEntry[],
  classes: readonly string[],
  files: IndexFiles,
): boolean {
  const forms = new Map(classes.flatMap((all) => [...all].map((form) => [form, all] as const)));
  const known = entries
    .filter(({ record, index }) => record && index !== 'works')
    .flatMap(({ name: preferred, otherNames, folder, life }) =>
      [...new Set([preferred, ...otherNames])].map((name): KnownName => ({
        ...{ name, preferred, folder },
        years: lifeYears(life),
        forms: nameCharacters(name).map((character) => forms.get(character) ?? character),
      })),
    );
  if (known.length === 0) return false;
  // A name is filed under every form of its first character.
  const filed = groupBy(
    known.flatMap((one) => [...new Set([...(one.forms[0] ?? '')].map(FILES.names))].map((file) => ({ file, one }))),
    ({ file }) => file,
  );
  for (let number = 0; number < NAME_FILES; number++) {
    const file = FILES.names(String.fromCodePoint(number));
    files.json(file, filed.get(file)?.map(({ one }) => one) ?? []);
  }
  return true;
}
