// Random sequences of an archive's work. Every value is a planted word. A word that was once withheld is in no public
// file unless a step lifted its restriction on purpose, and no imported word is ever lost.
// FONDSITE_SEED and FONDSITE_RUNS search further.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { Random } from '../../scripts/bench/random.ts';
import { exportCatalogue, Refusal } from '../../src/index.ts';
import { csvLine } from '../../src/core/text/csv-line.ts';
import { fondsite } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, contents, scratch } from '../support/files.ts';
import { exported, setToday, tryImport } from '../support/imports.ts';
import { messages, unitsOf } from '../support/units.ts';

const SEED = Number(process.env.FONDSITE_SEED ?? 1);
const RUNS = Number(process.env.FONDSITE_RUNS ?? 20);
const STEPS = 24;
/** A build takes seconds, so only every tenth sequence has them. */
const BUILDS_EVERY = 10;

const wordsIn = (text) => new Set(text.match(/zq\d+00q/g));
const wordsInFolder = (folder) => wordsIn(existsSync(folder) ? JSON.stringify(contents(folder)) : '');

class Archive {
  root = catalogue({ 'catalogue.yaml': 'format: 1\ntitle: Test\nlanguage: en\n' });
  site = join(scratch(), 'site');
  exports = scratch();
  log = [];
  imported = new Set();
  withheld = new Set();
  savedFiles = [];
  planted = 0;

  /** The source is what another system holds. Without codes, its units are known by their titles. */
  constructor(random, hasCodes) {
    this.random = random;
    this.hasCodes = hasCodes;
    this.source = [{ code: 'TOP', title: 'Papers' }];
    for (let count = 0; count < 6; count++) this.addToSource();
  }

  /** In hundreds, since a move names a file by the next free number, which must not be another word. */
  word() {
    this.planted++;
    return `zq${this.planted}00q`;
  }

  addToSource() {
    const isSeries = this.source.length < 4;
    const parent = isSeries ? this.source[0] : this.random.pick(this.source.slice(1, 4));
    this.source.push({
      code: `${isSeries ? 'S' : 'F'}${this.source.length}`,
      parent,
      title: this.word(),
      note: this.word(),
    });
  }

  get shown() {
    return wordsIn(
      JSON.stringify(Object.values(unitsOf(this.root, 'public')).map(({ shown, record }) => [shown, record])),
    );
  }

  /** The words of the records with this title or code, and of all beneath them. */
  wordsAt({ title, code }) {
    const beneath = (unit) => [unit.shown, ...unit.children.map((child) => beneath(units[child.identifier]))];
    const units = unitsOf(this.root);
    const meant = Object.values(units).filter((unit) =>
      this.hasCodes ? unit.reference === code : unit.title === title,
    );
    return wordsIn(JSON.stringify(meant.map(beneath)));
  }

  expectWithheld(words) {
    const { shown } = this;
    expect([...words].filter((word) => shown.has(word))).toEqual([]);
  }

  import(content, options) {
    this.log.push(`${JSON.stringify(options)}\n${content}`);
    expect(tryImport(this.root, content, options).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    for (const word of wordsIn(content)) this.imported.add(word);
  }

  importTable(map) {
    const rows = this.source.map(({ code, parent, title, note, isClosed, embargo }) => [
      ...(this.hasCodes ? [code, parent?.code] : ['Papers', parent?.parent && parent.title]),
      ...[title, note, isClosed && 'no', embargo],
    ]);
    const header = [
      ...(this.hasCodes ? ['Identifier', 'Parent'] : ['Fonds', 'Series']),
      'Title',
      'Notes',
      'Visible',
      'Embargo',
    ];
    const lines = [header, ...rows.slice(this.hasCodes ? 0 : 4)].map((cells) => cells.map((cell) => cell || '').join());
    this.import(`${lines.join('\n')}\n`, { name: this.random.pick(['list.csv', 'list (2).csv']), map });
  }

  importEad() {
    const xml = (unit) => {
      const name = unit.parent ? 'c' : 'archdesc';
      const code = this.hasCodes || !unit.parent ? `<unitid>${unit.code}</unitid>` : '';
      const note = unit.note
        ? `<odd${unit.isNoteInternal ? ' audience="internal"' : ''}><p>${unit.note}</p></odd>`
        : '';
      const children = this.source.filter(({ parent }) => parent === unit).map(xml);
      return `<${name}${unit.isClosed ? ' audience="internal"' : ''}><did>${code}<unittitle>${unit.title}</unittitle></did>${note}${children.join('')}</${name}>`;
    };
    this.import(`<ead><eadheader><eadid>TOP</eadid></eadheader>${xml(this.source[0])}</ead>`, { name: 'aid.xml' });
  }

  /** Any record beneath a top unit, with its id in the editor. */
  anyRecord() {
    const unit = this.random.pick(Object.values(unitsOf(this.root)).filter(({ parent }) => parent));
    return { unit, id: unit.record.replace(/(\/index)?\.yaml$/, '') };
  }

  edit(id, changes) {
    this.log.push(`${id} ${JSON.stringify(changes)}`);
    sessionAt(this.root).change(id, changes);
  }

  /** What a step makes public on purpose is no longer withheld. */
  lift(words) {
    for (const word of this.shown) if (words.has(word)) this.withheld.delete(word);
  }

  verify() {
    expect(messages(this.root)).not.toContain('error');
    const { shown } = this;
    const stored = wordsIn(Object.values(contents(join(this.root, 'records'))).join());
    expect(
      [...this.withheld].filter((word) => shown.has(word)),
      'published again',
    ).toEqual([]);
    expect(
      [...this.imported].filter((word) => !stored.has(word)),
      'lost',
    ).toEqual([]);
    for (const word of stored) if (!shown.has(word)) this.withheld.add(word);
  }
}

const anyOf = ({ random, source }) => random.pick(source.slice(1));
const anyFileOf = ({ random, source }) => random.pick(source.slice(4));

function importSource(archive, map) {
  // Without codes, a table and a finding aid are two collections, so an archive keeps to one of them.
  if (archive.format === 'table' || (archive.hasCodes && archive.random.chance(0.5))) archive.importTable(map);
  else archive.importEad();
}

const WORK = {
  'import the source': (archive) => importSource(archive),
  'change the source, and import it'(archive) {
    const unit = anyFileOf(archive);
    archive.random.pick([
      () => archive.addToSource(),
      () => Object.assign(unit, { note: archive.word() }),
      () => Object.assign(unit, { title: archive.hasCodes ? archive.word() : unit.title }),
      () => Object.assign(unit, { isClosed: false, isNoteInternal: false, embargo: undefined }),
      () => Object.assign(unit, { isNoteInternal: true }),
      () => Object.assign(unit, { embargo: '2045' }),
      () => Object.assign(unit, { parent: archive.random.pick(archive.source.slice(1, 4)) }),
    ])();
    importSource(archive);
  },
  'restrict a unit in the source'(archive) {
    const unit = archive.hasCodes ? anyOf(archive) : anyFileOf(archive);
    unit.isClosed = true;
    importSource(archive);
    archive.expectWithheld([unit.title, unit.note]);
  },
  'send a column to staff'(archive) {
    if (archive.format !== 'table') return;
    archive.importTable('Notes: staff_only');
    archive.expectWithheld(archive.source.slice(4).map(({ note }) => note));
  },
  'publish that column'(archive) {
    if (archive.format !== 'table') return;
    archive.importTable('Notes: note');
    archive.lift(new Set(archive.source.map(({ note }) => note)));
  },
  'take a record down'(archive) {
    if (!archive.hasCodes) return;
    const unit = anyOf(archive);
    const words = archive.wordsAt(unit);
    archive.import(`Identifier,Title,Withheld\n${unit.code},${archive.word()},yes\n`, { name: 'takedown.csv' });
    archive.expectWithheld(words);
  },
  'save an export'(archive) {
    const format = archive.random.pick(['csv', 'ead', 'ead3']);
    const audience = archive.shown.size > 0 ? archive.random.pick(['staff', 'public']) : 'staff';
    const text = exported(archive.root, format, audience);
    // A row without its revision counts as edited.
    archive.savedFiles.push(archive.random.chance(0.5) ? text.replace(/"r\d{12}"/g, '""') : text);
  },
  'import an older export'(archive) {
    if (archive.savedFiles.length > 0) archive.import(archive.random.pick(archive.savedFiles), { name: 'old.txt' });
  },
  'move a row of an export'(archive) {
    const { unit } = archive.anyRecord();
    const { unit: parent } = archive.anyRecord();
    const [header, ...rows] = parse(exported(archive.root, 'csv', 'staff'), { bom: true });
    const row = rows.find((cells) => (cells[header.indexOf('unit_key')] || cells[0]) === unit.identifier);
    archive.import(
      [header, row.with(header.indexOf('parent'), parent.identifier)].map((cells) => csvLine(cells)).join(''),
      {},
    );
    if (parent.internal) expect(unitsOf(archive.root)[unit.identifier].internal).toBe(true);
  },
  'withhold a record'(archive) {
    archive.edit(archive.anyRecord().id, archive.random.pick([{ audience: ['staff'] }, { closed_until: ['2040'] }]));
  },
  'move a note under staff_only'(archive) {
    const { id, unit } = archive.anyRecord();
    const kept = sessionAt(archive.root).open({ target: { id } }).values.staff_only ?? [];
    if (unit.shown.note)
      archive.edit(id, {
        note: [],
        staff_only: [...kept, { name: [`Memo ${archive.log.length}`], text: unit.shown.note }],
      });
  },
  'open a record'(archive) {
    const { id, unit } = archive.anyRecord();
    const words = archive.wordsAt({ title: unit.title, code: unit.reference });
    archive.edit(id, { audience: [], closed_until: [] });
    archive.lift(words);
  },
  'move a record'(archive) {
    const { id, unit } = archive.anyRecord();
    const { id: parent } = archive.anyRecord();
    const session = sessionAt(archive.root);
    const request = { id, parent, names: [] };
    if (`${parent}/`.startsWith(`${id}/`) || session.planMove(request).refusal) return;
    const words = archive.wordsAt({ title: unit.title, code: unit.reference });
    // The editor lists what a move makes public, so that is on purpose.
    const { opened } = session.planMove(request);
    archive.log.push(JSON.stringify(request));
    session.move(request);
    if (opened.length > 0) archive.lift(words);
  },
  'export to the public folder'(archive) {
    try {
      exportCatalogue(archive.root, {
        out: archive.exports,
        format: archive.random.pick(['ead', 'csv', 'xlsx', 'marc', 'dc']),
      });
    } catch (cause) {
      if (!(cause instanceof Refusal && cause.message.includes('no public records'))) throw cause;
    }
    expect([...wordsInFolder(archive.exports)].filter((word) => archive.withheld.has(word))).toEqual([]);
  },
};

async function buildSite(archive) {
  const { status, stderr } = await fondsite(['build', archive.root, '--out', archive.site]);
  expect(status, stderr).toBe(0);
  expect([...wordsInFolder(archive.site)].sort()).toEqual([...archive.shown].sort());
}

test.each(Array.from({ length: RUNS }, (_, run) => SEED * 1000 + run))('sequence %i', async (seed) => {
  setToday('2030-01-01');
  const random = new Random(seed);
  const archive = new Archive(random, seed % 3 > 0);
  archive.format = random.pick(['table', 'ead']);
  try {
    importSource(archive);
    WORK['withhold a record'](archive);
    for (let step = 1; step <= STEPS; step++) {
      archive.verify();
      const name = random.pick(Object.keys(WORK));
      archive.log.push(`== ${name}`);
      WORK[name](archive);
      if (seed % BUILDS_EVERY === 0 && step % 8 === 0) await buildSite(archive);
    }
    archive.verify();
  } catch (cause) {
    throw new Error(`${cause.message}\nAfter:\n${archive.log.join('\n')}`, { cause });
  }
});
