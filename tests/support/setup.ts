import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), 'fondsite-tests-'));
  process.env.FONDSITE_SCRATCH = scratch;
  process.env.FONDSITE_CACHE = join(scratch, 'cache');
  // Two builds that a test compares may fall on either side of midnight.
  process.env.SOURCE_DATE_EPOCH = '1700000000';
  // Node 20 spends a third of a second on extra certificates at every start, and only the package's test goes online.
  process.env.FONDSITE_REGISTRY_CERTS = process.env.NODE_EXTRA_CA_CERTS ?? '';
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => {
    rmSync(scratch, { recursive: true, force: true });
    if (!process.env.FONDSITE_REFERENCE) {
      console.warn(
        'Skipped: the tests that need the official schemas and sample tables. FONDSITE_REFERENCE names their folder.',
      );
    }
  };
}
