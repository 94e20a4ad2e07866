/** Reads a file of the site. A host may have unpacked it on the way. */
export async function readGzippedJson<Content>(bytes: Uint8Array<ArrayBuffer>): Promise<Content> {
  const packed = new Blob([bytes]).stream();
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return new Response(
    isPacked ? packed.pipeThrough(new DecompressionStream('gzip')) : packed,
  ).json() as Promise<Content>;
}

/** Gives a file by its path in a site, or undefined if the site has none there. */
export type ReadSiteFile = (path: string) => Promise<Uint8Array<ArrayBuffer> | undefined>;

/** For a file that another file of the site names. */
export async function readNamedJson<Content>(read: ReadSiteFile, path: string): Promise<Content> {
  const bytes = await read(path);
  if (!bytes) throw new Error(`The site has no ${path}.`);
  return readGzippedJson(bytes);
}
