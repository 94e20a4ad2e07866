// What a collection's EAD says of itself. A scheme gives its specification's, and `finding_aids` in the settings overrules it.
import type { z } from 'zod';
import { mapping, text, texts } from '../yaml/shape.ts';

export const findingAidFormat = mapping({
  title: text,
  subtitle: text,
  author: text,
  sponsor: text,
  edition: text,
  publisher: text,
  address: texts,
  date: text,
  rights: text,
  creation: text,
  creation_date: text,
  language: text,
  front_matter: text,
}).partial();

export type FindingAidHeader = z.output<typeof findingAidFormat>;
