import { listOf, message, type Phrase } from '../../i18n/message.ts';
import { nearest } from '../text/nearest.ts';

const MOST_CHOICES = 16;

/** Opens a fix with the nearest candidate, or lists the candidates when they are few. */
export function suggest(typed: string, candidates: readonly string[]): Phrase {
  const close = nearest(typed, candidates);
  if (close !== undefined) return message('suggestion.nearest', { close });
  if (candidates.length === 0 || candidates.length > MOST_CHOICES) return '';
  return message('suggestion.choices', { choices: listOf(candidates) });
}
