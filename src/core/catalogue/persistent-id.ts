// ARKs, Handles and DOIs, as archivists write them: `ark:/12345/x9`, `hdl:2027/a.1`, `10.5555/abc`, or a resolver's URL.
import type { z } from 'zod';
import { mapping, shapeCode, text } from '../yaml/shape.ts';

const resolver = text.refine((url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url), shapeCode('shape.resolver'));

export const resolversFormat = mapping({ ark: resolver, handle: resolver, doi: resolver, urn: resolver }).partial();

type Resolvers = z.output<typeof resolversFormat>;
type Kind = keyof Resolvers;

const RESOLVERS: Required<Resolvers> = {
  ark: 'https://n2t.net/',
  handle: 'https://hdl.handle.net/',
  doi: 'https://doi.org/',
  urn: 'https://nbn-resolving.org/',
};

/** The first that fits. A DOI is also a Handle. */
const FORMS: readonly (readonly [Kind, RegExp])[] = [
  ['ark', /^(?:https?:\/\/\S*?\/)?(ark:\/?\w+\/\S+)$/i],
  ['doi', /^(?:doi: ?|(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(10\.\d[\d.]*\/\S+)$/i],
  ['handle', /^(?:(?:hdl|handle): ?|(?:https?:\/\/)?hdl\.handle\.net\/|https?:\/\/\S*?\/handle\/)?(\d[\w.]*\/\S+)$/i],
  ['urn', /^(urn:nbn:\S+)$/i],
];

export interface PersistentId {
  /** `url` is a permanent address of any other kind. */
  readonly kind: Kind | 'url';
  /** Without its resolver. */
  readonly id: string;
  readonly url: string;
}

/** An identifier that is written with a resolver keeps it, unless the catalogue names one. */
export function readPersistentId(written: string, resolvers: Resolvers = {}): PersistentId | undefined {
  const isUrl = /^https?:\/\/\S+$/i.test(written) && URL.canParse(written);
  for (const [kind, form] of FORMS) {
    const id = form.exec(written)?.[1];
    if (id === undefined) continue;
    const start = (resolvers[kind] ?? RESOLVERS[kind]).replace(/(?<![/=])$/, '/');
    const url = start + (isUrl ? id : encodeURI(id).replace(/[?#]/g, encodeURIComponent));
    return { kind, id, url: isUrl && resolvers[kind] === undefined ? written : url };
  }
  return isUrl ? { kind: 'url', id: written, url: written } : undefined;
}
