// A theme's props are copies, which lead nowhere but to what a page's key covers.
import { showValue } from '../../../core/catalogue/value.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { rememberedWeakly } from '../../../core/text/remembered.ts';
import type { Phrase } from '../../../i18n/message.ts';
import { publicUrl, unitKey } from '../../../view/addresses.ts';
import type { MenuLink } from '../../../view/content.ts';
import { permanentUrl } from '../../../view/persistent-ids.ts';
import { positionsOf } from '../../../view/positions.ts';
import { thumbnailOf } from '../../../view/published-images.ts';
import { ancestorsOf, countBeneath, unitsInOrder, type PublishedUnit, type View } from '../../../view/view.ts';
import { labelledLinks, linkToUnit } from '../links.ts';
import { pictureUrl } from '../reader.ts';
import type { PageRequest } from '../request.ts';
import { datesOf, summaryOf } from '../summary.ts';
import type { CatalogueProps, FrameProps, Link, RecordField, RecordProps, Translated } from './props.ts';

export const unitsByKey = rememberedWeakly(
  (view: View) => new Map(unitsInOrder(view.collections).map((unit) => [unitKey(unit), unit])),
);
const unitsByReference = rememberedWeakly((view: View) =>
  groupBy([...unitsByKey(view).values()], ({ reference }) => reference),
);

function translated({ wording }: View, phrase: Phrase): Translated {
  const text = wording.first.text(phrase);
  // So that `{site.title}` prints as one would expect.
  return Object.defineProperty({ text, translations: { ...wording.label(phrase) } }, 'toString', { value: () => text });
}

export function recordProps(request: PageRequest, unit: PublishedUnit): RecordProps {
  const { view, publishedImages } = request;
  const brief = (one: PublishedUnit): RecordProps['ancestors'][number] => ({
    key: unitKey(one),
    href: linkToUnit(request, one),
    title: one.title,
    reference: one.reference,
  });
  const fields = unit.level.fields
    .filter(({ key, role }) => unit.values.has(key) && role !== 'tagging')
    .map(({ key, label }): RecordField => ({
      key,
      label: translated(view, label),
      values: unit.values.get(key)?.map(showValue) ?? [],
    }));
  const picture = thumbnailOf(publishedImages, unit);
  const size = picture && (picture.sizes[1] ?? picture.sizes[0]);
  const [position] = positionsOf(unit);
  return {
    ...brief(unit),
    level: { key: unit.level.key, label: translated(view, unit.level.label) },
    dates: datesOf(unit),
    summary: summaryOf(unit, 300),
    fields: Object.fromEntries(fields.map((field) => [field.key, field])),
    image: picture && size && { src: pictureUrl(request, picture, size), width: size[0], height: size[1] },
    permanentUrl: permanentUrl(view, unit),
    coordinates: position && { latitude: position[0], longitude: position[1] },
    recordsBeneath: countBeneath(unit),
    ancestors: ancestorsOf(unit).map(brief),
  };
}

export function frameProps(request: PageRequest): FrameProps {
  const { view, root, path, assets, identity } = request;
  const { title, institution, description, base_url: baseUrl } = view.settings;
  const links = (written: readonly MenuLink[]): Link[] =>
    labelledLinks(request, written).map((link) => ({ ...link, label: translated(view, link.label) }));
  const logo = identity?.logo;
  const site = {
    title: translated(view, title),
    institution: institution && translated(view, institution),
    description: description && translated(view, description),
    languages: [...view.wording.languages],
    audience: view.audience,
    root,
    logo: logo && { src: root + assets + logo.file, width: logo.width, height: logo.height },
    menu: links(view.frame.menu),
    footerLinks: links(view.frame.footerLinks),
  };
  return { site, page: { path, url: publicUrl(baseUrl, path) } };
}

export function catalogueProps(request: PageRequest): CatalogueProps {
  const { view } = request;
  const all = (units: readonly PublishedUnit[]): RecordProps[] => units.map((unit) => recordProps(request, unit));
  const named = (id: string): PublishedUnit[] => {
    const unit = unitsByKey(view).get(id) ?? unitsByReference(view).get(id)?.[0];
    return unit ? [unit] : [];
  };
  return {
    get collections() {
      return all(view.collections);
    },
    records: (key) => all(unitsInOrder(key === undefined ? view.collections : named(key))),
    children: (key) => all(named(key).flatMap(({ children }) => children)),
    find: (id) => all(named(id))[0],
  };
}
