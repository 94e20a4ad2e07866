import { expect, onTestFinished } from 'vitest';
import { ACTIONS } from '../../src/editor/server/actions.ts';
import { EditorSession } from '../../src/editor/server/session/editor-session.ts';
import { launch } from './cli.ts';

/** Runs `fondsite edit` until the test ends, and gives its address. */
export async function startEditor(root, ...args) {
  const { child, output, done } = launch(['edit', root, '--port', '0', ...args]);
  onTestFinished(() => {
    child.kill();
    return done;
  });
  await expect.poll(() => output.stdout || (child.exitCode !== null && output.stderr)).toMatch(/^http.*\n/);
  return output.stdout.trim();
}

/** The server's actions, called as the page calls them. */
export function sessionAt(root, actor) {
  const around = { session: new EditorSession(root, { actor }), assets: '' };
  const session = Object.fromEntries(
    Object.entries(ACTIONS).map(([name, run]) => [name, (request = {}) => run(request, around)]),
  );
  session.change = (id, changes) =>
    session.save({ target: { id }, version: session.open({ target: { id } }).version, changes });
  return session;
}

export async function openEditor(browser, root, id, options) {
  const page = await browser.open(await startEditor(root), options);
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (cause) => expect.soft(cause).toBeUndefined());
  page.box = (name) => page.getByLabel(name, { exact: true });
  page.press = (name) =>
    page
      .getByRole('button', { name, exact: true })
      .or(page.getByRole('link', { name, exact: true }))
      .first()
      .click();
  page.settled = () => page.waitForSelector('.record[aria-busy=false], .record:not([aria-busy])');
  page.go = (path) =>
    page.evaluate((hash) => {
      location.hash = hash;
    }, `#/${path}`);
  await page.waitForSelector('.band');
  if (id) await page.go(id);
  return page;
}
