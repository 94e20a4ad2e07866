// A `ref` or `ptr` names an element by its `id`. Once every component is placed, it can name that element's unit.
import { hasRecordLinks, replaceRecordLinks, writeRecordLink } from '../../../../core/text/record-links.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import type { PlannedUnit } from '../../planned-unit.ts';
import { descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { SOURCE_LINK } from './inline-content.ts';

export class InternalLinks {
  readonly #byId = new Map<string, PlannedUnit>();

  /** `own` is the component without those beneath it. */
  note(own: XmlElement, plannedUnit: PlannedUnit): void {
    for (const { attributes } of [own, ...descendantsOf(own)]) {
      const id = attributes['id']?.trim();
      if (id && !this.#byId.has(id)) this.#byId.set(id, plannedUnit);
    }
  }

  /** A link that leads nowhere, or to its own page, keeps only its words. */
  #resolved(text: string, from: PlannedUnit): string {
    if (!hasRecordLinks(text)) return text;
    return replaceRecordLinks(text, (link) => {
      if (!link.identifier.startsWith(SOURCE_LINK)) return writeRecordLink(link);
      const target = this.#byId.get(link.identifier.slice(SOURCE_LINK.length));
      if (target && target !== from) return writeRecordLink({ ...link, identifier: target.identifier });
      return link.showsTitle ? '' : link.words;
    });
  }

  resolve(plannedUnits: Iterable<PlannedUnit>): void {
    for (const plannedUnit of plannedUnits) {
      const resolved = (value: Plain): Plain => {
        if (typeof value === 'string') return this.#resolved(value, plannedUnit);
        if (Array.isArray(value)) return value.map(resolved);
        return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, resolved(inner)]));
      };
      for (const [field, claims] of plannedUnit.claims)
        plannedUnit.claims.set(
          field,
          claims.map((claim) => ({ ...claim, value: resolved(claim.value) })),
        );
      for (const [name, texts] of plannedUnit.staffOnly)
        plannedUnit.staffOnly.set(name, new Set([...texts].map((text) => this.#resolved(text, plannedUnit))));
    }
  }
}
