// The files of other catalogue systems. All people and records in them are invented.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCatalogue, exportCatalogue, importFiles } from '../../../src/index.ts';
import { catalogue, contents, SAMPLE, scratch } from '../../support/files.ts';
import { bring, exported, leaks, tryImport } from '../../support/imports.ts';
import { unitsOf } from '../../support/units.ts';

function imported(content, name = 't.csv') {
  const into = catalogue({});
  const messages = bring(into, content, { name });
  const units = Object.fromEntries(Object.values(unitsOf(into, 'public')).map((unit) => [unit.title, unit]));
  expect(checkCatalogue(into).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(leaks(into)).toEqual([]);
  expect(tryImport(into, content, { name })).toMatchObject({ created: [], updated: [] });
  return { into, messages, units, files: contents(into) };
}

const csv = (...rows) => {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  const line = (cells) => cells.map((cell = '') => `"${cell}"`).join(',');
  return [line(headers), ...rows.map((row) => line(headers.map((header) => row[header]))), ''].join('\n');
};

test('CollectionBuilder: compound objects, files, coordinates and rights', () => {
  const card = { objectid: 'p1', title: 'Postcard', identifier: 'card_23', latitude: '46.72', longitude: '-117.01' };
  const { units } = imported(
    csv(
      { ...card, location: 'Moscow, Idaho', rights: 'Ask first.', rightsstatement: 'https://example.org/inc' },
      {
        objectid: 'p1_front',
        parentid: 'p1',
        title: 'Front',
        object_location: '/objects/f.jpg',
        image_alt_text: 'A mill',
      },
      { objectid: 'p1_back', parentid: 'p1', title: 'Back' },
      { objectid: 'v1', title: 'Film', identifier: 'film_2', youtubeid: 'abc' },
    ),
  );
  expect(units.Postcard.children.map(({ title }) => title)).toEqual(['Front', 'Back']);
  expect(units.Postcard.shown).toMatchObject({
    map_position: ['46.72, -117.01'],
    places: ['Moscow, Idaho'],
    reproduction: ['Ask first.\n\nhttps://example.org/inc'],
  });
  expect(units.Front.shown.digital_objects).toEqual(['f.jpg, A mill']);
  expect(units.Film.shown.digital_objects).toEqual(['https://www.youtube.com/watch?v=abc']);
});

describe('ArchivesSpace’s spreadsheet', () => {
  const FIRST = "ArchivesSpace field code (please don't edit this row)";
  const row = (cells) => ({ [FIRST]: '', ead: 'ms1', ...cells });
  const labels = { [FIRST]: 'Field name', ead: 'EAD ID', title: 'Title', unit_id: 'Component Unique Identifier' };
  const { units } = imported(
    csv(
      { ...labels, hierarchy: 'Hierarchical Relationship', level: 'Description Level', publish: 'Publish?' },
      row({
        title: 'Series',
        unit_id: 'S1',
        hierarchy: 1,
        level: 'Series',
        publish: 'TRUE',
        begin_1: 1950,
        end_1: 1960,
      }),
      row({
        ...{ title: 'Talk', unit_id: 'F9', hierarchy: 2, level: 'File', publish: 'TRUE', processing_note: 'zz' },
        ...{ begin_1: 1974, dates_label_1: 'Broadcast', number: 2, extent_type: 'tapes', dimensions: '10 cm' },
        ...{ type_1: 'Box', indicator_1: 4, type_2: 'Folder', indicator_2: 7, barcode: 'zz39' },
        ...{ n_abstract: 'zzhidden', p_abstract: 'FALSE', n_scopecontent: 'On tides.', p_scopecontent: 'TRUE' },
        ...{ people_agent_header_1: 'Quill, T.', people_agent_role_1: 'Source', people_agent_relator_1: 'dnr' },
        ...{ rep_file_uri: 'https://example.org/zz.mp3', digital_object_publish: '' },
      }),
      row({ title: 'Earlier code', unit_id: 'F1', hierarchy: 2, level: 'File', publish: 'TRUE' }),
      row({ title: 'zzblank', unit_id: 'F3', hierarchy: 2, level: 'File' }),
    ),
  );

  test('keeps its tree and its order', () =>
    expect(units.Series.children.map(({ title }) => title)).toEqual(['Talk', 'Earlier code']));

  test('has the columns of one value read together', () =>
    expect(units.Talk.shown).toMatchObject({
      date: ['1974 (broadcast)'],
      extent: ['2 tapes, 10 cm'],
      box: ['4'],
      folder: ['7'],
      scope: ['On tides.'],
      former_holders: ['Quill, T.'],
    }));
});

test('AtoM: statuses in other languages, events and digital objects', () => {
  const events = {
    eventActors: 'Weaver, Ada|Town Museum',
    eventTypes: 'Création|Custody',
    eventDates: '1900-1920|1985-2001',
  };
  const { units, into } = imported(
    csv(
      { legacyId: 1, title: 'Weaver', levelOfDescription: 'Fonds', publicationStatus: 'Publié', ...events },
      {
        legacyId: 2,
        parentId: 1,
        title: 'Plan',
        levelOfDescription: 'Pièce',
        publicationStatus: 'Publicado',
        digitalObjectPath: '/srv/zz/plan.jpg',
      },
      { legacyId: 3, parentId: 1, title: 'zzdraft', publicationStatus: 'Brouillon' },
    ),
  );
  expect(units.Weaver.shown).toMatchObject({
    creators: ['Weaver, Ada'],
    former_holders: ['Town Museum'],
    custody: ['Town Museum, 1985-2001'],
  });
  expect(units.Weaver.span.end).toBe(19200000);
  expect([units.Plan.level.key, units.Plan.shown.digital_objects]).toEqual(['item', ['plan.jpg']]);
  expect(exported(into, 'ead')).toMatch(/<origination label="source"><name role="custodian"[^>]*>Town Museum/);
});

test('AtoM’s authority records go to their kinds', () => {
  const { files } = imported(
    csv(
      {
        typeOfEntity: 'Person',
        authorizedFormOfName: 'Weaver, Ada',
        datesOfExistence: '1870-1931',
        history: 'Wove.',
        maintenanceNotes: 'zz',
      },
      { typeOfEntity: 'Corporate body', authorizedFormOfName: 'Mill Trust', otherFormsOfName: 'The Trust' },
    ),
  );
  expect(files['authorities/people/Weaver-Ada.yaml']).toBe(
    'name: Weaver, Ada\ndate: 1870-1931\nnote: Wove.\nstaff_only:\n  maintenanceNotes: zz\n',
  );
  expect(files['authorities/bodies/Mill-Trust.yaml']).toContain('The Trust');
});

test('Omeka: its separator, and its switch for the public', () => {
  const { units } = imported(
    csv(
      {
        'o:id': 1,
        'dcterms:title': 'Map',
        'dcterms:subject': 'Mills^^Tides',
        'dcterms:source': 'Atlas',
        'o:is_public': 1,
      },
      { 'o:id': 2, 'dcterms:title': 'zzprivate', 'o:is_public': 0 },
    ),
  );
  expect(units.Map.shown).toMatchObject({ subjects: ['Mills', 'Tides'], originals: ['Atlas'] });
});

test('Islandora: pages in order, linked agents and access terms', () => {
  const agents = 'relators:pht:person:Marsh, Edith|relators:dnr:corporate_body:Town Museum';
  const { units } = imported(
    csv(
      {
        id: 1,
        title: 'Album',
        field_model: 'Paged Content',
        field_identifier: 'AL 1',
        field_linked_agent: agents,
        field_edtf_date_created: '192X',
      },
      { id: 2, parent_id: 1, field_weight: 2, title: 'Back', field_subject: 'subject:Mills' },
      { id: 3, parent_id: 1, field_weight: 1, title: 'Cover' },
      { id: 4, title: 'zzclosed', field_access_terms: 'Staff' },
    ),
  );
  expect(units.Album.children.map(({ title }) => title)).toEqual(['Cover', 'Back']);
  expect(units.Album.shown).toMatchObject({ personal_creators: ['Marsh, Edith'], former_holders: ['Town Museum'] });
  expect([units.Album.span.end, units.Back.shown.subjects]).toEqual([19290000, ['Mills']]);
});

test('EAC-CPF, with its internal parts kept for staff', () => {
  const { files } = imported(
    `<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>w1</recordId></control><cpfDescription>
     <identity><entityId>https://example.org/w1</entityId><entityType>person</entityType>
       <nameEntry><part>Ada W.</part></nameEntry>
       <nameEntry><part>Weaver</part><part>Ada</part><authorizedForm>local</authorizedForm></nameEntry></identity>
     <description><existDates><dateRange><fromDate standardDate="1870">1870</fromDate><toDate>c. 1931</toDate></dateRange></existDates>
       <occupation><term>Miller</term></occupation>
       <biogHist><p>She wove.</p><p audience="internal">zzill</p></biogHist></description></cpfDescription></eac-cpf>`,
    'w.xml',
  );
  expect(files['authorities/people/w1.yaml'].split('staff_only')[0]).toBe(
    'name: Weaver, Ada\nother_names:\n  - name: Ada W.\nborn: "1870"\ndied: c. 1931\noffices:\n  - title: Miller\n' +
      'note: She wove.\nlinks:\n  - https://example.org/w1\n',
  );
});

describe('MARCXML', () => {
  const field = (tag, indicators, ...subfields) =>
    `<datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">${subfields.map((text) => `<subfield code="${text[0]}">${text.slice(1)}</subfield>`).join('')}</datafield>`;
  const record = (leader, id, ...fields) =>
    `<record><leader>00000${leader}aa2200000 a 4500</leader><controlfield tag="001">${id}</controlfield>${fields.join('')}</record>`;

  test('gives units in their tree, and keeps what is private for staff', () => {
    const { units, files } = imported(
      `<collection xmlns="http://www.loc.gov/MARC21/slim">${[
        record(
          'npc',
          'c1',
          field('245', '10', 'aMarsh papers,', 'f1900-1950.'),
          field('100', '1 ', 'aMarsh, Edith,', 'ephotographer.'),
          field('041', '  ', 'afre'),
          field('541', '0 ', 'azzdonor'),
          field('583', '1 ', 'aProcessed', 'xzznote'),
          field('949', '  ', 'azzlocal'),
        ),
        record(
          'npd',
          'c2',
          field('245', '00', 'aDiary /'),
          field('099', '  ', 'aMS 1/2'),
          field('773', '0 ', 'w(X)c1'),
          field('650', ' 0', 'aHarbors', 'zMaine.'),
        ),
        record('dpd', 'c3', field('245', '00', 'azzdeleted')),
        record('nz ', 'n1', field('100', '1 ', 'aMarsh, Edith'), field('400', '1 ', 'aMarsh, E.')),
      ].join('')}</collection>`,
      'm.xml',
    );
    expect(units['Marsh papers'].shown).toMatchObject({
      date: ['1900 – 1950'],
      personal_creators: ['Marsh, Edith'],
      language: ['French'],
    });
    expect([units.Diary.parent.title, units.Diary.reference, units.Diary.shown.subjects]).toEqual([
      'Marsh papers',
      'MS 1/2',
      ['Harbors -- Maine'],
    ]);
    expect(Object.values(files).join()).toMatch(/zzdonor[^]*zznote[^]*zzlocal/);
    expect(files['authorities/people/n1.yaml']).toContain('Marsh, E.');
  });

  test('from a staff export publishes no unit that was withheld', () => {
    const out = join(scratch(), 'marc');
    const { files } = exportCatalogue(SAMPLE, { format: 'marcxml', audience: 'staff', out });
    const into = catalogue({});
    importFiles(files, { into });
    const counts = (root) => ['public', 'staff'].map((audience) => Object.keys(unitsOf(root, audience)).length);
    expect(counts(into)).toEqual(counts(SAMPLE));
  });
});
