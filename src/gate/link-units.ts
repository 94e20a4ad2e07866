// Follows the identifiers that records give for other records. A public record never names one that is withheld.
import type { Catalogue } from '../core/catalogue/catalogue.ts';
import type { Unit } from '../core/catalogue/unit.ts';
import { isGroup, showValue, showValues, type Value } from '../core/catalogue/value.ts';
import { eachAccess } from './access.ts';
import { lazy } from '../core/text/lazy.ts';
import { codedIn, looseCodesOf, looseForms, unitFinder, type Coded } from './unit-codes.ts';
import type { DraftUnit, PublishedField, PublishedLevel, PublishedUnit } from '../view/view.ts';

const namesUnits = (field: PublishedField): boolean => field.role === 'unit' || field.parts.some(namesUnits);

export class UnitLinker {
  readonly #named: (written: string, slug: string) => Coded[];
  readonly #hinted: () => ReadonlySet<string>;
  readonly #imagesClosed: () => ReadonlySet<DraftUnit | undefined>;
  readonly #published: ReadonlyMap<Unit, DraftUnit>;
  readonly #forStaff: boolean;
  readonly #naming = new Map<PublishedLevel, readonly PublishedField[]>();

  constructor(
    { collections, today }: Pick<Catalogue, 'collections' | 'today'>,
    published: ReadonlyMap<Unit, DraftUnit>,
    forStaff: boolean,
  ) {
    this.#published = published;
    this.#forStaff = forStaff;
    const all = lazy(() => collections.flatMap(({ slug, top }) => codedIn(slug, top)));
    this.#named = unitFinder(all);
    this.#hinted = lazy(() => looseCodesOf(all().filter(({ unit }) => published.get(unit)?.internal !== false)));
    this.#imagesClosed = lazy(() => {
      const closed = new Set<DraftUnit | undefined>();
      eachAccess(collections, (unit, { images }) => {
        if (images > today) closed.add(published.get(unit));
      });
      return closed;
    });
  }

  /** The public gets no address of a restricted image, and the staff view says so. */
  #markClosedLinks(unit: DraftUnit): void {
    for (const { key, role } of unit.level.fields) {
      const own = role === 'link' ? unit.values.get(key) : undefined;
      if (!own || !this.#imagesClosed().has(unit)) continue;
      const marked = own.map((value) => (isGroup(value) ? { ...value, internal: [...value.parts.keys()] } : value));
      unit.values = new Map(unit.values).set(key, marked);
    }
  }

  link(unit: DraftUnit): void {
    if (this.#forStaff) this.#markClosedLinks(unit);
    const naming = this.#naming.get(unit.level) ?? unit.level.fields.filter(namesUnits);
    this.#naming.set(unit.level, naming);
    const fields = naming.filter((field) => unit.values.has(field.key));
    if (fields.length === 0) return;
    const targets = new Map<string, PublishedUnit>();
    const withheldCodes: string[] = [];
    const isWithheld = (value: Value): boolean => {
      const named = this.#named(showValue(value), unit.collection).map((one) => this.#published.get(one.unit));
      const [only] = named;
      if (only && named.length === 1) targets.set(showValue(value), only);
      if (named.length === 0) return looseForms(showValue(value)).some((form) => this.#hinted().has(form));
      return named.every((one) => !one || one.internal);
    };
    const scrubbed = (field: PublishedField, value: Value): Value[] => {
      if (!isGroup(value)) {
        if (!isWithheld(value)) return [value];
        withheldCodes.push(showValue(value));
        return this.#forStaff ? [value] : [];
      }
      const key = field.parts.find(({ role }) => role === 'unit')?.key ?? '';
      const named = value.parts.get(key) ?? [];
      const open = named.filter((one) => !isWithheld(one));
      const kind = field.parts[0]?.key === key ? '' : showValues(value.parts.get(field.parts[0]?.key ?? '') ?? []);
      for (const target of named.flatMap((one) => (targets.get(showValue(one)) as DraftUnit | undefined) ?? []))
        if (target !== unit && (this.#forStaff || !field.internal))
          target.inbound = [...target.inbound, { field, kind, unit }];
      if (open.length === named.length) return [value];
      if (this.#forStaff) return [{ ...value, internal: [...(value.internal ?? []), key] }];
      return open.length === 0 ? [] : [{ ...value, parts: new Map(value.parts).set(key, open) }];
    };
    const values = new Map(unit.values);
    for (const field of fields) {
      const kept = (values.get(field.key) ?? []).flatMap((value) => scrubbed(field, value));
      if (kept.length > 0) values.set(field.key, kept);
      else values.delete(field.key);
    }
    unit.values = values;
    unit.targets = targets;
    if (this.#forStaff && !unit.internal && withheldCodes.length > 0) unit.withheldCodes = withheldCodes;
  }
}
