import { textIn, type Label } from '../i18n/label.ts';
import { message, type Message } from '../i18n/message.ts';

/** `3 files`. A language with its own plurals picks by `kind`, the English name in small letters alone. */
export function levelCount(level: Label, count: number): Message {
  const singular = textIn(level, 'en').toLowerCase();
  return message('count.level', {
    count,
    level,
    singular,
    plural: singular.endsWith('s') ? singular : `${singular}s`,
    kind: singular.replace(/[^a-z]/g, ''),
    // A Chinese name of one character, such as 卷, is its own measure word.
    length: textIn(level, 'zh').length,
  });
}
