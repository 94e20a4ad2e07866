// A box has one place, and what goes out may go out.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { StoreroomRecord } from '../../core/catalogue/storeroom.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { error, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import type { Scheme } from '../../core/schemes/scheme.ts';
import { certain } from '../../core/text/certain.ts';
import { lazy } from '../../core/text/lazy.ts';
import { shorten } from '../../core/text/shorten.ts';
import { unitKey } from '../../view/addresses.ts';
import type { Container, StoreroomItem } from '../../view/storeroom.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { RecordFinder } from '../content/record-finder.ts';
import { publishRecords } from '../publish.ts';
import { checkParticulars, checkRestrictions, doubleLoanChecker, type Say } from './check-movements.ts';
import { boxKey, codeKey, linkStoreroom, reportOn, entryTextsIn, unitsByBox } from './link-storeroom.ts';

/** The editor checks one record after another against the same units. */
const finders = new WeakMap<Catalogue['collections'], RecordFinder>();

function keyInCollection({ collection, values }: Container): string | undefined {
  const number = firstText(values, 'number');
  return collection && number !== undefined
    ? `${unitKey(collection)} ${boxKey(firstText(values, 'type') ?? '', number)}`
    : undefined;
}

/** Only in a collection whose boxes are being listed, since the rest may not have been surveyed yet. */
function reportUnlistedBoxes(containers: readonly Container[], problems: Problem[]): void {
  const listed = new Set(containers.map(keyInCollection));
  const numbered = containers.filter((one) => one.values.has('collection') && one.values.has('number'));
  for (const top of new Set(numbered.flatMap(({ collection }) => collection ?? []))) {
    const unlisted = [...unitsByBox(top).keys()].filter((key) => !listed.has(`${unitKey(top)} ${key}`));
    const file = top.record ?? numbered.find(({ collection }) => collection === top)?.file ?? '';
    if (unlisted.length > 0)
      reporter(problems, file)(
        warning('unlisted-boxes', { count: unlisted.length, boxes: shorten(unlisted.join(', '), 120) }),
        1,
      );
  }
}

export function checkStoreroom(catalogue: Catalogue, problems: Problem[]): void {
  const { storeroom, collections } = catalogue;
  if (storeroom.length === 0) return;
  const finder =
    finders.get(collections) ??
    new RecordFinder(
      catalogue,
      lazy(() => publishRecords(catalogue, 'staff')),
    );
  finders.set(collections, finder);
  const { containers, movements } = linkStoreroom(catalogue, finder, problems);
  const byFile = new Map(storeroom.map((record) => [record.unit.file, record]));
  const recordOf = ({ file }: Pick<StoreroomItem, 'file'>): StoreroomRecord =>
    certain(byFile.get(file), 'a record for each item');
  const sayOf =
    (item: Pick<StoreroomItem, 'file'>): Say =>
    (key, fault) =>
      reportOn(problems, recordOf(item), key, fault);
  const owners = new Map<string, string>();
  const claim = (
    name: string,
    file: string,
    key: string,
    code: 'duplicate-storeroom-code' | 'box-listed-twice',
  ): void => {
    const other = owners.get(name) ?? file;
    if (other !== file) sayOf({ file })(key, error(code, { file: other }));
    owners.set(name, other);
  };
  for (const { kind, unit } of storeroom)
    claim(`${kind} ${codeKey(unit.identifier)}`, unit.file, 'identifier', 'duplicate-storeroom-code');
  for (const container of containers) {
    const places = new Set(entryTextsIn(recordOf(container), 'location').map(codeKey));
    if (places.size === 0) sayOf(container)('location', warning('box-without-place'));
    if (places.size > 1) sayOf(container)('location', error('box-in-two-places'));
    if (container.values.has('barcode'))
      claim(`barcode ${codeKey(container.barcode)}`, container.file, 'barcode', 'box-listed-twice');
    const key = keyInCollection(container);
    if (key !== undefined) claim(`box ${key}`, container.file, 'number', 'box-listed-twice');
  }
  reportUnlistedBoxes(containers, problems);
  const schemes = lazy(() => new Map([...finder.records().passed].map(([unit, { level }]) => [level, unit.scheme])));
  const schemeOf = ({ level }: PublishedUnit): Scheme => certain(schemes().get(level), 'a scheme for each level');
  const checkDoubleLoan = doubleLoanChecker();
  for (const movement of movements) {
    checkParticulars(movement, recordOf(movement), sayOf(movement));
    checkRestrictions(movement, schemeOf, sayOf(movement));
    checkDoubleLoan(movement, sayOf(movement));
  }
}
