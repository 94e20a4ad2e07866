import { figure } from '../../../core/text/figure.ts';
import type { Label, Language } from '../../../core/text/label.ts';
import type { Facet } from '../format.ts';
import type { SearchFailureKind } from '../messages.ts';
import type { Query, QueryRow } from '../query/query.ts';

export const language = (): Language => (document.documentElement.dataset['language'] === 'en' ? 'en' : 'zh');

export const inPageLanguage = (label: Label): string => label[language()];

export const SEARCH_WORDS = {
  allFields: { zh: '查詢所有欄位', en: 'All fields' },
  exact: { zh: '區分異體字', en: 'Exact character forms' },
  advanced: { zh: '進階查詢', en: 'Advanced search' },
  tips: {
    zh: '以空白分隔多個詞；"引號" 查詞組；OR 表示任一；詞前加 - 表示排除。繁體、簡體與異體字互通。',
    en: 'Use "quotes" for a phrase, OR for a choice, and a minus before a word to exclude it. Variant Chinese characters find each other.',
  },
  rowsHelp: {
    zh: '條件由上而下依序結合。上層欄位的條件也適用於其下所有紀錄。',
    en: 'Rows combine from the top down. A condition on a higher level holds for all beneath it.',
  },
  general: { zh: '通用欄位', en: 'General' },
  join: { zh: '結合方式', en: 'Operator' },
  field: { zh: '欄位', en: 'Field' },
  value: { zh: '查詢值', en: 'Value' },
  any: { zh: '（不限）', en: '(any)' },
  addRow: { zh: '新增條件', en: 'Add a row' },
  removeRow: { zh: '移除這個條件', en: 'Remove this row' },
  search: { zh: '檢索', en: 'Search' },
  searching: { zh: '檢索中…', en: 'Searching…' },
  loading: { zh: '載入中…', en: 'Loading…' },
  results: { zh: '檢索結果', en: 'Results' },
  refine: { zh: '縮小範圍', en: 'Refine' },
  sort: { zh: '排序', en: 'Sort' },
  layout: { zh: '顯示方式', en: 'Layout' },
  table: { zh: '表列式', en: 'Table' },
  list: { zh: '條列式', en: 'List' },
  download: { zh: '下載 CSV', en: 'Download CSV' },
  preparing: { zh: '準備中…', en: 'Preparing…' },
  ordinal: { zh: '序號', en: 'No.' },
  identifier: { zh: '典藏號', en: 'Reference' },
  title: { zh: '題名', en: 'Title' },
  level: { zh: '層級', en: 'Level' },
  date: { zh: '時間', en: 'Date' },
  years: { zh: '年代', en: 'Years' },
  from: { zh: '起', en: 'From' },
  to: { zh: '迄', en: 'To' },
  apply: { zh: '套用', en: 'Apply' },
  branches: { zh: '所屬系列或卷', en: 'Part of' },
  within: { zh: '範圍', en: 'Within' },
  more: { zh: '顯示更多', en: 'Show more' },
  remove: { zh: '移除限制', en: 'Remove limit' },
  internal: { zh: '不公開', en: 'Not public' },
  pages: { zh: '分頁', en: 'Pages' },
  previousPage: { zh: '上一頁', en: 'Previous page' },
  nextPage: { zh: '下一頁', en: 'Next page' },
  nothing: { zh: '沒有符合的紀錄。可以試試：', en: 'No record matches. You could:' },
  widenFields: { zh: '改查所有欄位', en: 'Search all fields' },
  widenForms: { zh: '不區分異體字', en: 'Include variant characters' },
  widenLimits: { zh: '移除所有範圍限制', en: 'Remove all limits' },
  widenRows: { zh: '移除進階條件', en: 'Drop the advanced rows' },
  widenTerms: { zh: '符合任一詞即可', en: 'Match any of the terms' },
  browse: { zh: '逐層瀏覽館藏', en: 'Browse the collections' },
  retry: { zh: '再試一次', en: 'Try again' },
  reload: { zh: '重新載入', en: 'Reload' },
  startOver: { zh: '重新檢索', en: 'Start over' },
} as const satisfies Record<string, Label>;

export const FAILURES: Readonly<Record<SearchFailureKind, Label>> = {
  load: {
    zh: '檢索所需的檔案無法載入，因此無法判斷有沒有符合的紀錄。請檢查網路連線。',
    en: 'A file that the search needs could not be loaded, so there may well be matches. Check your connection.',
  },
  replaced: {
    zh: '目錄在這一頁開啟後已經更新。請重新載入，再行檢索。',
    en: 'The catalogue has been updated since this page was opened. Reload it to search.',
  },
  date: {
    zh: '無法辨識日期範圍。請寫成 1947、1947/02/28 或 民國36年，且起不可晚於迄。',
    en: 'The date range cannot be read. Write 1947 or 1947/02/28, with the earlier date first.',
  },
  field: { zh: '網址指定的欄位不在這個目錄中。', en: 'The address names a field that this catalogue does not have.' },
  branch: {
    zh: '網址指定的範圍不在這個目錄中。',
    en: 'The address limits the search to a unit that this catalogue does not have.',
  },
};

export const FACET_NAMES: Readonly<Record<Facet, Label>> = {
  collection: { zh: '館藏', en: 'Collection' },
  level: SEARCH_WORDS.level,
  subject: { zh: '主題', en: 'Subject' },
  person: { zh: '人名', en: 'Person' },
  place: { zh: '地名', en: 'Place' },
  type: { zh: '類型', en: 'Type' },
  images: { zh: '影像', en: 'Images' },
};

export const SORT_NAMES: Readonly<Record<Query['sort'], Label>> = {
  relevance: { zh: '依相關程度', en: 'By relevance' },
  identifier: { zh: '依典藏號', en: 'By reference' },
  date: { zh: '依時間（由早到晚）', en: 'Oldest first' },
  'date-desc': { zh: '依時間（由晚到早）', en: 'Newest first' },
};

export const JOIN_NAMES: Readonly<Record<QueryRow['join'], Label>> = {
  and: { zh: '且 AND', en: 'AND' },
  or: { zh: '或 OR', en: 'OR' },
  not: { zh: '非 NOT', en: 'NOT' },
};

export const GENERAL_FIELDS: Readonly<Record<string, Label>> = {
  keyword: { zh: '關鍵字欄位', en: 'Keyword fields' },
  any: { zh: '所有欄位', en: 'All fields' },
  title: SEARCH_WORDS.title,
  under: { zh: '題名（含上層）', en: 'Title, or that of a higher level' },
  identifier: SEARCH_WORDS.identifier,
  person: FACET_NAMES.person,
  place: FACET_NAMES.place,
  subject: FACET_NAMES.subject,
  date: SEARCH_WORDS.date,
};

export const resultCount = (count: number): Label => ({
  zh: `共 ${figure(count)} 筆`,
  en: `${figure(count)} ${count === 1 ? 'result' : 'results'}`,
});

/** `%` stands for the preferred name. */
export const otherNameOf = (name: string): Label => {
  const plain = name.replaceAll('%', '％');
  return { zh: `「${plain}」是 % 的其他名稱。`, en: `“${plain}” is another name of %.` };
};

export const searchFor = (name: string): Label => ({ zh: `改查「${name}」`, en: `Search for “${name}”` });
