import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORE = ['text', 'dates', 'problems', 'yaml', 'schemes', 'staff', 'catalogue', 'publish'];
const OUTPUTS = ['site', 'search', 'exchange', 'images', 'reports'];
/** Data flows one way. A folder imports only from the stages before its own. */
const STAGES = [
  ...CORE.map((folder) => [folder]),
  OUTPUTS,
  ['read'],
  ['history'],
  ['storage'],
  ['review', 'init', 'build'],
  ['import', 'serve'],
  ['editor'],
  ['cli'],
];

const unplaced = readdirSync(new URL('src', import.meta.url)).filter(
  (name) => !name.includes('.') && !STAGES.flat().includes(name),
);
if (unplaced.length > 0) throw new Error(`Give src/${unplaced[0]} a stage in eslint.config.js.`);

/** From a file `depth` folders below one of `src/`. */
const from = (depth, paths, message) => ({ regex: `^(\\.\\./){${depth + 1}}(${paths.join('|')})`, message });

function flowRules(folder, stage) {
  const later = STAGES.slice(stage)
    .flat()
    .filter((other) => other !== folder);
  return [0, 1, 2, 3].map((depth) => {
    const patterns = [];
    if (later.length > 0)
      patterns.push(
        from(
          depth,
          later.map((other) => `${other}/`),
          'It comes no earlier in the flow.',
        ),
      );
    if (CORE.includes(folder))
      patterns.push({ regex: '^(node:)?(fs|child_process)', message: 'The core does not touch the disk.' });
    if (OUTPUTS.includes(folder))
      patterns.push(
        from(
          depth,
          ['catalogue/(unit|catalogue|assemble)', 'publish/(publish|access)'],
          'An output reads only the published view.',
        ),
      );
    return {
      files: [`src/${folder}/${'*/'.repeat(depth)}*.{ts,tsx,astro}`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  });
}

export default defineConfig(
  globalIgnores(['lib', 'dist', 'dist-staff', '.astro']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  STAGES.flatMap((folders, stage) => folders.flatMap((folder) => flowRules(folder, stage))),
);
