import { describe, expect, test } from 'vitest';
import { readProse } from '../../src/core/text/prose.ts';
import { publish } from '../../src/gate/publish.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { whereaboutsInWords } from '../../src/view/containers.ts';
import { conditionsOf, isNotice, saysOpen } from '../../src/view/context.ts';
import { rightsLabel } from '../../src/view/rights-labels.ts';
import { unitsInOrder } from '../../src/view/view.ts';
import { catalogue } from '../support/files.ts';
import { bring, exported } from '../support/imports.ts';
import { general, unitsOf } from '../support/units.ts';

/** `box=1 folder=2`, with `#id` and `^parent` after a number. */
const containers = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((one) => /^(.+)=([^#^]+)(?:#(\w+))?(?:\^(\w+))?$/.exec(one))
    .map(
      ([, type, number, id, parent]) =>
        `<container type="${type}"${id ? ` id="${id}"` : ''}${parent ? ` parent="${parent}"` : ''}>${number}</container>`,
    )
    .join('');

let serial = 0;
/** A lowest unit is its containers, and any other a list that starts with its own. */
function component(given) {
  const [own, ...children] = [given].flat();
  const audience = own.startsWith('!') ? ' audience="internal"' : '';
  const did = `<did><unittitle>Unit ${serial++}</unittitle>${containers(own.replace('!', ''))}</did>`;
  return `<c${audience}>${did}${children.map(component).join('')}</c>`;
}

function boxesOf(tree) {
  const root = catalogue({});
  const dsc = `<dsc>${tree.map(component).join('')}</dsc>`;
  const header = '<eadheader><eadid>a</eadid></eadheader>';
  bring(root, `<ead>${header}<archdesc><did><unittitle>A</unittitle></did>${dsc}</archdesc></ead>`, { name: 'a.xml' });
  const view = publish(readCatalogue(root).catalogue, 'public');
  return unitsInOrder(view.collections)
    .filter(({ children }) => children.length === 0)
    .map(({ whereabouts }) => (whereabouts ? view.wording.in('en').text(whereaboutsInWords(whereabouts)) : ''));
}

describe('a unit’s containers', () => {
  test.each([
    ['stay in pairs', ['box=3 folder=12 box=7 folder=1'], ['Box 3, Folder 12; Box 7, Folder 1']],
    ['share a box', ['box=3 folder=1 folder=2'], ['Box 3, Folder 1; Box 3, Folder 2']],
    ['may be of any type', ['reel=9 frame=2-6 map-case=2 drawer=1'], ['Reel 9, Frame 2-6; Map-case 2, Drawer 1']],
    ['may be written as one', ['box-folder=5:6'], ['Box 5, Folder 6']],
    ['follow a parent elsewhere', ['box=9#k', 'box=2', 'folder=4^k'], ['Box 9', 'Box 2', 'Box 9, Folder 4']],
    [
      'follow their parents in any order',
      ['box=1#a box=2#b folder=7^b folder=8^a'],
      ['Box 2, Folder 7; Box 1, Folder 8'],
    ],
    ['survive parents in a circle', ['box=1#a^b folder=2#b^a'], ['Box 1, Folder 2']],
    ['borrow nothing from an internal unit', ['!box=9#k', 'folder=4^k'], ['Folder 4']],
    ['come from above', [['box=20', 'folder=2', ['', '']]], ['Box 20, Folder 2', 'Box 20']],
    ['are not settled by a range', [['box=1-4', 'folder=2']], ['Folder 2; not stated; look in Box 1-4']],
    ['run on where a box is named as it begins', ['box=1', '', 'box=2', ''], ['Box 1', 'Box 1', 'Box 2', 'Box 2']],
    ['do not where each unit names its box', ['box=1', 'box=1', '', 'box=2'], ['Box 1', 'Box 1', '', 'Box 2']],
    ['do not after a withheld box', ['box=1', '!box=2', '', 'box=3'], ['Box 1', '', 'Box 3']],
    [
      'run on with the folders’ numbers',
      ['box=7 folder=3', 'folder=4', 'folder=1'],
      ['Box 7, Folder 3', 'Box 7, Folder 4', 'Folder 1'],
    ],
    ['pass over an oversize box', [['box=1', 'box=30', '']], ['Box 30', 'Box 1']],
    [
      'are in doubt after the next box began under another heading',
      [['box=1', ['', 'box=2'], ['', '']]],
      ['Box 2', 'not stated; look in Box 1; Box 2'],
    ],
  ])('%s', (_, tree, expected) => expect(boxesOf(tree)).toEqual(expected));
});

describe('conditions', () => {
  const root = () =>
    catalogue({
      'records/a/index.yaml': 'identifier: A\ntitle: Papers\naccess: Open for research.\nreproduction: No copies.\n',
      'records/a/1/index.yaml': 'title: Cases\naccess: Closed until 2070.\ncontent_warning: Injuries.\nbox: 2\n',
      'records/a/1/1.yaml': 'unit_key: k\ntitle: Case\nfolder: 5\n',
    });

  test('hold beneath, and only restrictions and warnings stand out', () => {
    const conditions = conditionsOf(unitsOf(root(), 'public').k);
    expect(conditions.map((one) => [one.owner.title, ...one.values, isNotice(one)])).toEqual([
      ['Cases', 'Closed until 2070.', true],
      ['Cases', 'Injuries.', true],
      ['Papers', 'Open for research.', false],
      ['Papers', 'No copies.', false],
    ]);
  });

  test.each([
    ['dc', 2],
    ['marcxml', 2],
    ['ead', 1],
    ['jsonl', 1],
  ])('stand in %s %i times', (format, times) =>
    expect(exported(root(), format).split('Closed until 2070').length - 1).toBe(times),
  );

  test('come from no field that is for staff', () => {
    const scheme = { 'schemes/isad.yaml': 'every_level:\n  fields:\n    access: { audience: staff }\n' };
    const top = { 'records/a/index.yaml': 'identifier: A\ntitle: Papers\naccess: Closed.\n' };
    expect(conditionsOf(unitsOf(catalogue(general('title: One\n', { ...top, ...scheme })), 'public')['A-1'])).toEqual(
      [],
    );
  });

  test.each([
    ['No restrictions on access.', true],
    ['The collection is open for research.', true],
    ['Librement communicable', true],
    ['開放', true],
    ['不開放', false],
    ['Open, except for series 3.', false],
    ['Not open to the public.', false],
    ['Opens in 2040.', false],
    ['Ask the donor.', false],
  ])('“%s” says only that it is open: %s', (text, isOpen) => expect(saysOpen(text)).toBe(isOpen));
});

test.each(['dc', 'marcxml', 'ead', 'ead3'])('a code that an import made up is no reference code in %s', (format) => {
  const root = catalogue(general('identifier: r-123456789012\ntitle: Letter\n'));
  expect(unitsOf(root, 'public')['r-123456789012']).toMatchObject({ reference: undefined, address: 'r-123456789012' });
  expect(exported(root, format)).not.toMatch(/>r-123456789012</);
});

test.each([
  ['http://rightsstatements.org/vocab/InC-EDU/1.0/', 'In Copyright – Educational Use Permitted'],
  ['https://creativecommons.org/publicdomain/zero/1.0/deed.de', 'CC0 1.0'],
  ['https://creativecommons.org/licenses/by-nc-sa/3.0/tw/', 'CC BY-NC-SA 3.0 TW'],
  ['https://example.org/creativecommons.org/licenses/by/4.0/', undefined],
])('%s is called %s', (address, label) => expect(rightsLabel(address)).toBe(label));

test('a bare > parts the paragraphs of a quotation', () =>
  expect(readProse('> One\n>\n> Two').map(({ kind }) => kind)).toEqual(['quotation', 'quotation']));
