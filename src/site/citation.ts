import { showValue, showValues } from '../catalogue/value.ts';
import { ancestorsOf, type PublishedUnit, type View } from '../publish/view.ts';
import { fieldOf } from '../schemes/scheme.ts';
import type { Label, Language } from '../text/label.ts';
import { shorten } from '../text/shorten.ts';

function repositoryOf(unit: PublishedUnit | undefined): string | undefined {
  if (!unit) return undefined;
  const field = unit.level.fields.find(({ role }) => role === 'repository');
  const value = field && unit.values.get(field.key)?.[0];
  return value ? showValue(value) : repositoryOf(unit.parent);
}

export function citationOf({ settings }: View, unit: PublishedUnit): Label {
  const title = shorten(unit.title, 200);
  const collection = ancestorsOf(unit)[0]?.title;
  const date = showValues(unit.values.get(unit.level.date) ?? []);
  const holder = (language: Language): string | undefined => repositoryOf(unit) ?? settings.institution?.[language];
  const reference = fieldOf(unit.level, 'identifier')?.label.zh ?? '典藏號';
  const zh = [
    collection === undefined ? `《${title}》` : `〈${title}〉`,
    date,
    collection && `《${collection}》`,
    holder('zh')?.concat('藏'),
    `${reference}：${unit.identifier}`,
  ];
  const en = [
    collection === undefined ? title : `“${title}”`,
    date,
    collection,
    holder('en'),
    `reference ${unit.identifier}`,
  ];
  return { zh: `${zh.filter(Boolean).join('，')}。`, en: `${en.filter(Boolean).join(', ')}.` };
}
