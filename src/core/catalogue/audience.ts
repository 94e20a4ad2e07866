import { warning, type Fault } from '../problems/problem.ts';
import { nameKey } from '../text/name-key.ts';

export const AUDIENCES = ['public', 'staff'] as const;
export type Audience = (typeof AUDIENCES)[number];

const WORDS: Readonly<Record<Audience, readonly string[]>> = {
  public: ['public', 'external', 'published', 'open', '公開', '開放', '公开', '开放'],
  staff: [
    'staff',
    'internal',
    'private',
    'draft',
    'closed',
    'restricted',
    '館內',
    '館員',
    '內部',
    '不公開',
    '不開放',
    '限閱',
  ],
};

/** Undefined for a word that is not known. */
export function readAudience(written: string): Audience | undefined {
  const word = nameKey(written);
  return AUDIENCES.find((audience) => WORDS[audience].includes(word));
}

export function audienceFault(written: string): Fault | undefined {
  if (readAudience(written)) return undefined;
  return warning('unknown-audience', { written });
}
