import { cpSync } from 'node:fs';
import { showValue } from '../../src/core/catalogue/value.ts';
import { isoSpan } from '../../src/core/dates/archival-date.ts';
import { unitKey } from '../../src/view/addresses.ts';
import { publish } from '../../src/gate/publish.ts';
import { unitsInOrder } from '../../src/view/view.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { build } from '../support/cli.ts';
import { contents, scratch } from '../support/files.ts';

/** All that a catalogue says, and every address of its site that a program may rely on. */
export async function readingOf(stored) {
  const root = scratch();
  cpSync(stored, root, { recursive: true });
  const view = publish(readCatalogue(root).catalogue, 'staff');
  const units = [...unitsInOrder(view.collections), ...view.entries.flatMap(({ record }) => record ?? [])].map(
    (unit) => [
      unit.record ?? unitKey(unit),
      {
        identifier: unit.identifier,
        isWithheld: unit.internal,
        span: unit.span ? isoSpan(unit.span) : null,
        values: Object.fromEntries([...unit.values].map(([key, values]) => [key, values.map(showValue)])),
        staffOnly: Object.fromEntries(unit.staffOnly),
      },
    ],
  );
  const site = Object.keys(contents(await build(root, ['--base-url', 'https://example.org/'])));
  return {
    units: Object.fromEntries(units),
    addresses: site.filter((path) => !/^(assets|search\/.+\/|images|cards|\.fondsite)|tree.*\.json$/.test(path)).sort(),
  };
}
