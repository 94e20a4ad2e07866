import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { reportsOf } from '../../../src/outputs/reports/offers.ts';
import { catalogue } from '../../support/files.ts';
import { FILE, government } from '../../support/units.ts';
import { readPdf, reportsOn } from './printed.ts';

const MEMORIAL =
  'title: 題本\ndescription: 事由\ndocument_type: 題本\nquantity: 1\ncondition: 整\nsignatories: 于成龍\ndate: 1741\n';
const WORDS = ['NOTE', 'PERSON', 'RECORD', 'SERIES', 'SLIP', 'CONTRACT'].map((word) => `SECRET${word}`);

const root = () =>
  catalogue(
    government(`${FILE}notes: SECRETNOTE\ncataloguer: SECRETPERSON\ncatalogued: 2001-09-01\n`, {
      'records/ng/06/45/20/002.yaml': 'title: SECRETRECORD\ndescription: x\naudience: staff\ndate: 1888\n',
      'vocabularies/national-government-classes.yaml': 'terms: [07 SECRETSERIES]\n',
      'records/ng/07/index.yaml': 'audience: staff\n',
      'records/gs/index.yaml': 'scheme: grand-secretariat\n',
      'records/gs/002/900001/001.yaml': `${MEMORIAL}yellow_slip: SECRETSLIP\ncontract: { text: SECRETCONTRACT }\n`,
    }),
  );

async function everything(reports) {
  let text = JSON.stringify(reportsOf(reports.view));
  for (const { name, formats } of reportsOf(reports.view)) {
    for (const format of formats.filter((one) => one !== 'pdf' || reports.view.audience === 'public')) {
      const { bytes } = await reports.make(name, format);
      if (format === 'pdf') text += (await readPdf(bytes)).text;
      else text += String(Buffer.concat(format === 'xlsx' ? Object.values(unzipSync(bytes)) : [bytes]));
    }
  }
  return text;
}

test('no public report, in any format, has what the staff ones have', async () => {
  const forStaff = await everything(reportsOn(root()));
  const forPublic = await everything(reportsOn(root(), 'public'));
  expect([...WORDS, '1888'].filter((word) => forStaff.includes(word))).toEqual([...WORDS, '1888']);
  expect(forPublic).toContain('租界收回');
  expect(forPublic).not.toMatch(/SECRET|1888/);
});

test('a public report cannot be asked about a field for staff', async () => {
  const reports = reportsOn(root(), 'public');
  await expect(reports.make('contract', 'html')).rejects.toThrow('There is no public report "contract" here.');
  await expect(reports.make('proofreading', 'csv', { fields: ['貼黃'] })).rejects.toThrow(
    'There is no field "貼黃" here.',
  );
  await expect(reports.make('proofreading', 'csv', { cataloguer: 'SECRETPERSON' })).rejects.toThrow(
    'does not take --cataloguer',
  );
});
