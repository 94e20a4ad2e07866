// An invented catalogue in the four schemes whose specifications have reports. The plain lists here are what the
// tests count from, so that no total is checked against the code that made it.
import { catalogue } from '../../support/files.ts';

const pad = (number, digits) => String(number).padStart(digits, '0');
const times = (length, make) => Array.from({ length }, (_, at) => make(at + 1));
const yaml = (fields) => JSON.stringify(fields);

export const FILES = times(45, (n) => ({
  series: n <= 40 ? '06' : '01',
  path: `${n <= 40 ? '06/45/20' : '01/00/00'}/${pad(n, 3)}`,
  title: n === 2 ? '各國在華租界及使館界收回交涉經過與接收委員會組織規程案（虛構）' : `租界收回第${n}案（虛構）`,
  start: (1900 + n) * 10000 + 1006,
  end: (1902 + n) * 10000 + 106,
  pages: 100 + n,
  notes: n === 2 ? '原卷蟲蛀，部分頁次已送修裱，暫不提供原件' : undefined,
}));

export const PAPERS = [
  ...times(3, (n) => ({ file: '07/01/00/017', n, date: 19310110 + n })),
  ...times(2, (n) => ({ file: '07/01/00/018', n: n + 4, date: 19320220 + n })),
  ...times(4, (n) => ({ file: '08/01/02/001', n, date: 19450800 + n })),
  ...times(1, (n) => ({ file: '08/01/06/001', n, date: 19270305 })),
];

export const PHOTOS = [
  ...times(23, (n) => ({ file: '05/01/0001', n, date: 19581100 + n, copies: n % 3 })),
  ...times(4, (n) => ({ file: '05/02/0007', n, date: 19260700 + n, copies: 2 })),
];

/** Exactly the 80 bytes that a small label is to hold. */
export const FULL_SUMMARY = '虛構的港務所長歡宴歸國華僑代表並先致謝詞其後飛蒞巡弋外海之示範艦參觀演習及合影留';

export const MEMORIALS = times(70, (n) => ({
  path: `${n % 2 === 0 ? '001' : '002'}/${pad(900000 + n, 6)}/001`,
  reference: `${900000 + n}-001`,
  type: ['題本', '奏摺', '題本'][n % 3],
  signatory: ['于成龍', '張廷玉'][n % 2],
  cataloguer: n <= 50 ? 'A01' : 'B02',
  catalogued: n <= 30 ? 20010900 + n : 20011015,
  modifier: n % 10 === 0 ? 'B02' : undefined,
  modified: n % 10 === 0 ? 20011120 : undefined,
}));

const CONTRACT = {
  number: 'DEMO-7',
  method: '捐贈',
  date: '20010301',
  first_party: '示範文獻室（虛構）',
  first_representative: '室主任',
  second_party: '青嶼港務所（虛構）',
  text: '甲方受贈乙方所藏題本一件。\n\n本契約為虛構。',
};

export function archive(others = {}) {
  const files = {
    'records/ng/index.yaml': 'scheme: national-government\n',
    'records/cks/index.yaml': 'scheme: chiang-kai-shek-papers\n',
    'records/cks/07/01/00/017/index.yaml': 'title: 親批文件\n',
    'records/cks/05/01/0001/index.yaml': 'title: 示範影集\n',
    'records/gs/index.yaml': 'scheme: grand-secretariat\n',
  };
  for (const { path, title, start, end, pages, notes } of FILES) {
    const fields = {
      title,
      notes,
      description: '虛構',
      date: `${start}~${end}`,
      last_page: pages,
      microfilm: '249-0765',
    };
    files[`records/ng/${path}.yaml`] = yaml(fields);
  }
  for (const { file, n, date } of PAPERS) {
    const notes = n === 2 ? `附抄件${file.slice(-2)}` : undefined;
    files[`records/cks/${file}/${pad(n, 3)}.yaml`] = yaml({
      summary: `虛構的電報第${n}號，商議撥款及運送糧秣事宜`,
      date,
      notes,
    });
  }
  for (const { file, n, date, copies } of PHOTOS) {
    const summary = n === 1 ? FULL_SUMMARY : `虛構的照片第${n}張`;
    files[`records/cks/${file}/${pad(n, 3)}.yaml`] = yaml({ summary, date, copies: copies || undefined });
  }
  for (const [at, { path, reference, type, signatory, ...work }] of MEMORIALS.entries()) {
    files[`records/gs/${path}.yaml`] = yaml({
      ...{ title: `題報河工第${at + 1}件（虛構）`, description: `虛構：${reference} 題報撥解河工銀兩數目。`, ...work },
      ...{ document_type: type, quantity: 1, condition: '整', signatories: signatory, date: 17410407 },
      contract: at === 6 ? CONTRACT : undefined,
    });
  }
  return catalogue({ ...files, ...others });
}
