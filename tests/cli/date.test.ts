import { expect, test } from 'vitest';
import { launch } from '../support/cli.ts';

test('the date command answers line for line, and fails on a date that never was', async () => {
  const { child, done } = launch(['date']);
  child.stdin.end('乾隆六年二月二十二日\r\n1895-04-17\n乾隆6年閏2月\n');
  expect(await done).toEqual({
    status: 1,
    stdout: '1741-04-07\t清乾隆6年2月22日\n1895-04-17\t清光緒21年3月23日\n\t\n',
    stderr: 'error: line 3: "乾隆6年閏2月" cannot be: 乾隆6年 has no 閏2月; it has no leap month.\n',
  });
});
