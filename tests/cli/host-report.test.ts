import { expect, test } from 'vitest';
import { extentOf } from '../../src/commands/build-site/extent.ts';
import { hostReport } from '../../src/cli/host-report.ts';

const times = (count, files) => Array.from({ length: count }, (_, n) => files(n)).flat();
const records = (count) =>
  times(count, (n) =>
    ['index.html', 'ead.xml', 'marcxml.xml', 'dc.xml'].map((name) => ({
      path: `records/a/${n}/${name}`,
      length: 5000,
    })),
  );

test('a host that is too small is named with its limit, and with the switch that makes the site fit', () => {
  expect(hostReport(extentOf(records(6000)))).toBe(
    'The site has 24,000 files, 120 MB. It fits GitHub Pages, GitLab Pages, Cloudflare Pages (paid), S3 and nginx.\n' +
      '  Cloudflare Pages allows 20,000 files. It fits with --no-record-files: 6,000 files, 30 MB.\n',
  );
  const images = times(3, (n) => ({ path: `images/${n}/film.mp4`, length: 5e8 }));
  expect(hostReport(extentOf([...records(10), ...images, { path: 'ead/a.xml', length: 3e7 }]))).toBe(
    'The site has 44 files, 1.53 GB. It fits S3 and nginx.\n' +
      '  GitHub Pages allows 1 GB. It fits with --images-out: 41 files, 31 MB.\n' +
      '  GitLab Pages allows 1 GB. It fits with --images-out: 41 files, 31 MB.\n' +
      '  Cloudflare Pages allows 25 MiB a file (images/0/film.mp4 has 500 MB).\n' +
      '  Cloudflare Pages (paid) allows 25 MiB a file (images/0/film.mp4 has 500 MB).\n',
  );
});

test('GitLab counts folders too', () => {
  expect(hostReport(extentOf(records(45_000)))).toContain(
    'GitLab Pages allows 200,000 files and folders. It fits with --no-record-files: 45,000 files, 225 MB.',
  );
});
