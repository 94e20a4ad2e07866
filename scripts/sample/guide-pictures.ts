// Takes the pictures of the cataloguer's guide, in both languages, from a copy of the sample.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { launchBrowser } from '../find-browser.ts';

const STAFF = { zh: '示範館員', en: 'Demonstration' };

async function takePictures(page: Page, language: string): Promise<void> {
  const go = (path: string): Promise<void> =>
    page.evaluate((hash) => {
      location.hash = hash;
    }, `#/${path}`);
  const take = async (name: string, ready: string, part?: string): Promise<void> => {
    await page.waitForSelector(ready);
    await page.waitForTimeout(2000);
    const picture = await (part === undefined ? page : page.locator(part)).screenshot();
    await sharp(picture).png({ palette: true }).toFile(`docs/guide/${name}.${language}.png`);
  };
  await go('new?parent=records/national-government&kind=file');
  await page.fill('[data-field=title] textarea', '示範卷（虛構）');
  await page.fill('[data-field=description] textarea', '虛構的示範紀錄。');
  await page.fill('[data-field=date] input', '19460231');
  await take('form', '.remark.error');
  await page.fill('[data-field=date] input', '19460228');
  await page.keyboard.press('Control+s');
  await page.waitForURL(/002$/);
  await go('records/grand-secretariat/002/123101/001');
  await take('date', '[data-field=date] .year', '[data-field=date]');
  await go('records/chiang-ching-kuo/05/02/07/003/067');
  await page.selectOption('[data-field=image_access] select', '開放');
  await page.keyboard.press('Control+s');
  await page.locator('.tabs button').nth(1).click();
  await page.waitForTimeout(5000);
  await take('preview', 'iframe');
  await go('pending');
  await take('pending', '.flagged');
}

mkdirSync('docs/guide', { recursive: true });
const browser = await launchBrowser();
for (const [language, name] of Object.entries(STAFF)) {
  const root = mkdtempSync(join(tmpdir(), 'fondsite-guide-'));
  cpSync('content', root, { recursive: true });
  writeFileSync(join(root, 'staff.yaml'), `staff:\n  demo: { name: ${name}, role: reviewer }\n`);
  const author = ['-c', 'user.name=demo', '-c', 'user.email=demo@example.org'];
  for (const args of [
    ['init', '-q', '-b', 'main'],
    ['add', '-A'],
    [...author, 'commit', '-qm', 'Start'],
  ])
    execFileSync('git', args, { cwd: root });
  const editor = spawn(process.execPath, ['bin/fondsite.js', 'edit', root, '--port', '0', '--actor', 'demo']);
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
    await page.addInitScript(`localStorage.setItem('language', '${language}')`);
    await page.goto(String((await once(editor.stdout, 'data'))[0]).trim());
    await page.waitForSelector('.band');
    await takePictures(page, language);
  } finally {
    editor.kill();
    rmSync(root, { recursive: true, force: true });
  }
}
await browser.close();
