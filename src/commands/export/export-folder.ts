// Updates a folder that is exported to again, so that no file of an earlier export holds what is now withheld.
// A manifest in the folder says which files those are, so that nobody's own file is ever touched.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, parse, relative, sep } from 'node:path';
import { z } from 'zod';
import { AUDIENCES } from '../../core/catalogue/audience.ts';
import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { warning, type Fault } from '../../core/problems/problem.ts';
import { digestOf } from '../../view/digest.ts';
import { FORMATS } from '../../view/downloads.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type View } from '../../view/view.ts';
import { remembered } from '../../core/text/remembered.ts';
import { authorityFiles, collectionExportFiles, EXPORT_FORMATS, type ExportFile } from './export-files.ts';
import { checksumOfSiteFile } from '../../storage/site/read-back.ts';

const MANIFEST = '.fondsite-exports.json';

const entryFormat = z.object({
  file: z.string().refine((path) => !/(^|\/)\.{0,2}(\/|$)|[\\\0]/.test(path)),
  format: z.enum(EXPORT_FORMATS),
  audience: z.enum(AUDIENCES),
  baseUrl: z.string().optional(),
  /** Tells the files of two catalogues that share a folder apart. */
  catalogue: z.string(),
  collections: z.array(z.string()),
  /** Of the records as they were exported, and of the file as it was written. */
  digest: z.string(),
  checksum: z.string(),
});
type ManifestEntry = z.output<typeof entryFormat>;

export interface Leftover {
  readonly file: string;
  readonly fault: Fault;
}

const STAFF_FILE = warning('stale-staff-export');
const EDITED = warning('edited-export');
const UNLISTED = warning('possible-export');

const withBaseUrl = (view: View, baseUrl: string | undefined): View => ({
  ...view,
  settings: { ...view.settings, base_url: baseUrl },
});

export class ExportFolder {
  readonly #out: string;
  readonly #context: ExportContext;
  /** Of all the catalogue's collections, the withheld too. */
  readonly #slugs: readonly string[];
  readonly #catalogue: string;
  readonly #entries: Map<string, ManifestEntry>;
  readonly #digestOf: (tops: ExportFile['tops']) => string;
  readonly #contextAt: (baseUrl: string | undefined) => ExportContext;

  constructor(out: string, context: ExportContext, slugs: readonly string[]) {
    this.#out = out;
    this.#context = context;
    this.#slugs = slugs;
    this.#catalogue = digestOf(context.view.settings.title);
    this.#entries = new Map(this.#readManifest().map((entry) => [entry.file, entry]));
    const digests = digestsOf(withBaseUrl(context.view, undefined));
    this.#digestOf = (tops) => digestOf(unitsInOrder(tops).map((unit) => digests.unit(unit) + digests.relations(unit)));
    this.#contextAt = remembered((baseUrl) => ({ ...context, view: withBaseUrl(context.view, baseUrl) }));
  }

  #readManifest(): ManifestEntry[] {
    try {
      const entries = z.array(entryFormat).parse(JSON.parse(readFileSync(join(this.#out, MANIFEST), 'utf8')));
      return entries.filter(({ file }) => statSync(join(this.#out, file), { throwIfNoEntry: false })?.isFile());
    } catch {
      return [];
    }
  }

  #nameOf(file: string): string {
    return relative(this.#out, file).replaceAll(sep, '/');
  }

  readonly #authorityFiles = remembered(
    (context: ExportContext) => new Map(authorityFiles(context, this.#out).map((one) => [this.#nameOf(one.file), one])),
  );

  /** What the export that wrote this file would write now, if anything. */
  #renewed({ file, format, baseUrl, collections }: ManifestEntry): ExportFile | undefined {
    const context = this.#contextAt(baseUrl);
    if (format === 'eac') return this.#authorityFiles(context).get(file);
    const [first, ...rest] = context.view.collections.filter(({ collection }) => collections.includes(collection));
    return first && collectionExportFiles(context, format, this.#out, [first, ...rest])[0];
  }

  #isOwn({ catalogue, collections }: ManifestEntry): boolean {
    return catalogue === this.#catalogue || collections.some((slug) => this.#slugs.includes(slug));
  }

  /** For a folder without a manifest. Only EAD says in so many words that it is a public export of Fondsite's. */
  #unlisted(): { file: string; isExport: boolean }[] {
    const shown = new Set(this.#context.view.collections.map(({ collection }) => collection));
    const withheld = new Set(this.#slugs.filter((slug) => !shown.has(slug)));
    const endings = Object.values(FORMATS).map(({ extension }) => `.${extension}`);
    return (existsSync(this.#out) ? readdirSync(this.#out, { withFileTypes: true }) : [])
      .filter((entry) => entry.isFile() && !this.#entries.has(entry.name))
      .filter(({ name }) => withheld.has(parse(name).name) && endings.includes(parse(name).ext))
      .map(({ name }) => {
        const file = join(this.#out, name);
        const text = name.endsWith('.xml') ? readFileSync(file) : Buffer.alloc(0);
        return { file, isExport: text.includes('altrender="fondsite:') && !text.includes('audience="internal"') };
      });
  }

  /** What becomes of the earlier files that this export does not replace. */
  plan(replaced: readonly ExportFile[]): { renewed: ExportFile[]; removed: string[]; left: Leftover[] } {
    const plan = { renewed: [] as ExportFile[], removed: [] as string[], left: [] as Leftover[] };
    // The staff view cannot tell what the public may see.
    if (this.#context.view.audience === 'staff') return plan;
    const names = new Set(replaced.map(({ file }) => this.#nameOf(file)));
    for (const entry of this.#entries.values()) {
      if (names.has(entry.file) || !this.#isOwn(entry)) continue;
      const file = join(this.#out, entry.file);
      const renewed = this.#renewed(entry);
      if (renewed && entry.audience === 'staff') plan.left.push({ file, fault: STAFF_FILE });
      else if (renewed && this.#digestOf(renewed.tops) === entry.digest) continue;
      else if (checksumOfSiteFile(file) !== entry.checksum) plan.left.push({ file, fault: EDITED });
      else if (renewed) plan.renewed.push(renewed);
      else plan.removed.push(file);
    }
    for (const { file, isExport } of this.#unlisted()) {
      if (isExport) plan.removed.push(file);
      else plan.left.push({ file, fault: UNLISTED });
    }
    return plan;
  }

  /** To be called once `written` are in place. */
  finish(written: readonly ExportFile[], removed: readonly string[]): void {
    for (const file of removed) {
      rmSync(file, { force: true });
      this.#entries.delete(this.#nameOf(file));
    }
    for (const { file, format, context, tops } of written.filter((one) => statSync(one.file).isFile()))
      this.#entries.set(this.#nameOf(file), {
        file: this.#nameOf(file),
        format,
        audience: context.view.audience,
        baseUrl: context.view.settings.base_url,
        catalogue: this.#catalogue,
        collections: format === 'eac' ? [] : tops.map(({ collection }) => collection),
        digest: this.#digestOf(tops),
        checksum: checksumOfSiteFile(file) ?? '',
      });
    const entries = [...this.#entries.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
    if (entries.length > 0) writeFileSync(join(this.#out, MANIFEST), `${JSON.stringify(entries, undefined, 2)}\n`);
    else if (existsSync(this.#out)) rmSync(join(this.#out, MANIFEST), { force: true });
  }
}
