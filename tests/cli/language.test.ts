import { expect, test } from 'vitest';
import { fondsite } from '../support/cli.ts';
import { catalogue } from '../support/files.ts';
import { general } from '../support/units.ts';

const faulty = (files = {}) => catalogue({ ...general('identifier: A1\ntitle: A\ndate: 19460231\n'), ...files });

test('a problem has the same code and key in either language, and English whatever the locale', async () => {
  const args = ['check', faulty(), '--format', 'json'];
  const runs = await Promise.all([
    fondsite(args, { env: { LANG: 'zh_TW.UTF-8' } }),
    fondsite([...args, '--lang', 'zh']),
  ]);
  const [english, chinese] = runs.map(({ stdout }) => JSON.parse(stdout).problems);
  const same = { line: 3, severity: 'error', code: 'impossible-date', key: 'date' };
  expect(english).toMatchObject([
    {
      ...same,
      field: '時間 (Date(s))',
      cause: 'The date "19460231" cannot be: month 2 of 1946 has 28 days.',
      fix: 'Correct it. A month or day that is not known is written 00.',
    },
  ]);
  expect(chinese).toMatchObject([
    { ...same, field: '時間', cause: '沒有「19460231」這個日期：1946 年 2 月只有 28 天。' },
  ]);
  expect(runs[1].stderr).toBe('已檢查 2 個單元：1 個錯誤，0 個提醒。\n');
});

test.each([
  [['build', '--help'], 0, '用法： fondsite build'],
  [['check', 'nowhere'], 1, '錯誤: 沒有 nowhere 這個資料夾。'],
  [['check', '--frmat'], 2, '沒有這個選項。'],
])('FONDSITE_LANG puts %j in Chinese', async (args, status, words) => {
  const run = await fondsite(args, { env: { FONDSITE_LANG: 'zh_TW' } });
  expect(run.stdout + run.stderr).toContain(words);
  expect(run.status).toBe(status);
});

test("a catalogue's own wording of a problem is printed", async () => {
  const { stdout } = await fondsite([
    'check',
    faulty({ 'messages/en.yaml': 'problem.impossible-date.fix: Ask in room 4.' }),
  ]);
  expect(stdout).toContain('28 days.\n    Ask in room 4.\n');
});
