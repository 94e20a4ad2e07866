// Each persistent identifier with the page that it should lead to, for loading into EZID, a Handle server or DataCite.
import { csvLine } from '../../core/text/csv-line.ts';
import { unitFolder, urlPath } from '../../view/addresses.ts';
import { persistentIdOf } from '../../view/persistent-ids.ts';
import { unitsInOrder, type View } from '../../view/view.ts';

export function* resolverTable(view: View): Generator<string> {
  const { base_url: base = '/' } = view.settings;
  yield csvLine(['identifier', 'kind', 'target', 'title']);
  for (const unit of unitsInOrder(view.collections)) {
    const found = persistentIdOf(view, unit);
    if (found) yield csvLine([found.id, found.kind, base + urlPath(unitFolder(unit)), unit.title]);
  }
}
