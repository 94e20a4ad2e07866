// The words of the interface. A scheme brings its own labels.
import { figure } from '../../core/text/figure.ts';
import type { Label } from '../../core/text/label.ts';

export const WORDS = {
  skip: { zh: '跳到主要內容', en: 'Skip to content' },
  site: { zh: '網站', en: 'Site' },
  home: { zh: '首頁', en: 'Home' },
  collections: { zh: '館藏', en: 'Collections' },
  allCollections: { zh: '全部館藏', en: 'All collections' },
  noCollections: { zh: '目前沒有公開的檔案。', en: 'Nothing has been published yet.' },
  search: { zh: '檢索', en: 'Search' },
  searchCatalogue: { zh: '檢索目錄', en: 'Search the catalogue' },
  searchHint: { zh: '關鍵字、人名或典藏號', en: 'Keyword or reference' },
  searchWithin: { zh: '在此範圍內檢索', en: 'Search within' },
  needsScript: {
    zh: '檢索在瀏覽器內執行，需要啟用 JavaScript。不啟用仍可逐層瀏覽館藏。',
    en: 'Search runs in your browser and needs JavaScript. You can browse the collections without it.',
  },
  otherLanguage: { zh: 'English', en: '中文' },
  theme: { zh: '深色模式', en: 'Dark theme' },
  staffBuild: {
    zh: '館員版：含不公開的紀錄與欄位，請勿對外發布。',
    en: 'Staff edition: it holds restricted records and fields. Do not publish it.',
  },
  internal: { zh: '不公開', en: 'Not public' },
  otherFields: { zh: '其他欄位', en: 'Other fields' },
  breadcrumbs: { zh: '所在層級', en: 'Place in the collection' },
  tree: { zh: '檔案層級', en: 'Arrangement' },
  description: { zh: '詳細資料', en: 'Description' },
  contents: { zh: '下層目錄', en: 'Contents' },
  toContents: { zh: '跳到下層目錄', en: 'Go to the contents' },
  holds: { zh: '包含', en: 'Holds' },
  span: { zh: '起迄時間', en: 'Covering dates' },
  layout: { zh: '顯示方式', en: 'Layout' },
  table: { zh: '表列式', en: 'Table' },
  list: { zh: '條列式', en: 'List' },
  ordinal: { zh: '序號', en: 'No.' },
  title: { zh: '題名', en: 'Title' },
  level: { zh: '層級', en: 'Level' },
  pages: { zh: '分頁', en: 'Pages' },
  previousPage: { zh: '上一頁', en: 'Previous page' },
  nextPage: { zh: '下一頁', en: 'Next page' },
  neighbours: { zh: '同層的前後紀錄', en: 'Neighbouring records' },
  previous: { zh: '上一筆', en: 'Previous' },
  next: { zh: '下一筆', en: 'Next' },
  scans: { zh: '全文影像', en: 'Images' },
  cite: { zh: '引用格式', en: 'Cite this' },
  copy: { zh: '複製', en: 'Copy' },
  copied: { zh: '已複製', en: 'Copied' },
  downloads: { zh: '下載', en: 'Downloads' },
  thisRecord: { zh: '這筆紀錄', en: 'This record' },
  wholeCollection: { zh: '整個全宗', en: 'The whole collection' },
  moreFormats: { zh: '其他格式', en: 'More formats' },
  openData: { zh: '目錄資料下載', en: 'Download the catalogue' },
  downloadsLead: {
    zh: '每個全宗的目錄都可以整份下載，供研究、比對或匯入其他系統。',
    en: 'Each collection’s descriptions can be downloaded whole, for research or for another system.',
  },
  formats: { zh: '格式說明', en: 'Which format' },
  forHarvesters: { zh: '供系統擷取', en: 'For harvesters' },
  corrections: { zh: '勘誤', en: 'Corrections' },
  proposeEdit: { zh: '建議修改這筆紀錄', en: 'Propose an edit to this record' },
  notFound: { zh: '找不到這一頁', en: 'Page not found' },
  notFoundHelp: {
    zh: '網址可能有誤，或該筆紀錄已經移動。請試著檢索典藏號。',
    en: 'The address may be wrong, or the record may have moved. Try searching for its reference.',
  },
  builtWith: { zh: '以 Fondsite 建置', en: 'Built with Fondsite' },
} as const satisfies Record<string, Label>;

export const FORMAT_USES: readonly (readonly [string, Label])[] = [
  ['Excel, CSV', { zh: '每筆紀錄一列，可用試算表開啟。', en: 'A row for each record, for a spreadsheet.' }],
  [
    'EAD',
    { zh: '保留層級的檔案目錄，供檔案系統使用。', en: 'A finding aid with its hierarchy, for archival systems.' },
  ],
  ['MARC', { zh: '供圖書館目錄使用。', en: 'For library catalogues.' }],
  [
    'Dublin Core',
    { zh: '供聯合目錄使用；DCMI Terms 另含修飾語。', en: 'For aggregators. DCMI Terms adds the refinements.' },
  ],
  ['JSON Lines', { zh: '每筆紀錄一行，供程式處理。', en: 'A line for each record, for programs.' }],
];

export const HARVEST_WORDS = {
  oai: { zh: 'OAI 靜態典藏庫', en: 'OAI static repository' },
  resourceSync: { zh: 'ResourceSync', en: 'ResourceSync' },
  sitemap: { zh: '網站地圖', en: 'Sitemap' },
} as const satisfies Record<string, Label>;

export const fileSize = (bytes: number): string =>
  bytes < 999_500 ? `${Math.max(1, Math.round(bytes / 1000))} KB` : `${(bytes / 1e6).toFixed(1)} MB`;

export const pageOf = (page: number, pages: number): Label => ({
  zh: `第 ${figure(page)} 頁，共 ${figure(pages)} 頁`,
  en: `Page ${figure(page)} of ${figure(pages)}`,
});

export const pageCount = (pages: number): Label => ({
  zh: `共 ${figure(pages)} 頁`,
  en: `${figure(pages)} ${pages === 1 ? 'page' : 'pages'}`,
});

export const recordCount = (count: number): Label => ({
  zh: `${figure(count)} 筆紀錄`,
  en: `${figure(count)} ${count === 1 ? 'record' : 'records'}`,
});

export function levelCount(level: Label, count: number): Label {
  const name = level.en.toLowerCase();
  return {
    zh: `${figure(count)} ${level.zh}`,
    en: `${figure(count)} ${count === 1 || name.endsWith('s') ? name : `${name}s`}`,
  };
}
