// A record's scans in the editor: their thumbnails, and adding more.
import { EditorError } from '../editor-error.ts';
import type { EditorSession } from './session/editor-session.ts';
import { fieldOf, type Field } from '../../core/schemes/scheme.ts';
import type { FormValues } from '../protocol.ts';
import { NEVER } from '../../core/catalogue/restrictions/restriction.ts';
import type { ScanClaim } from '../../core/catalogue/scans/claims.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { accessAt } from './rows.ts';
import { addressOf } from '../../core/catalogue/address.ts';
import { applyChanges } from '../../storage/apply-changes.ts';
import { bytesOf, editOf, textOf, versionOf } from './session/files.ts';
import { checkRecords } from './session/check-records.ts';
import { collectionOf, isOfKind } from './session/place.ts';
import { existsSync, rmSync } from 'node:fs';
import { extensionOf, kindOf, rankOf, withoutExtension } from '../../core/catalogue/scans/formats.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { isPatchable } from '../../core/yaml/patch.ts';
import { join, posix } from 'node:path';
import { message } from '../../i18n/message.ts';
import { naturalOrder } from '../../core/text/natural-order.ts';
import { parseBytes } from '../../commands/check/rules.ts';
import { publish } from '../../gate/publish.ts';
import { readValues } from './form/read-values.ts';
import { recordFields } from './form/record-fields.ts';
import { scanNumbers } from '../../core/catalogue/scans/numbers.ts';
import { sourceWith } from './form/write-values.ts';
import { today } from '../../storage/read/clock.ts';
import { unitsInOrder } from '../../view/view.ts';

export interface Upload {
  readonly name: string;
  readonly content: Buffer;
}

export interface RecordScans {
  readonly total: number;
  /** A recording, a PDF and a file that cannot be read have no `thumbnail`, which is a data URL. */
  readonly scans: readonly { readonly name: string; readonly isPublic: boolean; readonly thumbnail?: string }[];
  /** Whether a scan that is added now will be public. Absent if none can be added. */
  readonly addsPublic?: boolean;
}

const MOST_THUMBNAILS = 24;
export const THUMBNAIL_SIDE = 320;

export async function thumbnailUrl({ scansFolder }: EditorSession, master: string): Promise<string | undefined> {
  if (kindOf(master) !== 'image') return undefined;
  const { default: sharp } = await import('sharp');
  const image = sharp(join(scansFolder, master)).autoOrient().resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside' });
  const bytes = await image
    .flatten({ background: '#fff' })
    .jpeg()
    .toBuffer()
    .catch(() => undefined);
  return bytes && `data:image/jpeg;base64,${bytes.toString('base64')}`;
}

/** The field in which a record names its scans. */
function scansField({ level }: Unit): Field | undefined {
  return level.scans
    ? fieldOf(level, level.scans.first.split('.')[0] ?? '')
    : level.fields.find(({ role }) => role === 'link');
}

export async function listScans(session: EditorSession, id: string): Promise<RecordScans> {
  const { store, user } = session;
  const place = store.at(id);
  const field = place.unit && !isOfKind(place) ? scansField(place.unit) : undefined;
  if (!field || user.hidden.includes(field.key)) return { total: 0, scans: [] };
  const { catalogue, unitOf } = checkRecords(store, [place]);
  const unit = unitOf(place);
  const masters = [...new Set((unit && catalogue.claims.get(unit))?.flatMap(({ pages }) => pages))];
  const shown =
    masters.length > 0
      ? unitsInOrder(publish(catalogue, 'public').collections).find(({ record }) => record === place.file)
      : undefined;
  const scans = await Promise.all(
    masters.slice(0, MOST_THUMBNAILS).map(async (master) => ({
      name: posix.basename(master),
      isPublic: shown?.scans?.files.some((file) => file.master === master) ?? false,
      thumbnail: await thumbnailUrl(session, master),
    })),
  );
  const mayAdd = place.hasRecord && user.may('add') && !user.member?.role.locked_fields.includes(field.key);
  const isOpen = (accessAt(place)?.images ?? NEVER) <= today() && !unit?.level.scans?.publicWhen;
  return { total: masters.length, scans, addsPublic: mayAdd ? isOpen : undefined };
}

interface ScanNaming {
  /** Without their extensions, from the collection's folder among the scans. */
  readonly stems: readonly string[];
  readonly changes: (paths: readonly string[]) => FormValues;
}

/** The files get the names by which the record's scheme finds them. */
function namingFor(
  unit: Unit,
  values: FormValues,
  uploads: readonly Upload[],
  claims: readonly ScanClaim[],
): ScanNaming {
  const field = scansField(unit);
  if (!field) throw new EditorError(message('editor.takesNoScans'));
  const rule = unit.level.scans;
  const present = values[field.key] ?? [];
  if (!rule) {
    const stems = uploads.map(({ name }) => `${unit.address || 'index'}/${addressOf(withoutExtension(name))}`);
    return {
      stems,
      changes: (paths) => ({
        [field.key]: [...present, ...paths.map((path) => (field.parts.length > 0 ? { href: [path] } : path))],
      }),
    };
  }
  const [, part] = rule.first.split('.');
  if (part !== undefined) {
    const stems = uploads.map((_, at) => `${unit.address}-${present.length + at + 1}`);
    return { stems, changes: () => ({ [field.key]: [...present, ...stems.map((stem) => ({ [part]: [stem] }))] }) };
  }
  const first = firstText(unit.values, field.key);
  if (first === undefined || addressOf(first) !== first)
    throw new EditorError(message('editor.scanNumberFirst', { field: field.label }));
  const own = claims.filter(({ run, pages }) => run && pages.length > 0);
  const measure = rule.countedWhen?.test(first) === false ? undefined : (rule.last ?? rule.count);
  if (measure === undefined) {
    const count = own.flatMap(({ pages }) => pages).length;
    return {
      stems: uploads.map((_, at) => `${first}-${String(count + at + 1).padStart(3, '0')}`),
      changes: () => ({}),
    };
  }
  const total = own.length + uploads.length;
  const stems = scanNumbers({ first, count: total, digits: rule.digits }).slice(own.length);
  const start = rule.last === undefined ? 1 : Number(/(\d+)\D*$/.exec(first)?.[1]?.slice(-(rule.digits ?? 0)));
  const needed = start + total - 1;
  return {
    stems,
    changes: () => (needed > Number(firstText(unit.values, measure) ?? 0) ? { [measure]: [String(needed)] } : {}),
  };
}

/** Copies the files into the scans folder, in the order of their names, and makes the record name them. */
export function addScans(session: EditorSession, id: string, given: readonly Upload[]): { ticket?: string } {
  session.refresh();
  const { store, scansFolder } = session;
  const place = store.at(id);
  const stray = given.find(({ name }) => rankOf(name) < 0);
  if (stray) throw new EditorError(message('editor.notAScan', { name: stray.name }));
  const { catalogue, unitOf } = isOfKind(place) || !place.hasRecord ? {} : checkRecords(store, [place]);
  const unit = unitOf?.(place);
  const before = unit && bytesOf(store.root, place.file);
  if (!unit || !isPatchable(textOf(before))) throw new EditorError(message('editor.takesNoScans'));
  const set = recordFields(unit.level);
  const uploads = given.toSorted((a, b) => naturalOrder(a.name, b.name));
  const values = readValues(set, parseBytes(before)?.entries ?? []);
  const { stems, changes } = namingFor(unit, values, uploads, catalogue?.claims.get(unit) ?? []);
  const scans = uploads.map(({ name, content }, at) => ({
    content,
    path: `${collectionOf(place)}/${stems[at]}.${extensionOf(name)}`,
  }));
  const taken = scans.find(
    ({ path }, at) => existsSync(join(scansFolder, path)) || stems.indexOf(stems[at] ?? '') !== at,
  );
  if (taken) throw new EditorError(message('editor.scanExists', { path: taken.path }));
  const edit = editOf(place.file, before, sourceWith(textOf(before), set, changes(scans.map(({ path }) => path))));
  const refusal = session.user.refusal([
    edit,
    ...scans.map(({ path }) => ({ file: `scans/${path}`, after: new Uint8Array() })),
  ]);
  if (refusal) throw new EditorError(refusal);
  applyChanges(
    scansFolder,
    scans.map(({ path, content }) => ({ file: path, text: content })),
  );
  try {
    const label = message('editor.undoable.scans', { count: scans.length, identifier: unit.identifier });
    return {
      ticket: session.write([edit], label, {
        scans: scans.map(({ path, content }) => ({ path, version: versionOf(content) ?? '' })),
      }),
    };
  } catch (cause) {
    for (const { path } of scans) rmSync(join(scansFolder, path));
    throw cause;
  } finally {
    session.reload();
  }
}
