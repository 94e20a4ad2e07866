// Links in running text to another unit of the collection: `[the drawings](record:MS-12)`.
// With `#` at its end, a link shows the unit's title in place of its own words.
import { RECORD_LINK } from './inline.ts';

export interface RecordLink {
  readonly words: string;
  readonly identifier: string;
  readonly showsTitle: boolean;
}

/** What a record has for the words of a link that shows a title. */
export const POINTER = '→';
const LINKS = /\[([^\][\n]+)\]\((record:[^\s()<>]+)\)/g;

export const hasRecordLinks = (text: string): boolean => text.includes(`](${RECORD_LINK}`);

export function targetFor(identifier: string, showsTitle: boolean): string {
  const escaped = identifier
    .replace(/[\s<>{}%#]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return RECORD_LINK + escaped + (showsTitle ? '#' : '');
}

export function identifierIn(target: string): string {
  const escaped = target.slice(RECORD_LINK.length).replace(/#$/, '');
  try {
    return decodeURIComponent(escaped);
  } catch {
    // A hand-written code may have a % of its own.
    return escaped;
  }
}

export const writeRecordLink = ({ words, identifier, showsTitle }: RecordLink): string =>
  `[${words.replace(/\[/g, '(').replace(/\]/g, ')').replace(/\n/g, ' ')}](${targetFor(identifier, showsTitle)})`;

export const replaceRecordLinks = (text: string, replace: (link: RecordLink) => string): string =>
  text.replace(LINKS, (_, words: string, target: string) =>
    replace({ words, identifier: identifierIn(target), showsTitle: target.endsWith('#') }),
  );

/** As it read before its links were made. */
export const withoutRecordLinks = (text: string): string =>
  hasRecordLinks(text) ? replaceRecordLinks(text, ({ words, showsTitle }) => (showsTitle ? '' : words)) : text;
