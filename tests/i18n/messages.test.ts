// The message files against each other, and against the code that uses them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { EMBARGOES } from '../../src/core/catalogue/restrictions/embargo.ts';
import { allTerms } from '../../src/core/schemes/vocabulary.ts';
import { FULL_LANGUAGES } from '../../src/i18n/languages.ts';
import { SITE_GROUPS } from '../../src/i18n/message.ts';
import { paramsOf } from '../../src/i18n/template-params.ts';
import { shippedTranslations } from '../../src/storage/read/messages.ts';
import { readSchemes } from '../../src/storage/read/schemes.ts';
import { read, ROOT } from '../support/files.ts';

const shipped = shippedTranslations();
const english = shipped.en.messages;
const keys = Object.keys(english);
const siteKeys = keys.filter((key) => SITE_GROUPS.includes(key.split('.')[0]));
const siteLanguages = Object.keys(shipped).filter((language) => !FULL_LANGUAGES.includes(language));

const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((path) => /\.(tsx?|astro)$/.test(path) && !/^i18n.messages./.test(path))
  .map((path) => ({ path, text: read(ROOT, 'src', path) }));

/** Every call whose first argument is a key, or a problem's code, with the parameters that it gives. */
function callsIn({ path, text }) {
  const calls = [];
  const visit = (node) => {
    const [first, second] = ts.isCallExpression(node) ? node.arguments : [];
    if (first && ts.isStringLiteral(first)) {
      const callee = node.expression.getText();
      const code = /^(error|warning|severity)$/.test(callee) ? `problem.${first.text}` : first.text;
      const isPlain = !second || (ts.isObjectLiteralExpression(second) && second.properties.every(({ name }) => name));
      const given = isPlain ? (second?.properties ?? []).map(({ name }) => name.getText()) : undefined;
      if (code in english && given) calls.push({ path, code, given });
    }
    ts.forEachChild(node, visit);
  };
  visit(
    ts.createSourceFile(
      path,
      text,
      ts.ScriptTarget.Latest,
      true,
      /x$|astro$/.test(path) ? ts.ScriptKind.TSX : ts.ScriptKind.TS,
    ),
  );
  return calls;
}

const paramsInAnyLanguage = (key) =>
  Object.entries(shipped).flatMap(([language, { messages }]) => paramsOf(messages[key] ?? '', language));

test('the languages that ship are found by their files', () => {
  expect(Object.keys(shipped)).toEqual(expect.arrayContaining(['de', 'en', 'es', 'fr', 'ja', 'zh', 'zh-Hans']));
});

test('Traditional Chinese has every key, and no other', () => {
  expect(Object.keys(shipped.zh.messages).sort()).toEqual(keys.toSorted());
});

test('every key is used', () => {
  const code = sources.map(({ text }) => text).join('\n');
  const written = new Set([...code.matchAll(/'([\w.-]+)'/g)].map(([, text]) => text));
  // `viewer.tool.${name}` uses a key only if its last word is in the code too.
  const prefixes = [...code.matchAll(/`([a-z]\w*\.[\w.]*)\$\{/g)].map(([, prefix]) => prefix);
  const isComposed = (key) =>
    prefixes.some(
      (prefix) => key.startsWith(prefix) && written.has(key.slice(prefix.length).replace(/\.(fix|form)$/, '')),
    );
  expect(keys.filter((key) => !written.has(key) && !isComposed(key))).toEqual([]);
});

test('every call gives each parameter that any language uses', () => {
  const calls = sources.flatMap(callsIn);
  const lacking = calls.flatMap(({ path, code, given }) => {
    const codes = code.startsWith('problem.') ? [code, `${code}.fix`, `${code}.form`] : [code];
    const missing = codes.flatMap(paramsInAnyLanguage).filter((name) => !given.includes(name));
    return missing.map((name) => `${path}: ${code} lacks ${name}`);
  });
  expect(calls.length).toBeGreaterThan(900);
  expect(lacking).toEqual([]);
});

test('every problem has a fix', () => {
  const causes = keys.filter((key) => /^problem\.[^.]+$/.test(key));
  expect(causes.filter((key) => !(`${key}.fix` in english))).toEqual([]);
});

test('a form gives no advice about YAML, a line or a flag, for what can be wrong in a record', () => {
  const inRecords =
    /^core.catalogue.(check-text|code-lists|read-|placement|uniqueness|audience|describe-unit|match-keys|record-keys|restrictions|authorities|scans)/;
  const text = sources
    .filter(({ path }) => inRecords.test(path))
    .map((source) => source.text)
    .join();
  const codes = keys.filter((key) => /^problem\.[^.]+$/.test(key) && text.includes(`'${key.slice(8)}'`));
  const advice = codes.flatMap((key) =>
    FULL_LANGUAGES.map(
      (language) => shipped[language].messages[`${key}.form`] ?? shipped[language].messages[`${key}.fix`],
    ),
  );
  expect(codes.length).toBeGreaterThan(40);
  expect(advice.filter((words) => /yaml|--|\bline\b|quotes|一行|引號/i.test(words))).toEqual([]);
});

test('the Chinese editor has no English, beyond the names of programs and keys', () => {
  const words = Object.entries(shipped.zh.messages)
    .filter(([key]) => /^(editor|changes|report|right)\./.test(key) && key !== 'editor.otherLanguage')
    .map(([, text]) => text.replace(/\{[^{}]*\}|git|fondsite edit|Ctrl\+K|UTF-8|MB|PDF|CSV|Excel|EAD/g, ''));
  expect(words.filter((text) => /[A-Za-z]{2}/.test(text))).toEqual([]);
});

test('Chinese has one word for each thing', () => {
  const texts = Object.values(shipped.zh.messages).filter((text) => !text.includes('這個檔案系統'));
  expect(texts.filter((text) => /記錄|識別號|檔案系統|靜態典藏庫/.test(text))).toEqual([]);
});

describe.each(siteLanguages)('%s', (language) => {
  const { messages, labels } = shipped[language];

  test('has every key of the public site, and no other', () => {
    expect(Object.keys(messages).sort()).toEqual(siteKeys.toSorted());
  });

  test('has every label of isad and of the authority records, and no other', () => {
    const library = readSchemes(undefined, []);
    const isad = library.get('isad');
    const levels = [isad, library.authorities].flatMap((scheme) => scheme.levels);
    const fields = levels.flatMap((level) => level.fields).flatMap((field) => [field, ...field.parts]);
    const terms = fields.flatMap(({ vocabulary }) => allTerms(vocabulary?.terms ?? []));
    const named = [isad, ...levels, ...fields, ...Object.values(EMBARGOES)].map(({ label }) => label.en);
    const wanted = new Set([...named, ...terms.flatMap(({ en }) => en ?? [])]);
    expect(Object.keys(labels).sort()).toEqual([...wanted].sort());
  });
});
