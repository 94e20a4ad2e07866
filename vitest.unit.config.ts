// The quick tests, which import only from src/ and so need no compile.
import { defineConfig } from 'vitest/config';
import all from './vitest.config.ts';

const include = [
  'tests/{core,i18n}/*.test.ts',
  'tests/cli/host-report.test.ts',
  'tests/commands/import/{restrictions,restriction-columns}.test.ts',
  'tests/outputs/exchange/{crosswalks,marc}.test.ts',
  'tests/outputs/images/text-formats.test.ts',
  'tests/outputs/search/search-words.test.ts',
];

export default defineConfig({ test: { ...all.test, include } });
