import { showValue } from '../../src/core/catalogue/value.ts';
import { formatProblems } from '../../src/core/problems/formats.ts';
import { publish } from '../../src/gate/publish.ts';
import { unitsInOrder } from '../../src/view/view.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';

/** A catalogue's units by identifier, each with its values as a reader sees them. */
export function unitsOf(root, audience = 'staff') {
  const view = publish(readCatalogue(root).catalogue, audience);
  return Object.fromEntries(
    unitsInOrder(view.collections).map((unit) => {
      const shown = Object.fromEntries([...unit.values].map(([key, values]) => [key, values.map(showValue)]));
      return [
        unit.identifier,
        { ...unit, shown, kept: Object.fromEntries(unit.staffOnly), above: unit.parent?.identifier },
      ];
    }),
  );
}

/** The problems as the user reads them. */
export const messages = (root) => formatProblems(readCatalogue(root).problems, 'text');

export const FILE = 'title: 租界收回\ndescription: 收回租地\nlast_page: 3\n';

/** A national-government catalogue with one file, at 06/45/20/001. */
export const government = (record, others = {}) => ({
  'records/ng/index.yaml': 'scheme: national-government\n',
  'records/ng/06/45/20/001.yaml': record,
  ...others,
});

/** An ISAD(G) catalogue with one record, A1. */
export const general = (record, others = {}) => ({
  'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
  'records/a/1.yaml': record,
  ...others,
});
