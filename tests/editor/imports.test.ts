// Imports in which a restriction could be missed, or a record's words lost.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importFiles } from '../../src/index.ts';
import { catalogue, scratch } from '../support/files.ts';
import { general, unitsOf } from '../support/units.ts';

const ATOM =
  'legacyId,parentId,identifier,title,publicationStatus,MARK\n1,,B,Papers,Published,\n2,1,B1,Open,Published,no\n3,1,B2,Shut,Published,yes\n';
const EXPORTED =
  'collection,scheme,revision,parent,identifier,title,MARK\na,isad,,A,B1,Open,no\na,isad,,A,B2,Shut,yes\n';
const PLAIN = 'identifier,title,MARK\nB1,Open,no\nB2,Shut,yes\n';

test.each([
  ['a plain', 'Withheld', PLAIN],
  ["AtoM's", 'Restricted', ATOM],
  ["AtoM's", 'Sealed', ATOM],
  ['an exported', 'Restricted', EXPORTED],
  ['an exported', 'Sealed', EXPORTED],
])('a column added to %s table withholds, headed %s', (_, header, table) => {
  const into = catalogue(general('identifier: A1\ntitle: Letter\n'));
  const folder = scratch({ 't.csv': table.replace('MARK', header), 'map.yaml': 'Sealed: withheld\n' });
  importFiles([join(folder, 't.csv')], { into, map: header === 'Sealed' ? join(folder, 'map.yaml') : undefined });
  const { B1, B2 } = unitsOf(into);
  expect(B1.internal).toBe(false);
  expect(B2.internal).toBe(true);
});

test('a field that a record gives twice loses neither value to an import', () => {
  const into = catalogue(general('identifier: A1\ntitle: First\n題名: Second\n'));
  const table = 'identifier,parent,title\nA1,A,Third\n';
  importFiles([join(scratch({ 'a.csv': table }), 'a.csv')], { into });
  const { title, kept } = unitsOf(into)['A1'];
  expect(title).toBe('Third');
  expect(kept['題名 (other value)'].toSorted()).toEqual(['First', 'Second']);
});
