import { message, type Message } from '../../i18n/message.ts';

/** With the reader's own sign between thousands. */
export const numberPhrase = (number: number): Message => message('site.number', { number });

export function fileSize(bytes: number): Message {
  const isLarge = bytes >= 999_500;
  return message('site.fileSize', { isLarge, size: isLarge ? bytes / 1e6 : Math.max(1, Math.round(bytes / 1000)) });
}
