// The words of the indexes and of the date converter.
import type { IndexName } from '../../view/view.ts';
import { figure } from '../../core/text/figure.ts';
import type { Label } from '../../core/text/label.ts';

export const INDEX_NAMES: Readonly<Record<IndexName, Label>> = {
  names: { zh: '人名與團體', en: 'Names' },
  places: { zh: '地名', en: 'Places' },
  subjects: { zh: '主題', en: 'Subjects' },
  works: { zh: '參考文獻', en: 'Bibliography' },
};

export const INDEX_WORDS = {
  indexes: { zh: '索引', en: 'Indexes' },
  lead: { zh: '依人名、地名與主題查找檔案。', en: 'Find records by the people, places and subjects in them.' },
  initials: { zh: '依筆畫或字母跳至', en: 'Jump to a stroke count or letter' },
  see: { zh: '見', en: 'see' },
  thesaurus: { zh: '主題詞表', en: 'Thesaurus' },
  keywords: { zh: '其他主題與關鍵詞', en: 'Other subjects and keywords' },
  records: { zh: '相關紀錄', en: 'Records' },
  noRecords: { zh: '目前沒有提到它的公開紀錄。', en: 'No published record mentions it yet.' },
  timeline: { zh: '年表', en: 'Timeline' },
  life: { zh: '起迄', en: 'Dates' },
  narrower: { zh: '下位詞', en: 'Narrower terms' },
  namesakes: { zh: '同名者', en: 'Of the same name' },
  unidentified: { zh: '未能確定', en: 'not identified' },
  elsewhere: { zh: '外部資料庫', en: 'Elsewhere' },
  searchFor: { zh: '以此名稱檢索全部欄位', en: 'Search every field for this name' },
  citations: { zh: '引用格式', en: 'Cite this work' },
  relatedFrom: { zh: '指向本紀錄的關聯', en: 'Referred to by' },
  onEachPage: { zh: '見各條目頁面', en: 'On each name’s page' },
  marked: { zh: '人名清單', en: 'Marked names' },
  markedLead: {
    zh: '著錄文字中標示的人名，依出現次數排列。',
    en: 'The names that cataloguers have marked in descriptions, the most frequent first.',
  },
  name: { zh: '人名', en: 'Name' },
  occurrences: { zh: '出現次數', en: 'Occurrences' },
  inRecords: { zh: '紀錄筆數', en: 'Records' },
  converter: { zh: '中西曆轉換', en: 'Date converter' },
  converterLead: {
    zh: '輸入明清、民國或日本年號的日期，或西曆日期。1582 年以前也以格里曆表示。',
    en: 'Type a Ming, Qing, Republican or Japanese date, or a Western one. Dates before 1582 are Gregorian too.',
  },
  converterNeedsScript: { zh: '轉換需要啟用 JavaScript。', en: 'The converter needs JavaScript.' },
  date: { zh: '日期', en: 'Date' },
  convert: { zh: '轉換', en: 'Convert' },
  examples: { zh: '例如', en: 'Try' },
  reigns: { zh: '年號表', en: 'Reigns and eras' },
} as const satisfies Record<string, Label>;

export const entryCount = (count: number): Label => ({
  zh: `${figure(count)} 個條目`,
  en: `${figure(count)} ${count === 1 ? 'entry' : 'entries'}`,
});

export const markedCount = (names: number, marks: number): Label => ({
  zh: `共 ${figure(names)} 人，${figure(marks)} 次`,
  en: `${figure(names)} ${names === 1 ? 'name' : 'names'}, marked ${figure(marks)} ${marks === 1 ? 'time' : 'times'}`,
});
