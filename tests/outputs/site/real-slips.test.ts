// Compares request slips with the sample finding aids, which it reads with none of the importer's code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { publish } from '../../../src/gate/publish.ts';
import { textIn } from '../../../src/i18n/label.ts';
import { importFiles } from '../../../src/index.ts';
import { describeRequest } from '../../../src/outputs/site/describe-request.ts';
import { readCatalogue } from '../../../src/storage/read/catalogue.ts';
import { REFERENCE, scratch } from '../../support/files.ts';

const DRAWS = 30;
const parser = new XMLParser({
  ...{ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '', removeNSPrefix: true },
  ...{ parseTagValue: false, trimValues: false, htmlEntities: true },
});

function elementOf(node) {
  const name = Object.keys(node).find((key) => key !== ':@');
  if (name === '#text') return { text: node[name], children: [], attributes: {} };
  const children = node[name].map(elementOf).filter(({ attributes }) => attributes.audience !== 'internal');
  return { name, attributes: node[':@'] ?? {}, children, text: children.map(({ text }) => text).join('') };
}

const named = (element, pattern) => element.children.filter(({ name = '' }) => pattern.test(name));
const within = (element) => element.children.flatMap((child) => [child, ...within(child)]);
const inDid = (component, pattern) => named(component, /^did$/).flatMap((did) => named(did, pattern));
const componentsIn = (element) =>
  named(element, /^(c\d*|dsc)$/).flatMap((child) => (child.name === 'dsc' ? componentsIn(child) : child));
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');

/** Each lowest component, with the line of those above it and its place among their children. */
function lowest(component, above = [], places = []) {
  const children = componentsIn(component);
  const line = [component, ...above];
  return children.length === 0
    ? [{ line, places }]
    : children.flatMap((child, at) => lowest(child, line, [...places, at]));
}

function statedContainers(component, all) {
  const own = inDid(component, /^container$/);
  const parents = own.flatMap(({ attributes }) =>
    all.filter((one) => attributes.parent && one.attributes.id === attributes.parent),
  );
  const lent = parents.flatMap((one) => (one.name === 'container' ? one : inDid(one, /^container$/)));
  return [...new Set([...lent, ...own])].flatMap(({ attributes, text }) => {
    const type = (attributes.type ?? attributes.localtype ?? '').toLowerCase();
    const numbers = text.trim().split(':');
    return type === 'box-folder'
      ? [
          { type: 'box', number: numbers[0] },
          { type: 'folder', number: numbers[1] },
        ]
      : { type: type.replace(/(?<=x)es$|s$/, ''), number: text.trim() };
  });
}

const numbersOf = (containers, type) => containers.filter((one) => one.type === type).map(({ number }) => number);
const numbersOn = (label, type) =>
  [...(label ? textIn(label, 'en') : '').matchAll(new RegExp(`(?:^|[,;] )${type} ([^,;]+)`, 'g'))].map(
    ([, number]) => number,
  );

/** Only the Clements Library names a box where it begins, and leaves it out of what follows. */
function expectedBoxes({ line, places }, all, isRunning) {
  const before = isRunning ? componentsIn(line[1]).slice(0, places.at(-1)).reverse() : [];
  const nearest = [line[0], ...before, ...line].find((one) => statedContainers(one, all).length > 0);
  const boxes = nearest ? numbersOf(statedContainers(nearest, all), 'box') : [];
  return nearest === line[0] ? boxes : boxes.filter((box) => !/^\d+-\d+$/.test(box));
}

function compare(slip, leaf, all, isRunning) {
  const { line } = leaf;
  const isReference = ({ attributes }) => attributes.localtype !== 'shelfmark';
  const codes = line.map((component) =>
    inDid(component, /^unitid$/)
      .filter(isReference)
      .map(({ text }) => letters(text)),
  );
  expect(codes.find((some) => some.some(Boolean)) ?? ['']).toContain(letters(slip.reference));
  expect(numbersOn(slip.box, 'Box')).toEqual(expectedBoxes(leaf, all, isRunning));
  expect(numbersOn(slip.folder, 'Folder')).toEqual(numbersOf(statedContainers(line[0], all), 'folder'));
  const notes = line.flatMap((component) => [component, ...named(component, /^descgrp$/)]);
  const paragraphs = notes.flatMap((holder) => named(holder, /^accessrestrict$/)).flatMap((note) => named(note, /^p$/));
  const printed = letters(slip.notes.map(([, text]) => text).join(''));
  for (const { text } of paragraphs) expect(printed).toContain(letters(text));
}

test.skipIf(!REFERENCE)('30 slips, drawn at random, say what the finding aids do', async () => {
  const folder = join(REFERENCE, 'samples/ead');
  const into = join(scratch(), 'catalogue');
  const { findingAids } = importFiles(
    readdirSync(folder).flatMap((name) => (name.endsWith('.xml') ? join(folder, name) : [])),
    { into },
  );
  const view = publish(readCatalogue(into).catalogue, 'public');
  const aids = findingAids.flatMap(({ file, collection }) => {
    const bytes = readFileSync(file);
    const encoding = /encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1];
    const all = within(
      elementOf({
        file: parser.parse(new TextDecoder(encoding).decode(bytes).replace(/<!DOCTYPE[^[>]*(\[.*?\]\s*)?>/s, '')),
      }),
    );
    const archdesc = all.find(({ name }) => name === 'archdesc');
    const top = view.collections.find((one) => one.collection === collection);
    const leaves = archdesc ? lowest(archdesc).filter(({ places }) => places.length > 0) : [];
    return leaves.length > 0 ? [{ top, all: all.filter(({ attributes }) => attributes.id), leaves }] : [];
  });
  const drawn = await fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: DRAWS });
  expect(aids.length).toBeGreaterThan(10);
  for (const [turn, number] of drawn.entries()) {
    const { top, all, leaves } = aids[turn % aids.length];
    const leaf = leaves[number % leaves.length];
    const unit = leaf.places.reduce((above, at) => above.children[at], top);
    compare(describeRequest(view, unit), leaf, all, top.collection.startsWith('wcl'));
  }
});
