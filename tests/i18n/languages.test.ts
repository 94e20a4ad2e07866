// What a catalogue says of its languages, and the order in which texts fall back.
import { expect, test } from 'vitest';
import { readView } from '../../src/commands/read-view.ts';
import { messagesFile } from '../../src/commands/messages/messages-file.ts';
import { findTerm } from '../../src/core/schemes/vocabulary.ts';
import { endonyms, isRightToLeft } from '../../src/i18n/languages.ts';
import { message } from '../../src/i18n/message.ts';
import { Wording } from '../../src/i18n/wording.ts';
import { checkCatalogue } from '../../src/index.ts';
import { markdownPages } from '../../src/outputs/site/markdown-pages.ts';
import { shippedTranslations } from '../../src/storage/read/messages.ts';
import { levelCount } from '../../src/view/counts.ts';
import { termLabel } from '../../src/view/term-label.ts';
import { catalogue } from '../support/files.ts';
import { general } from '../support/units.ts';

const inEach = (languages, phrase) =>
  new Wording(shippedTranslations(), languages).translators.map((words) => words.text(phrase));

const speaking = (settings, files = {}) =>
  catalogue({
    ...general('identifier: A1\ntitle: A\n'),
    'catalogue.yaml': `format: 1\ntitle: T\n${settings}\n`,
    ...files,
  });

const viewOf = (...args) => readView(speaking(...args), {}).context.view;

test.each([
  ['', ['zh', 'en'], 'zh-Hant'],
  ['language: fr', ['en', 'zh'], 'fr'],
  ['languages: [fr, en, ja]', ['fr', 'en', 'ja'], 'fr'],
  ['languages: en', ['en'], 'en'],
  ['languages: fr, de', ['fr', 'de'], 'fr'],
  ['languages: [zh-TW, zh-CN]\nlanguage: ja', ['zh', 'zh-Hans'], 'ja'],
])('"%s" gives the site %j, for records in %s', (settings, languages, ofRecords) => {
  const view = viewOf(settings);
  expect(view.wording.languages).toEqual(languages);
  expect(view.settings.language).toBe(ofRecords);
});

test.each([
  [['fr', 'en', 'ja'], { fr: 'F', ja: 'J' }, ['F', 'F', 'J']],
  [['ja', 'de', 'fr'], { fr: 'F', de: 'D', en: 'E' }, ['D', 'D', 'F']],
  [['fr'], { zh: 'Z', en: 'E' }, ['E']],
  [['fr-CA', 'pt'], { fr: 'F', 'pt-BR': 'P' }, ['F', 'P']],
  [['en', 'zh-Hans'], { zh: 'Z', en: 'E' }, ['E', 'Z']],
  [['fr', 'zh-Hans', 'ko'], { zh: '典藏號', en: 'Reference code' }, ['Cote', '档号', 'Cote']],
  [['de'], { zh: 'Z' }, ['Z']],
])('in %j the label %j reads %j', (languages, label, texts) => {
  expect(inEach(languages, label)).toEqual(texts);
});

test.each([
  [{ zh: '全宗', en: 'Fonds' }, 2, ['2 個全宗', '2 fonds', '2 fonds', '2 Bestände']],
  [{ zh: '卷', en: 'File' }, 1, ['1 卷', '1 file', '1 dossier', '1 Akte']],
  [{ zh: '件', en: 'Item' }, 12345, ['12,345 件', '12,345 items', '12\u202F345 pièces', '12.345 Einzelstücke']],
])('%j is counted', (level, count, texts) => {
  expect(inEach(['zh', 'en', 'fr', 'de'], levelCount(level, count))).toEqual(texts);
});

test('a language is named in itself, and knows its direction', () => {
  expect(endonyms(['fr', 'zh', 'ja'])).toEqual(['Français', '中文', '日本語']);
  expect(endonyms(['zh', 'zh-Hans'])).toEqual(['繁體中文', '简体中文']);
  expect(['ar', 'he', 'fa', 'ur', 'tr', 'zh'].filter(isRightToLeft)).toEqual(['ar', 'he', 'fa', 'ur']);
});

test('an archive rewords a message, and adds a language, which falls back in order', () => {
  const { wording } = viewOf('languages: [fr, pl]', {
    'messages/fr.yaml': 'site:\n  search: Chercher\n',
    'messages/pl.yaml':
      'site.recordCount: "{count, plural, one {# opis} few {# opisy} other {# opisów}}"\nlabels:\n  Title: Tytuł\n',
  });
  expect(wording.label(message('site.search'))).toEqual({ und: 'Chercher' });
  expect(wording.label(message('site.recordCount', { count: 3 }))).toEqual({ fr: '3 notices', pl: '3 opisy' });
  expect(wording.label({ zh: '題名', en: 'Title' })).toEqual({ fr: 'Intitulé', pl: 'Tytuł' });
});

test.each(['en', 'fr', 'zh-Hant'])('what `messages %s --all` prints is read back as it was', (language) => {
  const { wording } = viewOf('languages: [ko]', { 'messages/ko.yaml': messagesFile(language, true) });
  const shipped = Object.entries(shippedTranslations()[language.replace('-Hant', '')].messages);
  // An empty one is taken for a line that is not yet translated.
  expect(wording.translations.ko.messages).toMatchObject(Object.fromEntries(shipped.filter(([, text]) => text !== '')));
});

test.each([
  ['languages: [French]', {}, 'catalogue.yaml:3 error bad-value'],
  ['languages: []', {}, 'catalogue.yaml:3 error bad-value'],
  ['languages: [zh, zh-Hant]', {}, 'catalogue.yaml:3 error bad-value'],
  ['languages: [ko]', {}, 'catalogue.yaml:3 warning no-messages'],
  ['institution: { French: X }', {}, 'catalogue.yaml:3 error bad-key'],
  ['', { 'messages/french.yaml': 'a: b' }, 'messages/french.yaml:1 warning messages-misnamed'],
  ['', { 'messages/fr.yaml': '\nsite.serach: X' }, 'messages/fr.yaml:2 warning message-unknown'],
  ['', { 'messages/fr.yaml': 'site.pageOf: Page {page' }, 'messages/fr.yaml:1 error message-malformed'],
  ['', { 'messages/fr.yaml': 'site.pageOf: Page {seite}' }, 'messages/fr.yaml:1 error message-unknown-param'],
  ['', { 'messages/fr.yaml': 'site.number: {number}' }, 'messages/fr.yaml:1 error message-not-text'],
])('"%s" with %j is %s', (settings, files, expected) => {
  const problems = checkCatalogue(speaking(settings, files));
  expect(problems.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`)).toEqual([expected]);
});

const PAGES = {
  'pages/about.md': '# À propos',
  'pages/about.en.md': '# About',
  'pages/about.de.md': '# Über uns',
  'pages/hours.ja.md': '# 時間',
  'pages/rules.old.md': '# Rules',
};

test('a page is in the language of its name, or else the original', () => {
  const pages = markdownPages(viewOf('languages: [fr, en, ja]', PAGES));
  expect(Object.fromEntries(pages.map(({ address, title }) => [address, Object.values(title)]))).toEqual({
    about: ['À propos', 'About', 'À propos'],
    hours: ['時間', '時間', '時間'],
    'rules.old': ['Rules', 'Rules', 'Rules'],
  });
});

test('without `languages`, a page keeps the address that it has always had', () => {
  const addresses = markdownPages(viewOf('', PAGES)).map(({ address }) => address);
  expect(addresses.sort()).toEqual(['about', 'about.de', 'hours.ja', 'rules.old']);
});

test('a translation for staff withholds the page in every language', () => {
  const files = { ...PAGES, 'pages/about.de.md': '---\naudience: staff\n---\nGeheim' };
  expect(viewOf('languages: [fr, de]', files).pages.map(({ address }) => address)).not.toContain('about');
});

test('a scheme adds a language to a label and a term, and a file may use either', () => {
  const view = viewOf('languages: [fr, nl]', {
    'schemes/isad.yaml':
      'every_level:\n  fields:\n    scope: { label: { nl: Inhoud } }\n    support: { label: { fr: Support, nl: Drager }, vocabulary: supports }\n',
    'vocabularies/supports.yaml': 'terms:\n  - term: Papier\n    label: { nl: Oud papier }\n',
    'records/a/1.yaml': 'identifier: A1\ntitle: A\nInhoud: Brieven\nDrager: Oud papier\n',
  });
  const [unit] = view.collections[0].children;
  const [scope, support] = ['scope', 'support'].map((key) => unit.level.fields.find((field) => field.key === key));
  expect(unit.values.get('scope')).toEqual(['Brieven']);
  expect(view.wording.label(scope.label)).toEqual({ fr: 'Présentation du contenu', nl: 'Inhoud' });
  expect(termLabel(view, findTerm(support.vocabulary, 'Papier'), 'Papier')).toEqual({
    fr: 'Papier',
    nl: 'Oud papier (Papier)',
  });
});
