// A cataloguer's daily work in a real browser, on a catalogue as an import leaves it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { openEditor, sessionAt } from '../support/editor.ts';
import { catalogue, contents, read, write } from '../support/files.ts';
import { clones, git, repository, STAFF } from '../support/git.ts';
import { jpeg } from '../support/scans.ts';
import { FILE, government, messages, unitsOf } from '../support/units.ts';

const browser = useBrowser();
const SETTINGS = { 'catalogue.yaml': 'format: 1\ntitle: T\nlanguage: en\n' };
const FOLDER = 'records/ng/06/45/20';
const papers = (more) =>
  catalogue({
    ...SETTINGS,
    'records/a/index.yaml': 'identifier: MS 1\ntitle: Papers\n',
    'records/a/1/index.yaml': 'identifier: MS 1/1\ntitle: Letters\n',
    'records/a/1/1.yaml': 'identifier: MS 1/1/1\ntitle: To the harbour office\ncreators: Harbor Office\n',
    'records/a/2/index.yaml': 'identifier: MS 1/2\ntitle: Diaries\n',
    'records/a/2/1.yaml': 'identifier: MS 1/2/1\ntitle: Diary\nrelations: { target: MS 1/1/1 }\n',
    'authorities/bodies/office.yaml': 'name: Harbor Office\n',
    ...more,
  });
const numbered = (more) => catalogue({ ...SETTINGS, ...government(FILE, more) });
const open = (root, id) => openEditor(browser, root, id);
const toast = (page, text) => page.locator('.toast').getByText(text).waitFor();

async function drop(page, selector, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

test('a report needs no git, and its preview follows its options', async () => {
  const page = await open(
    numbered({ [`${FOLDER}/002.yaml`]: 'title: 密件\ndescription: 密\naudience: staff\n' }),
    'reports/file-list',
  );
  await page.press('Preview');
  const shown = () => page.frameLocator('iframe').locator('body').textContent();
  expect(await shown()).toContain('密件');
  await page.locator('.check.wide input').check();
  await expect.poll(shown).toMatch(/^(?![^]*密件)[^]*租界收回/);
});

test("Move takes a parent's typed number, never moves under the old one instead, and Undo follows the record", async () => {
  const root = numbered({ 'records/ng/06/45/21/001.yaml': FILE });
  const page = await open(root, `${FOLDER}/001`);
  await page.press('Move');
  const confirm = page.locator('dialog button.main');
  await page.locator('dialog .steps').waitFor();
  expect(await confirm.isDisabled()).toBe(true);
  await page.box('New parent').first().fill('0010645');
  await page.getByText('whole number').waitFor();
  expect(await confirm.isDisabled()).toBe(true);
  await page
    .box('New parent')
    .first()
    .fill(sessionAt(root).open({ target: { id: 'records/ng/06/45/21' } }).row.identifier);
  await confirm.click();
  await page.waitForURL(/45\/21\/002$/);
  await page.press('Undo');
  await page.waitForURL(/45\/20\/001$/);
  expect(await page.box('Title of file').or(page.locator('[data-field=title] textarea')).first().inputValue()).toBe(
    '租界收回',
  );
});

test('Move offers a new code, and the relations and the old address follow', async () => {
  const root = papers();
  const page = await open(root, 'records/a/1/1');
  await page.press('Move');
  await page.box('New parent').first().fill('MS 1/2');
  await page.press('Use MS 1/2/2');
  await page.locator('dialog strong').getByText('MS 1/2/2').waitFor();
  await page.locator('dialog button.main').click();
  await toast(page, 'it is now MS 1/2/2');
  expect(read(root, 'records/a/2/1.yaml')).toContain('target: MS 1/2/2');
  expect(unitsOf(root)['MS 1/2/2'].movedFrom).toHaveLength(1);
});

test('a corrected name and a changed code carry their dependants along', async () => {
  const root = papers();
  const page = await open(root, 'authorities/bodies/office');
  await page.box('Name').fill('Harbour Office');
  await page.keyboard.press('Control+s');
  await toast(page, 'Others updated to name it anew: 1');
  expect(read(root, 'records/a/1/1.yaml')).toContain('creators: Harbour Office');
  await page.go('records/a/1/1');
  await page.box('Reference code').fill('MS 1/1/7');
  await page.keyboard.press('Control+s');
  await toast(page, 'Saved MS 1/1/7');
  expect(read(root, 'records/a/2/1.yaml')).toContain('target: MS 1/1/7');
  expect(unitsOf(root)['MS 1/1/7'].movedFrom).toHaveLength(1);
  expect(messages(root)).toBe('');
});

test("Add builds no code from a sibling's title, and offers no number that is deleted or too large", async () => {
  const root = papers({
    'records/a/3/index.yaml': 'title: Cases\n',
    'records/a/3/secret-inquiry-1.yaml': 'title: Secret inquiry 1\naudience: staff\n',
    ...government(FILE, { [`${FOLDER}/002.yaml`]: FILE, 'records/ng/06/45/21/999.yaml': FILE }),
  });
  const page = await open(root, 'new?parent=records/a/3');
  await page.box('Title').fill('Open case');
  await page.keyboard.press('Control+s');
  await toast(page, 'Saved');
  expect(Object.keys(unitsOf(root, 'public')).join()).not.toMatch(/secret/i);
  await page.go(`${FOLDER}/002`);
  await page.locator('.facts').getByText('001064520002').waitFor();
  await page.press('Delete');
  await page.locator('dialog button.grave').click();
  await toast(page, 'Deleted');
  await page.go(`new?parent=${FOLDER}`);
  await page.locator('.facts').getByText('001064520003').waitFor();
  await page.go('new?parent=records/ng/06/45/21');
  await page.locator('.facts').getByText('001064521001').waitFor();
});

test('an open form follows the disk, and keeps what was typed', async () => {
  const root = papers();
  const page = await open(root, 'records/a/2/1');
  await page.settled();
  write(root, { 'records/a/2/1.yaml': 'identifier: MS 1/2/1\ntitle: Journal\n' });
  await expect.poll(() => page.box('Title').inputValue()).toBe('Journal');
  await page.locator('h1').getByText('Journal').waitFor();
  await page.box('Title').fill('Log');
  write(root, { 'records/a/2/1.yaml': 'identifier: MS 1/2/1\ntitle: Journal\nextent: 1 volume\n' });
  await page.press('Load it, and keep my changes');
  await page.getByText('has changed on disk').waitFor({ state: 'hidden' });
  await page.keyboard.press('Control+s');
  await toast(page, 'Saved');
  expect(read(root, 'records/a/2/1.yaml')).toBe('identifier: MS 1/2/1\ntitle: Log\nextent: 1 volume\n');
});

test('a stray Ctrl+Enter saves nothing, and Keep is hit while a row above it grows', async () => {
  const root = papers();
  const page = await open(root, 'new?parent=records/a/2');
  await page.box('Title').fill('Second diary');
  await page.locator('[data-field=creators] input').fill('One; Two; Three');
  await page.locator('[data-field=subjects]').hover();
  await page.locator('[data-field=subjects] .pin').click({ delay: 100 });
  expect(await page.getAttribute('[data-field=subjects] .pin', 'aria-pressed')).toBe('true');
  await page.keyboard.press('Control+Enter');
  await page.locator('.facts').getByText('MS 1/2/3').waitFor();
  await page.keyboard.press('Control+Enter');
  await page.getByText('Nothing was typed').waitFor();
  expect(Object.keys(contents(join(root, 'records/a/2')))).toHaveLength(3);
});

test('the level has a list, and an imported range of dates shows whole', async () => {
  const range = 'circa 1921 January 12-1968 December 31';
  const page = await open(papers({ 'records/a/2/1.yaml': `title: Diary\ndate: ${range}\n` }), 'records/a/2/1');
  const box = page.locator('[data-field=date] input').first();
  expect(await box.inputValue()).toBe(range);
  expect(await box.evaluate((input) => input.scrollWidth <= input.clientWidth)).toBe(true);
  await page.locator('[data-field=level] :is(input, select)').click();
  expect((await page.locator('[data-field=level] :is(option, li)').allTextContents()).join()).toMatch(
    /fonds.*series.*item/,
  );
});

test('Pending shows a move as a move and an edit by its words, discards, and warns of errors', async () => {
  const { copies, origin } = clones(papers({ 'staff.yaml': STAFF }), 'rev');
  const [root] = copies;
  const session = sessionAt(root);
  session.move({ id: 'records/a/2/1', parent: 'records/a/1', names: ['5'] });
  session.change('records/a/1/1', { title: ['To the customs office'] });
  write(root, { 'records/a/9.yaml': 'identifier: MS 1/1\ntitle: Odd\n' });
  const page = await open(root, 'pending');
  const edit = page.locator('.change', { hasText: 'customs' });
  await expect.poll(() => edit.locator('del, ins').allTextContents()).toEqual(['harbour', 'customs']);
  expect(await page.locator('.change .tag:first-child').allTextContents()).toEqual(['Changed', 'Moved', 'Added']);
  await edit.getByRole('button', { name: 'Discard' }).click();
  await toast(page, 'discarded');
  expect(read(root, 'records/a/1/1.yaml')).toContain('harbour office');
  await page.locator('form.send input').fill('Rearrange');
  await page.press('Send for review');
  await page.locator('.obstacle').getByText('records/a/9.yaml').first().waitFor();
  expect(git(origin, 'branch')).toBe('* main');
  await page.press('Send with the errors');
  await toast(page, 'Sent');
  expect(git(origin, 'branch').split('\n')).toHaveLength(2);
});

test('a taken number and a conflict are settled in the page', async () => {
  const { copies, merge } = clones(numbered({ 'staff.yaml': STAFF }), 'rev', 'm');
  const sessions = copies.map((root) => sessionAt(root));
  for (const [at, session] of sessions.entries()) {
    session.change(`${FOLDER}/001`, { title: [`甲${at}`], [at === 0 ? 'notes' : 'description']: [`乙${at}`] });
    session.save({ target: { parent: FOLDER, names: [] }, changes: { title: [`丙${at}`], description: ['丁'] } });
  }
  await sessions[0].submit({ message: 'First' });
  merge(sessions[0].pending().branch);
  const page = await open(copies[1], 'pending');
  await page.locator('form.send input').fill('Second');
  await page.press('Send for review');
  await page.press('Renumber mine and go on');
  expect(await page.locator('.conflict').textContent()).toMatch(/Mine甲1.*colleague’s甲0/);
  await page.getByLabel('Another wording').check();
  await page.locator('.conflict textarea').fill('甲01');
  await page.press('Go on with these choices');
  await toast(page, 'Sent');
  const units = unitsOf(copies[1]);
  expect(units['001064520001'].shown).toMatchObject({ title: ['甲01'], notes: ['乙0'], description: ['乙1'] });
  expect(['002', '003'].map((number) => units[`001064520${number}`].title)).toEqual(['丙0', '丙1']);
});

test('a branch is changed in bulk after a preview, and the change is undone', async () => {
  const root = papers();
  const before = contents(join(root, 'records'));
  const page = await open(root, 'records/a/1');
  await page.locator('.heading').getByText('In bulk').click();
  await page.getByText('Records ticked: 1').waitFor();
  await page.press('Withhold');
  await page.press('Preview');
  // The two records, and the authority that only they name.
  await expect.poll(() => page.textContent('.save-bar')).toContain('Records no longer public: 3');
  expect(contents(join(root, 'records'))).toEqual(before);
  await page.press('Make these changes');
  await toast(page, 'Files changed');
  expect(Object.keys(unitsOf(root, 'public'))).toEqual(['MS 1', 'MS 1/2', 'MS 1/2/1']);
  await page.press('Undo');
  await toast(page, 'Undone');
  expect(contents(join(root, 'records'))).toEqual(before);
});

test('authorities are merged', async () => {
  const root = papers({ 'authorities/bodies/port.yaml': 'name: Port Authority\n' });
  const page = await open(root, 'authorities/bodies/office');
  await page.press('Merge into another');
  await page.box('The authority that stays').first().fill('Port');
  await page.getByRole('option').or(page.getByText('Preview')).first().click();
  await page.press('Make these changes');
  await page.waitForURL(/bodies\/port$/);
  expect(existsSync(join(root, 'authorities/bodies/office.yaml'))).toBe(false);
  expect(read(root, 'authorities/bodies/port.yaml')).toMatch(/Harbor Office[^]*moved_from/);
});

test('scans that are dropped onto a record show in its preview', async () => {
  const root = papers();
  const page = await open(root, 'records/a/2/1');
  await page.settled();
  await drop(page, '.record', 'leaf 1.jpg', await jpeg('teal'));
  await page.locator('dialog').getByText('They will be public').waitFor();
  await page.locator('dialog button.main').click();
  await page.locator('.scans img').waitFor();
  await page.press('Public preview');
  const image = page.frameLocator('iframe').locator('main img').first();
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  expect(messages(root)).toBe('');
});

test('a dropped table is shown as the public would see it, and a column is corrected before it is imported', async () => {
  const root = catalogue(SETTINGS);
  const page = await open(root);
  await page.locator('main h1').waitFor();
  await drop(page, 'main', 'list.csv', 'Reference code,Title,Description\nP1,Ledger,Donor is ill\nP2,Map,Torn\n');
  const shown = page.locator('.flagged').first();
  await shown.getByText('Donor is ill').waitFor();
  expect(await page.locator('.column', { hasText: 'Donor is ill' }).count()).toBe(1);
  await page.box('Description').selectOption('staff_only');
  await shown.getByText('Donor is ill').waitFor({ state: 'detached' });
  expect(existsSync(join(root, 'records'))).toBe(false);
  await page.press('Import');
  await toast(page, 'list.csv');
  expect(unitsOf(root)['P1'].kept).toEqual({ Description: ['Donor is ill'] });
  expect(JSON.stringify(unitsOf(root, 'public')['P1'].shown)).not.toContain('Donor');
});

test("a reader's slip fills a movement without their name, and a forbidden one needs an approver's reason", async () => {
  const root = repository(
    papers({ 'staff.yaml': STAFF, 'records/a/2/1.yaml': 'identifier: MS 1/2/1\ntitle: Diary\naudience: staff\n' }),
  );
  const page = await open(root, 'storeroom');
  await page.press('Add: Movement');
  await page
    .getByLabel('Paste a reader')
    .fill("Name: A. Reader\nReader's card: R-1042\n1\tMS 1/1/1\tTo the harbour office\n2\tMS 1/2/1\tDiary\n");
  await page.press('Fill in from the slip');
  await page.getByText('Records found in the slip: 2').waitFor();
  await page.locator('[data-field=due] input').first().fill('2999-01-01');
  await page.keyboard.press('Control+s');
  await page.locator('[data-field=approver] .remark.error').waitFor();
  await page.box('Approver').fill('館員admin');
  await page.box('Reason for the approval').fill('The depositor agreed.');
  await page.keyboard.press('Control+s');
  await toast(page, 'Saved');
  const [text] = Object.values(contents(join(root, 'storeroom/movements')));
  expect(text).toMatch(/reader: R-1042[^]*MS 1\/1\/1[^]*MS 1\/2\/1/);
  expect(text).not.toContain('A. Reader');
});
