import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** On a new machine Vitest goes by the size of a file, and a long one that starts last leaves a core idle. */
const LONGEST = [
  'cli/package',
  'editor/two-clones',
  'browser/search-proof',
  'browser/accessibility',
  'browser/editor',
  'import/real-finding-aids',
  'build-site/rebuild',
  'build-site/build',
  'build-site/shards',
  'browser/packs',
  'exchange/oai-pmh',
  'browser/search-page',
  'browser/languages',
  'faults/files',
  'gate/sequences',
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): boolean => LONGEST.some((name) => moduleId.includes(name));
    return (await super.sort(files)).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/setup.ts',
    // Generous, since these guard against hangs and measure nothing.
    testTimeout: 480_000,
    hookTimeout: 480_000,
    // One more than a small runner's cores, since a test often waits for a browser or a child process.
    maxWorkers: 3,
    // Each worker loads the source once, as Node does, and keeps it warm from file to file.
    isolate: false,
    experimental: { viteModuleRunner: false, nodeLoader: false },
    sequence: { sequencer: LongestFirst },
    reporters: 'dot',
    expect: { poll: { timeout: 20_000 } },
  },
});
