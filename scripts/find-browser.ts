import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** The headless shell opens a page in about half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** `FONDSITE_BROWSER`, or else any Chromium that the machine has. */
export function findBrowser(): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env['FONDSITE_BROWSER'] ?? [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

export function launchBrowser(...args: string[]): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic', ...args] });
}
