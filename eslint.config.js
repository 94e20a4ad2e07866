import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows one way: each of these imports only from those before it. */
const TIERS = ['i18n', 'core', 'view', 'gate', 'outputs', 'storage', 'commands', 'library', 'editor', 'cli'];
const CORE = ['text', 'dates', 'problems', 'yaml', 'schemes', 'staff', 'catalogue'];

const foldersIn = (path) => readdirSync(new URL(path, import.meta.url)).filter((name) => !name.includes('.'));
const unplaced = [...foldersIn('src'), ...foldersIn('src/core')].find((name) => ![...TIERS, ...CORE].includes(name));
if (unplaced) throw new Error(`Give the folder ${unplaced} its place in eslint.config.js.`);

const after = (list, name) => list.slice(list.indexOf(name) + 1);
const refuse = (paths, message) => ({ regex: `^(\\.\\./)+(${paths.join('|')})(/|\\.ts$)`, message });
const laterThan = (tier, others = []) => refuse([...after(TIERS, tier), ...others], 'It comes no earlier in the flow.');
const importsOf = (folder, ...patterns) => ({
  files: [`src/${folder}/**/*.{ts,tsx,astro}`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const OUTPUTS = foldersIn('src/outputs');
const NO_DISK = { regex: '^(node:)?(fs|child_process)', message: 'This tier does not touch the disk.' };
const ONLY_THE_VIEW = refuse(['gate', 'core/catalogue/(unit|catalogue|assemble)'], 'An output reads only the view.');
const IMPORT_RULES = [
  ...CORE.map((name) => importsOf(`core/${name}`, laterThan('core', after(CORE, name)), NO_DISK)),
  ...['i18n', 'view', 'gate'].map((tier) => importsOf(tier, laterThan(tier), NO_DISK)),
  ...OUTPUTS.map((name) => importsOf(`outputs/${name}`, laterThan('outputs', OUTPUTS), ONLY_THE_VIEW)),
  ...['storage', 'commands', 'library', 'editor'].map((tier) => importsOf(tier, laterThan(tier))),
];

/** One statement does one thing. */
const COMPRESSED_SYNTAX = {
  SequenceExpression: 'Write a statement for each step.',
  'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))':
    'Declare each by itself.',
  'AssignmentExpression[left.type=ArrayPattern] > ArrayExpression.right': 'Assign each by itself.',
  ':not(ExpressionStatement, ForStatement) > AssignmentExpression': 'Assign in a statement of its own.',
};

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
      // A phrase in a template would print as [object Object].
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowNullish: true }],
    },
  },
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        ...Object.entries(COMPRESSED_SYNTAX).map(([selector, message]) => ({ selector, message })),
      ],
    },
  },
  IMPORT_RULES,
);
