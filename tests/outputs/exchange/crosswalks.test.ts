// The specifications' mapping tables, set down here apart from the schemes: a field's EAD element, its MARC
// subfield and its Dublin Core term. A distinct value goes into each field, and must come out at those three places.
import { expect, test } from 'vitest';
import { unitsInOrder } from '../../../src/view/view.ts';
import { downloadsOf, everyField, library } from '../../support/exports.ts';
import { SAMPLE } from '../../support/files.ts';
import { unitsOf } from '../../support/units.ts';
import { elementsOf } from '../../support/xml.ts';

const COMMON = `
類型 genreform 655$a type
機關代碼 repository 850$a identifier
全宗名,副全宗名,系列名,副系列名,副副系列名,宗名,卷名,件名,題名 unittitle 245$a title
典藏地 repository/corpname 850$a rights
典藏位置 physloc 852$a description
內容描述,文件摘要,內容摘要 abstract 520$a abstract
時間,拍攝時間 unitdate 245$f temporal
人名資訊,人名 controlaccess/persname 600$a description
地名資訊 controlaccess/geogname 651$a description
主題,主題或關鍵字,主題或關鍵詞 controlaccess/subject 650$a description
保存狀況 processinfo 583$l description
縮影號 altformavail/p/num 530$a hasFormat
光碟片編號TIFF檔,光碟片編號JPG檔,掃描號首頁次,掃描號最後頁次,掃描號,影像掃描頁數,影像使用限制 dao/daodesc/note 530$a hasFormat
來源 acqinfo/p/corpname 541$a description
取得方式 acqinfo 541$c description
入藏時間 acqinfo/p/date 541$d date
語文 language 546$a language
版本 did/note 250$a description
使用限制 accessrestrict 506$a description
登錄者,新增者姓名,修改者,更新者姓名 note/p/persname 590$a contributor
建檔時間,建檔日期,新增日期 note/p/date 008 date
最新更新時間,修改日期,更新日期 note/p/date 005 modified
備註 note 500$a description
職銜資訊 controlaccess/occupation 600$c description
拍攝地點 did/note 522$a spatial
原拍攝者 origination/persname 100$a creator
複製者 origination/persname 700$a creator
引用出處 bibliography 510$a references
複本數量 extent 300$a extent
尺寸 dimensions 300$c extent
色彩 physfacet 300$b description
底片編號,幻燈片編號 altformavail 530$a hasFormat`;

const OWN = {
  // Its forms have no table. These are its fields that the other photographs lack.
  'chiang-ching-kuo-photos': `
傳記歷史註 bioghist 545$a description
範圍與內容 scopecontent 520$b description
典藏單位 repository/corpname 850$a rights
瀏覽限制,原檔使用限制 accessrestrict 506$a description
照片編號 unitid 099$a identifier
原卷名 did/note 500$a description
原件數量 extent 300$a extent
光碟片編號JLS&JPG檔 dao/daodesc/note 530$a hasFormat`,
  'executive-office': `
盒號 container 852$p identifier
主題,關鍵詞 controlaccess/subject 650$a subject
機關 controlaccess/corpname 610$a description
附件名.*,附圖名.* separatedmaterial 500$a hasPart
關連,附圖編號 separatedmaterial 530$a hasPart
影像掃描號,影像片號（其他檔案）,影像片號（JPG檔）,影像典藏位置（其他檔案）,影像典藏位置（JPG檔）,使用限制（影像） dao/daodesc/note 530$a hasFormat
版權 accessrestrict 506$b rights
使用限制（檔案） userestrict 506$a rights`,
  'grand-secretariat': `
collection.類型 genreform 245$k type
典藏單位 repository 852$a contributor
案由,事由 abstract 520$a abstract
貼黃,釋文 abstract 520$a description
範圍與內容 scopecontent 520$b description
責任單位 origination 110$a contributor
責任時間 unitdate 245$f temporal
責任日期 unitdate 245$f created
傳記歷史註 bioghist 545$a description
整理註 processinfo 583$i description
參考文獻 bibliography 510$a references
出版檔.*,引用文獻檔.* bibliography 581$a isReferencedBy
契約檔.* acqinfo 541$a provenance
契約檔.契約號 acqinfo 541$e provenance
契約檔.徵集方式 acqinfo 541$c provenance
契約檔.立契時間 acqinfo/p/date 541$d provenance
版權聲明,版權 userestrict 540$b rights
責任者.名稱 origination/persname 100$a creator
責任者.職銜 origination/persname 100$c creator
責任地.原地名,責任地.今地名,責任地點.原地名,責任地點.今地名 physdesc/geogname 651$a spatial
件數,數量 extent 300$a extent
件號 extent 505$a hasPart
檔案內容註.項目,檔案內容註.說明 controlaccess 653$a subject
檔案制度註.項目,檔案制度註.說明 physfacet 500$a description
關聯.關係 bibliography 580$a relation
關聯.關聯號 bibliography/p/archref 787$o relation
著錄註 note 500$a description
主題,關鍵詞 controlaccess/subject 650$a subject
典藏狀況.概況,典藏狀況.詳述 processinfo 583$l description
使用限制,展覽限制,瀏覽限制,複印限制 userestrict 540$a rights
文件別,文本 genreform 245$k type
語文.語文別 language 546$a language
語文.語文代碼 language 041$a language
文向,圖像 physfacet 300$b description
質材 physfacet 500$a medium
裝潢 physfacet 563$a description
高廣 dimensions 300$c extent
批紅.描述 did/note 520$a description
批紅.日期 did/note/p/date 520$b date
典藏沿革 custodhist 561$a description
徵集方式 acqinfo 541$c description
影像.影像檔 dao/daodesc 856$f hasFormat
影像.說明 dao/daodesc 530$c hasFormat`,
};

const tableFor = (name) =>
  new Map(
    `${COMMON}${OWN[name] ?? ''}`
      .trim()
      .split('\n')
      .flatMap((line) => {
        const [labels, ...targets] = line.split(' ');
        return labels.split(',').map((label) => [label, targets]);
      }),
  );

/** The elements of one record in a file of many. */
function recordIn(xml, test) {
  return elementsOf(
    xml
      .split(/(?=<record>)/)
      .find(test)
      .replace(/<\/record>[^]*/, '</record>'),
  );
}

test.each(library.names.filter((name) => library.get(name).numbered))('%s', (name) => {
  const planted = [];
  const root = everyField(name, (field, level, copy, group) => {
    const at = planted.length + 1;
    const isCode = group && field.key === 'code';
    const value = isCode
      ? 'tib'
      : ({ date: `${1800 + at}0203`, integer: `${9000 + at}`, numbers: `${9000 + at}` }[field.type] ?? `w${at}w`);
    if (copy > 0) return undefined;
    planted.push({
      field,
      level,
      value,
      label: [group, field].flatMap((one) => one?.label.zh.replaceAll(' ', '') ?? []).join('.'),
    });
    return value;
  });
  const files = downloadsOf(root);
  const { collection } = library.get(name);
  const table = tableFor(name);
  const units = unitsInOrder([Object.values(unitsOf(root))[0]]);
  // Every scheme has these two, which no specification knows.
  for (const { field, level, value, label } of planted.filter((one) => !/^(地圖位置|永久識別碼)/.test(one.label))) {
    const row = table.get(`${level.key}.${label}`) ?? table.get(label) ?? table.get(label.replace(/\..*/, '.*'));
    expect(row, `${label} is in the table`).toBeDefined();
    const [ead, marc, dc] = row;
    const unit = units.find((one) => one.level.key === level.key);
    const folder = `records/${collection}/${unit.address && `${unit.address}/`}`;
    const sought = field.type === 'date' ? value.slice(0, 4) : value;
    const holds = (element) => element.text.includes(sought) || element.langcode === sought;
    const pathsIn = (elements) => elements.filter(holds).map(({ path }) => path);

    const inEad = pathsIn(elementsOf(files[`${folder}ead.xml`]));
    expect(
      // No scan is online here, and notes on such scans are no `dao`.
      inEad.some((path) => path.endsWith(`/${ead.replace('dao/daodesc', 'altformavail')}`)),
      `${label} in ${ead}, not ${inEad.at(-1)}`,
    ).toBe(true);
    expect(elementsOf(files[`ead3/${collection}.xml`]).some(holds), `${label} in EAD3`).toBe(true);

    let tag;
    const inMarc = elementsOf(files[`${folder}marcxml.xml`]).flatMap((element) => {
      tag = element.tag ?? tag;
      if (element.path.endsWith('controlfield'))
        return element.text.startsWith(tag === '008' ? value.slice(2) : value) ? [tag] : [];
      return element.code && holds(element) ? [`${tag}$${element.code}`] : [];
    });
    expect(inMarc, label).toContain(marc);

    const key = `${collection}${unit.address && `/${unit.address}`}<`;
    const qualified = pathsIn(recordIn(files[`dcterms/${collection}.xml`], (record) => record.includes(`:${key}`)));
    expect(qualified.at(-1).split(':').at(-1), label).toBe(dc);
    const broader = {
      abstract: 'description',
      temporal: 'coverage',
      spatial: 'coverage',
      modified: 'date',
      created: 'date',
      extent: 'format',
      medium: 'format',
      hasFormat: 'relation',
      hasPart: 'relation',
      references: 'relation',
      isReferencedBy: 'relation',
      provenance: 'description',
    };
    expect(pathsIn(elementsOf(files[`${folder}dc.xml`])).at(-1), label).toBe(`/oai_dc:dc/dc:${broader[dc] ?? dc}`);
  }
});

test.each([
  ['national-government', '099'],
  ['grand-secretariat', '852'],
])("%s gives the identifier and every level's number in %s and dc:identifier", (name, tag) => {
  const unit = Object.values(unitsOf(SAMPLE)).find(
    ({ collection, level }) => collection === name && level.height === 0,
  );
  const files = downloadsOf(SAMPLE);
  const own = [unit.identifier];
  for (let above = unit; above; above = above.parent) own.push(above.values.get('number')[0]);
  const textsAt = (file, test) =>
    elementsOf(files[`records/${name}/${unit.address}/${file}.xml`])
      .filter(test)
      .map(({ text }) => text);
  for (const number of own) expect(textsAt('marcxml', (element) => element.tag === tag).join()).toContain(number);
  expect(textsAt('dc', ({ path }) => path.endsWith('identifier'))).toEqual(expect.arrayContaining(own));
  expect(textsAt('marcxml', (element) => element.tag === '351')).toEqual([unit.level.label.zh]);
});
