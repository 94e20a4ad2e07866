import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { checkCatalogue } from '../../src/index.ts';
import { fondsite } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, read, SAMPLE, scratch } from '../support/files.ts';
import { repository, STAFF } from '../support/git.ts';
import { general } from '../support/units.ts';

const LOAN = 'out: 2020-03-01\ndue: 2020-03-08\nreader: R-1\n';
const storeroom = (files = {}, others = {}) =>
  catalogue({
    ...general('identifier: A1\ntitle: Ledger\nbox: 1\n', {
      'records/a/2.yaml': 'identifier: A2\ntitle: Map\nbox: 2\n',
      ...others,
    }),
    ...Object.fromEntries(
      Object.entries({
        'locations/S1': 'name: North shelf\n',
        'locations/S2': 'name: South shelf\n',
        'containers/B1': 'collection: A\nnumber: 1\nbarcode: "0001"\nlocation: S1\n',
        'containers/B2': 'collection: A\nnumber: 2\nlocation: S2\n',
        ...files,
      }).map(([name, text]) => [`storeroom/${name}.yaml`, text]),
    ),
  });
const codes = (root) => checkCatalogue(root).map(({ code }) => code);

async function report(root, name, ...args) {
  const out = `${scratch()}/report.csv`;
  const { status, stderr } = await fondsite(['report', name, root, '--out', out, ...args]);
  expect(status, stderr).toBe(0);
  return read(out);
}

test.each([
  [{}, []],
  [{ 'containers/B2': 'collection: A\nnumber: 2\n' }, ['box-without-place']],
  [{ 'containers/B2': 'collection: A\nnumber: 2\nlocation: [S1, S2]\n' }, ['box-in-two-places']],
  [{ 'containers/B3': 'collection: A\nnumber: 02\nlocation: S1\n' }, ['box-listed-twice']],
  [{ 'containers/B3': 'barcode: "0001"\nlocation: S1\n' }, ['box-listed-twice']],
  [{ 'containers/B2': 'collection: A\nnumber: 2\nlocation: S9\n' }, ['unknown-storeroom-code']],
  [{ 'containers/B2': 'location: S1\n' }, ['unlisted-boxes']],
  [{ 'movements/1': `${LOAN}records: A9\n` }, ['unknown-storeroom-record']],
  [{ 'movements/1': `${LOAN}records: A1\nreturned: 2020-02-01\n` }, ['bad-movement-date']],
  [{ 'movements/1': `${LOAN}records: A1\n`, 'movements/2': `${LOAN}containers: "0001"\n` }, ['already-out']],
])('check on %j', (files, expected) => expect(codes(storeroom(files))).toEqual(expected));

test('a reader is a ticket number, and a name is an error', () => {
  const problems = checkCatalogue(storeroom({ 'movements/1': `${LOAN.replace('R-1', '某讀者')}records: A1\n` }));
  expect(problems).toMatchObject([{ severity: 'error', line: 3 }]);
});

test.each([
  ['展覽限制: 限制', 'exhibition', true],
  ['展覽限制: 限制', 'copying', false],
  ['複印限制: 限制', 'copying', true],
  ['瀏覽限制: 開放影像', 'reader', true],
  ['保存狀況: 殘', 'reader', true],
  ['保存狀況: 殘', 'conservation', false],
])('%s and a movement for %s', (line, purpose, isForbidden) => {
  const restrictions = { 瀏覽限制: '開放原件', 展覽限制: '開放', 複印限制: '開放', 保存狀況: '整' };
  const others = Object.entries(restrictions).filter(([key]) => !line.startsWith(key));
  const records = {
    'records/gs/index.yaml': 'scheme: grand-secretariat\n',
    'records/gs/002/000001/001.yaml': `title: 甲\n${others.map((pair) => `${pair.join(': ')}\n`).join('')}${line}\n`,
  };
  const movement = `${LOAN}purpose: ${purpose}\nrecords: 000001-001\n`;
  const isRefused = (text) => codes(storeroom({ 'movements/1': text }, records)).includes('movement-forbidden');
  expect(isRefused(movement)).toBe(isForbidden);
  expect(isRefused(`${movement}approver: 館長\nreason: 特展\n`)).toBe(false);
});

test('only an approver approves', () => {
  const files = { 'staff.yaml': STAFF, 'records/a/2.yaml': 'identifier: A2\ntitle: Map\nbox: 2\naudience: staff\n' };
  const root = repository(storeroom({}, files));
  const changes = {
    reader: ['R-1'],
    containers: ['B2'],
    out: ['2020-03-01'],
    due: ['2020-03-02'],
    approver: ['館員rev'],
    reason: ['Agreed'],
  };
  const save = (login) =>
    sessionAt(root, login).save({ target: { parent: 'storeroom/movements', names: [] }, changes });
  expect(() => save('cat')).toThrow(/may not/);
  expect(save('rev').id).toMatch(/^storeroom\/movements\//);
});

test('moving a box is one edit, which the lists follow', async () => {
  const root = storeroom();
  expect(await report(root, 'box-list')).toMatch(/S1[^\n]*Ledger/);
  sessionAt(root).change('storeroom/containers/B1', { location: ['S2'] });
  expect(await report(root, 'box-list')).toMatch(/S2[^\n]*Ledger/);
  expect(await report(root, 'shelf-list')).toMatch(/South shelf[^\n]*0001/);
});

test('movements are listed as out, overdue, or by period', async () => {
  const root = storeroom({
    'movements/late': `${LOAN}records: A1\n`,
    'movements/back': `${LOAN}records: A1\nreturned: 2020-03-01\n`,
    'movements/lent': 'purpose: exhibition\nout: 2021-05-01\ndue: 2999-01-01\ncontainers: B2\n',
  });
  const listed = async (...args) =>
    (await report(root, 'movements', ...args)).match(/(?<=^")(late|back|lent)/gm).sort();
  expect(await listed('--show', 'out')).toEqual(['late', 'lent']);
  expect(await listed('--show', 'overdue')).toEqual(['late']);
  expect(await listed('--show', 'all', '--until', '2020')).toEqual(['back', 'late']);
  expect(await report(root, 'movements', '--show', 'use')).toMatch(/2020-03","2"[^]*2021-05","0","1"/);
  expect(
    (await fondsite(['report', 'movements', root, '--out', `${scratch()}/a.csv`, '--audience', 'public'])).status,
  ).not.toBe(0);
});

test("AtoM's accessions are imported whole, and again without a change", async () => {
  const root = storeroom();
  const table = `${scratch({
    'accessions.csv':
      'accessionNumber,acquisitionDate,sourceOfAcquisition,acquisitionType,title,receivedExtentUnits,processingStatus,donorEmail\n' +
      '2020/01,2020-01-15,Harbour Office,Transfer,Ledgers,3 boxes,In-Progress,office@example.org\n',
  })}/accessions.csv`;
  const imported = await fondsite(['import', table, '--into', root]);
  expect(imported.status, imported.stderr).toBe(0);
  const text = read(root, 'storeroom/accessions/2020-01.yaml');
  expect(text).toMatch(/identifier: 2020\/01[^]*method: transfer[^]*processing: in progress[^]*office@example.org/);
  await fondsite(['import', table, '--into', root]);
  expect(read(root, 'storeroom/accessions/2020-01.yaml')).toBe(text);
  expect(codes(root)).toEqual([]);
  expect(await report(root, 'accession-register')).toMatch(/2020\/01[^\n]*Harbour Office[^\n]*3 boxes/);
});

test('each box gets a label with its barcode', async () => {
  const out = `${scratch()}/labels.pdf`;
  expect((await fondsite(['report', 'box-labels', SAMPLE, '--out', out, '--user', 'Staff'])).status).toBe(0);
  const { text } = await extractText(new Uint8Array(readFileSync(out)), { mergePages: true });
  expect(text.match(/39999\d{6}/g)).toEqual(Array.from({ length: 12 }, (_, at) => String(39_999_000_001 + at)));
});
