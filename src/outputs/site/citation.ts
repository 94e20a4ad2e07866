import { showValue, showValues } from '../../core/catalogue/value.ts';
import { repositoryOf } from '../../view/repository-and-rights.ts';
import { ancestorsOf, type PublishedUnit, type View } from '../../view/view.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import type { Label, Language } from '../../core/text/label.ts';
import { shorten } from '../../core/text/shorten.ts';

/** A unit without a reference code is called up by its box and folder. */
function containersOf({ reference, level, values }: PublishedUnit, language: Language): string {
  const fields = reference === undefined ? level.fields.filter(({ ead }) => ead?.at(-1)?.element === 'container') : [];
  const texts = fields.flatMap(({ key, label, repeatable }) =>
    (values.get(key) ?? []).map((value) => (repeatable ? showValue(value) : `${label[language]} ${showValue(value)}`)),
  );
  return texts.join(language === 'zh' ? '，' : ', ');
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
    containersOf(unit, 'zh'),
    holder('zh')?.concat('藏'),
    unit.reference && `${reference}：${unit.reference}`,
  ];
  const en = [
    collection === undefined ? title : `“${title}”`,
    date,
    collection,
    containersOf(unit, 'en'),
    holder('en'),
    unit.reference && `reference ${unit.reference}`,
  ];
  return { zh: `${zh.filter(Boolean).join('，')}。`, en: `${en.filter(Boolean).join(', ')}.` };
}
