import { cpSync } from 'node:fs';
import { request } from 'node:http';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { unitsByFile } from '../../src/editor/server/session/catalogue-store.ts';
import { useBrowser } from '../support/browser.ts';
import { openEditor, sessionAt, startEditor } from '../support/editor.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../support/files.ts';
import { git, repository, STAFF, withOrigin } from '../support/git.ts';
import { FILE, general, government, messages, unitsOf } from '../support/units.ts';

const browser = useBrowser();
const NG = 'records/ng/06/45/20/001';

/** Fills one field's rows as a cataloguer would, whatever control each has. */
async function fillRows(rows, field, items) {
  for (const [at, item] of items.entries()) {
    const row = rows.locator('> .value').nth(at);
    if (at > 0 && (await row.count()) === 0)
      await rows
        .locator('> .value')
        .nth(at - 1)
        .locator('> .row-tools [title=再加一筆]')
        .click();
    if (field.type === 'group') {
      for (const part of field.parts)
        if (item[part.key]) await fillRows(row.locator(`[data-part=${part.key}] > .values`), part, item[part.key]);
    } else if (field.type === 'date') {
      const [start, end] = typeof item === 'string' ? item.split('~') : [];
      const boxes =
        typeof item === 'string' ? { 'start gregorian': [start], ...(end && { 'end gregorian': [end] }) } : item;
      for (const [name, [text]] of Object.entries(boxes)) {
        const [side, box] = name.split(' ');
        if (side === 'end' && (await row.locator('.side').count()) < 2) await row.getByText('加上迄日').click();
        const boxesOfSide = row.locator('.side').nth(side === 'end' ? 1 : 0);
        if (['dynasty', 'reign'].includes(box))
          await boxesOfSide
            .locator('select')
            .nth(box === 'reign' ? 1 : 0)
            .selectOption(text);
        else await boxesOfSide.locator(`.${box}`).fill(text);
      }
    } else if ((await row.locator('.levels').count()) > 0) {
      const above = field.terms.find(({ narrower }) => narrower.some(({ term }) => term === item));
      const path = above
        ? [above, above.narrower.find(({ term }) => term === item)].map(({ code, term }) => `${code} ${term}`)
        : item.split('-');
      for (const [depth, step] of path.entries()) await row.locator('select').nth(depth).selectOption(step);
    } else if ((await row.locator('select').count()) > 0) await row.locator('select').selectOption(item);
    else await row.locator('input, textarea').fill(item);
  }
}

/** The worked examples, each after the records above it. */
const EXAMPLES = {
  'national-government': ['06/45/20/001'],
  'chiang-kai-shek': ['07/01/00/017', '07/01/00/017/012', '05/01/0001', '05/01/0001/008'],
  'chiang-ching-kuo': ['05/02/07/003/067', '05/02/07/005/014'],
  'executive-office': ['0/12/10', '0/12/10/102/001'],
  'grand-secretariat': ['001', '002', '002/185042', '002/123101', '002/123101/001'],
};

test("the specifications' worked examples, entered through the forms alone, equal the sample's records", async () => {
  const root = catalogue({});
  const sample = sessionAt(SAMPLE);
  const page = await openEditor(browser, root, undefined, { reducedMotion: 'reduce' });
  const entered = [];
  for (const [slug, paths] of Object.entries(EXAMPLES)) {
    for (const path of ['', ...paths]) {
      const id = `records/${slug}/${path}`.replace(/\/$/, '');
      const { form, values, row } = sample.open({ target: { id } });
      if (path === '') {
        await page.press('紀錄');
        await page.box('著錄格式').selectOption(form.key.split('/')[0]);
        await page.press('新增全宗');
      } else {
        await page.locator(`.tree a[href="#/records/${slug}"]`).click();
        await page.press(`新增${form.label.zh}`);
      }
      for (const [at, number] of (path || slug).split('/').entries()) {
        await page.locator('.step input').nth(at).fill(number);
        await page.settled();
      }
      expect(await page.textContent('[data-identifier]')).toBe(row.identifier);
      for (const field of form.fields)
        if (values[field.key])
          await fillRows(page.locator(`[data-field=${field.key}] > div > .values`), field, values[field.key]);
      await page.keyboard.press('Control+s');
      await page
        .waitForURL((url) => url.hash === `#/${id}`)
        .catch(async () => expect.fail(`${id}: ${await page.locator('.remark, .alert').allTextContents()}`));
      entered.push(id);
    }
  }
  const unitsIn = (from) => {
    const units = [...unitsByFile(readCatalogue(from).catalogue.collections.map(({ top }) => top))];
    return entered.map((id) => {
      const [, { identifier, values, level, position, audience }] = units.find(
        ([file]) => file.replace(/(\/index)?\.yaml$/, '') === id,
      );
      return { identifier, values, level: level.key, position, audience };
    });
  };
  expect(entered).toHaveLength(19);
  expect(unitsIn(root)).toEqual(unitsIn(SAMPLE));
  expect(messages(root)).not.toContain('error');
});

test('fifty items in a row from the keyboard, with names completed and marked', async () => {
  const root = catalogue(government(FILE, { 'authorities/people/x.yaml': 'name: 謝蓮舫\nother_names: Hsieh\n' }));
  const page = await openEditor(browser, root, NG);
  const { keyboard } = page;
  await page.settled();
  await keyboard.press('Control+Enter');
  for (let number = 2; number <= 51; number++) {
    await page.waitForFunction(
      (wanted) => document.querySelector('[data-identifier]')?.textContent === wanted,
      `001064520${String(number).padStart(3, '0')}`,
    );
    await keyboard.insertText(`卷 ${number}`);
    await keyboard.press('Enter');
    await keyboard.insertText('縣長甲乙');
    if (number === 2) {
      for (const key of [
        'Shift+ArrowLeft',
        'Shift+ArrowLeft',
        'Control+m',
        'Tab',
        '1',
        '9',
        '4',
        '6',
        'Enter',
        'Enter',
        'h',
        's',
      ])
        await keyboard.press(key);
      await page.getByRole('option', { name: /謝蓮舫/ }).waitFor();
      for (const key of ['ArrowDown', 'Enter', 'Enter', 'a', ',', 'b', 'Tab']) await keyboard.press(key);
    }
    // On a slow machine the live check of a new record ends between its save and the opening of the next.
    if (number === 3) await page.route('**/api/open', (route) => setTimeout(() => route.continue(), 600), { times: 1 });
    await keyboard.press('Control+Enter');
  }
  await expect.poll(() => Object.keys(contents(root)).length).toBe(54);
  expect(read(root, 'records/ng/06/45/20/002.yaml')).toBe(
    'title: 卷 2\ndescription: 縣長{#甲乙#}\ndate: "1946"\npeople:\n  - 謝蓮舫\n  - a\n  - b\n',
  );
  expect(read(root, 'records/ng/06/45/20/051.yaml')).toBe('title: 卷 51\ndescription: 縣長甲乙\n');
});

test('a record from typing to the pull request', async () => {
  const settings = 'format: 1\ntitle: T\nrepository: { url: https://git.example.org/a/b }\n';
  const root = repository(
    catalogue({ 'staff.yaml': STAFF, 'catalogue.yaml': settings, ...government(`${FILE}notes: 館內備註\n`) }),
  );
  const origin = withOrigin(root);
  const page = await openEditor(browser, root);
  await page.getByRole('searchbox').fill('收回 租地');
  await page.locator('.sidebar .rows a').click();

  await page.locator('[data-field=date]').getByText('中曆').click();
  await page.box('時間 起 年號').selectOption('嘉慶');
  for (const [box, text] of Object.entries({ 年: '10', 月: '5', 日: '11' }))
    await page.box(`時間 起 ${box}`).fill(text);
  await page.box('時間 起 閏').check();
  await expect.poll(() => page.textContent('[data-field=date] .remark')).toContain('沒有閏5月，該年有閏6月');
  await page.box('時間 起 月').fill('6');
  expect(await page.textContent('[data-field=date] output')).toBe('1805/08/05');

  await page.box('卷名').fill('<img src=x>租界');
  await page.press('公開預覽');
  const preview = await page.frameLocator('iframe').locator('main').textContent();
  expect(preview.includes('<img src=x>租界')).toBe(true);
  expect(preview.includes('館內備註')).toBe(false);
  await page.press('表單');

  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    return dialog.dismiss();
  });
  await page.press('待送審');
  await expect.poll(() => page.url()).toContain(NG);
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);

  write(root, { [`${NG}.yaml`]: `${FILE}image_access: 開放\n` });
  await page.keyboard.press('Control+s');
  await page.press('載入新版，保留我的修改');
  await expect.poll(() => page.box('影像使用限制').inputValue()).toBe('開放');
  await page.keyboard.press('Control+s');
  await page.getByText('已儲存 001064520001').waitFor();
  expect(unitsOf(root)['001064520001'].shown).toMatchObject({ title: ['<img src=x>租界'], image_access: ['開放'] });

  // Edited as YAML, the file is saved whole, so the form lists all that the other writer would lose.
  await page.settled();
  await page.press('原始檔');
  const saved = read(root, `${NG}.yaml`);
  await page.locator('textarea.source').fill(`${saved}# 我的註解\n`);
  const theirs = `${saved}audience: staff\n# 別人的註解\n`;
  write(root, { [`${NG}.yaml`]: theirs });
  await page.keyboard.press('Control+s');
  await page.press('載入新版，保留我的修改');
  await expect
    .poll(() => page.locator('.remark.warning').allTextContents())
    .toEqual([expect.stringMatching(/^公開對象.*staff/), expect.stringMatching(/^YAML.*# 別人的註解/)]);
  expect(read(root, `${NG}.yaml`)).toBe(theirs);
  await page.keyboard.press('Control+s');
  await expect.poll(() => read(root, `${NG}.yaml`)).toBe(`${saved}# 我的註解\n`);
  await page.getByText('尚未儲存').waitFor({ state: 'hidden' });

  await page.press('複製');
  await page.getByText('001064520002', { exact: true }).first().waitFor();
  await page.keyboard.press('Control+s');
  await page.press('移動');
  await page.locator('dialog').getByRole('combobox', { name: '卷' }).fill('9');
  await page.locator('dialog').getByText('001064520009').waitFor();
  await page.locator('dialog button.main').click();
  await page.waitForURL(/009$/);
  await page.press('刪除');
  await page.locator('dialog button.grave').click();
  await page.getByText('已刪除').getByRole('button').click();
  await page.getByText('已復原').waitFor();

  await page.getByRole('link', { name: /待送審/ }).click();
  expect(await page.locator('.flagged').textContent()).toMatch(/影像.*001064520001.*新紀錄.*001064520009/);
  await page.getByLabel('用一句話').fill('補時間');
  await page.press('送出審核');
  const branch = (await page.getByRole('link', { name: '開立合併請求' }).getAttribute('href')).match(
    /main\.\.\.(.*)\?/,
  )[1];
  expect(git(origin, 'diff', '--name-status', 'main', branch)).toBe(`M\t${NG}.yaml\nA\trecords/ng/06/45/20/009.yaml`);
});

test('every screen passes axe, in Chinese by day and in English by night on a phone', async () => {
  const root = scratch();
  cpSync(SAMPLE, root, { recursive: true, filter: (path) => !/\.cache|scans/.test(path) });
  write(repository(root), { 'records/qingyu-harbour/new.yaml': 'title: New\ndate: someday\n' });
  const page = await openEditor(browser, root);
  const screens = {
    'records/executive-office/0/12/10/102/999': '.group',
    'vocabularies/grand-secretariat-image-access': 'td',
    authorities: 'td',
    'storeroom/movements/2026-001': '.field',
    'bulk?id=records/qingyu-harbour/3': '.ticks label',
    import: '.drop',
    problems: '.remark',
    pending: '.flagged',
    'reports/file-list': 'form',
  };
  for (const [at, [path, part]] of Object.entries(screens).entries()) {
    if (at % 2 === 1 || at === 0) {
      await page.emulateMedia({ colorScheme: at === 1 ? 'dark' : 'light' });
      await page.setViewportSize({ width: at === 1 ? 375 : 1280, height: 800 });
      if (at > 0) await page.locator('.band button').click();
    }
    await page.go(path);
    await page.waitForSelector(`main ${part}`);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${path}: ${id} ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  }
});

test('in English: a record of any depth, a field kept for the next, an authority and a term', async () => {
  const files = {
    'catalogue.yaml': 'format: 1\ntitle: T\nlanguage: en\n',
    ...general('identifier: MS 1/9\ntitle: Letter\nlevel: item\n'),
  };
  const root = catalogue(files);
  const page = await openEditor(browser, root, 'records/a');
  await page.press('Add: Record beneath');
  await page.box('Title').fill('Diary');
  await page.locator('[data-field=creators] input').fill('Harbour Office');
  await page.locator('[data-field=creators] .pin').click();
  await page.keyboard.press('Control+Enter');
  await page.locator('.facts').getByText('MS 1/11').waitFor();
  await page.box('Title').fill('Map');
  await page.keyboard.press('Control+s');
  await page.waitForURL(/a\/3$/);
  expect(unitsOf(root)['MS 1/11'].shown).toMatchObject({
    title: ['Map'],
    level: ['item'],
    creators: ['Harbour Office'],
  });

  await page.press('Authorities');
  await page.press('Add: Corporate body');
  await page.box('Name').fill('Harbour Office');
  await page.keyboard.press('Control+s');
  await page.press('Delete');
  await page.locator('dialog').getByText('Diary').waitFor();
  await page.press('Cancel');
  expect(read(root, 'authorities/bodies/Harbour-Office.yaml')).toBe('name: Harbour Office\n');

  await page.go('vocabularies/citation-styles');
  await page.press('Add a term');
  await page.box('Term').fill('MHRA');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Delete MHRA' }).waitFor();
  expect(read(root, 'vocabularies/citation-styles.yaml')).toBe('terms:\n  - MHRA\n');
  expect(messages(root)).toBe('');
});

test('a report is previewed and downloaded, within the role', async () => {
  const root = repository(
    catalogue({
      'staff.yaml': STAFF,
      ...government(FILE, { 'records/ng/06/45/20/002.yaml': 'title: 密件\ndescription: 密\naudience: staff\n' }),
    }),
  );
  const page = await openEditor(browser, root, 'reports');
  await page.getByRole('link', { name: /卷名目錄/ }).click();
  await page.press('預覽');
  const shown = () => page.frameLocator('iframe').locator('body').textContent();
  expect(await shown()).toMatch(/租界收回[^]*密件/);
  await page.getByLabel('只含公開').check();
  await page.press('預覽');
  await expect.poll(shown).not.toContain('密件');
  const [download] = await Promise.all([page.waitForEvent('download'), page.press('下載 CSV')]);
  expect(download.suggestedFilename()).toBe('file-list.csv');
  expect(read(await download.path())).toEqual(expect.stringContaining('租界收回'));
  const request = { name: 'holdings', format: 'csv', audience: 'staff', choices: {} };
  await expect(sessionAt(root, 'n').report(request)).rejects.toThrow('may not print');
  expect((await sessionAt(root, 'm').report(request)).records).toBeGreaterThan(0);
});

test('it answers only its own page', async () => {
  const { origin, host, port, hash } = new URL(await startEditor(catalogue(government(FILE))));
  const own = { host, origin, authorization: `Bearer ${hash.slice('#token='.length)}` };
  const status = (headers, method = 'POST', path = '/api/session') =>
    new Promise((resolve, reject) =>
      request(
        { host: '127.0.0.1', port, method, path, headers: JSON.parse(JSON.stringify(headers)), agent: false },
        (response) => resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end(method === 'POST' ? '{}' : undefined),
    );
  const others = [
    { authorization: undefined },
    { authorization: 'Bearer x' },
    { origin: undefined },
    { origin: 'http://localhost:1' },
    { origin: 'null' },
    { host: `example.org:${port}`, origin: `http://example.org:${port}` },
  ];
  expect(await status(own)).toBe(200);
  for (const other of others) expect(await status({ ...own, ...other }), JSON.stringify(other)).toBe(403);
  expect(await status(own, 'GET')).toBe(403);
  expect(await status(own, 'GET', '/../catalogue.yaml')).toBe(404);
  expect(await status(own, 'POST', '/api/constructor')).toBe(404);
});
