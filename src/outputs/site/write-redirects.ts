import { caseless } from '../../core/catalogue/address.ts';
import { publicUrl, RECORDS, unitFolder, unitKey, urlPath } from '../../view/addresses.ts';
import type { OutputFolder } from '../../view/output-folder.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import { escapeMarkup } from '../../core/text/escape.ts';

function redirect(unit: PublishedUnit, { settings }: View): string {
  const href = escapeMarkup(`../../../${urlPath(unitFolder(unit))}`);
  const canonical = escapeMarkup(publicUrl(settings.base_url, unitFolder(unit)) ?? '') || href;
  const title = escapeMarkup(unit.title);
  return (
    `<!doctype html><html lang="${settings.language}"><meta charset="utf-8"><title>${title}</title>` +
    `<meta name="robots" content="noindex"><link rel="canonical" href="${canonical}">` +
    `<meta http-equiv="refresh" content="0;url=${href}"><a href="${href}">${title}</a></html>`
  );
}

/** A page at each address that a moved unit has left, unless another unit has taken it. */
export function writeRedirects(view: View, units: readonly PublishedUnit[], folder: OutputFolder): void {
  const moved = units.filter(({ movedFrom }) => movedFrom.length > 0);
  if (moved.length === 0) return;
  const taken = new Set(units.map((unit) => caseless(unitKey(unit))));
  for (const unit of moved) {
    for (const place of unit.movedFrom.filter((one) => !taken.has(caseless(one)))) {
      taken.add(caseless(place));
      folder.write(`${RECORDS}${place}/index.html`, redirect(unit, view));
    }
  }
}
