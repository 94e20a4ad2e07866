// The words of a report. A scheme brings its own labels.
import { figure } from '../../core/text/figure.ts';
import type { Label, Language } from '../../core/text/label.ts';

export const REPORT_WORDS = {
  printed: { zh: '列印日期', en: 'Printed' },
  user: { zh: '使用者', en: 'User' },
  report: { zh: '報表', en: 'Report' },
  about: { zh: '列印資訊', en: 'About' },
  limits: { zh: '範圍', en: 'Range' },
  empty: { zh: '此範圍內沒有紀錄。', en: 'There are no records in this range.' },
  forStaff: { zh: '館內使用', en: 'For staff use' },
  withheld: { zh: '〔不公開〕', en: ' [staff only]' },
  total: { zh: '合計', en: 'Total' },
  unplaced: { zh: '（其餘）', en: '(Others)' },
  continued: { zh: '（續）', en: ' (continued)' },
  any: { zh: '不限', en: 'any' },
  collection: { zh: '館藏', en: 'Collection' },
  scheme: { zh: '著錄格式', en: 'Scheme' },
  reference: { zh: '典藏號', en: 'Reference' },
  title: { zh: '題名', en: 'Title' },
  dates: { zh: '時間', en: 'Dates' },
  level: { zh: '層次', en: 'Level' },
  record: { zh: '紀錄檔', en: 'Record file' },
  records: { zh: '筆數', en: 'Records' },
  field: { zh: '欄位', en: 'Field' },
  value: { zh: '內容', en: 'Value' },
  times: { zh: '次數', en: 'Count' },
  unfilled: { zh: '未著錄', en: 'Not given' },
  cataloguer: { zh: '著錄人員', en: 'Cataloguer' },
  work: { zh: '著錄性質', en: 'Kind of work' },
  workDates: { zh: '著錄日期', en: 'Date of work' },
  new: { zh: '新增', en: 'New' },
  updated: { zh: '更新', en: 'Updated' },
  both: { zh: '合併', en: 'Both' },
  newMark: { zh: '(新)', en: ' (new)' },
  updatedMark: { zh: '(更)', en: ' (updated)' },
  workLimits: { zh: '限制區段說明', en: 'Limits' },
  workTotal: { zh: '總筆數', en: 'Total' },
  byPeriod: { zh: '依期間與著錄人員', en: 'By period and cataloguer' },
  byRecord: { zh: '明細', en: 'Records' },
  period: { zh: '期間', en: 'Period' },
  opens: { zh: '開放日期', en: 'Opens on' },
  opened: { zh: '開放內容', en: 'What opens' },
  openedRecord: { zh: '紀錄', en: 'Record' },
  openedImages: { zh: '影像', en: 'Images' },
  closedBy: { zh: '期限所在', en: 'Embargo stated in' },
  unknown: { zh: '（不詳）', en: '(Unknown)' },
  contents: { zh: '目次', en: 'Contents' },
  description: { zh: '概述', en: 'About the collection' },
  inventory: { zh: '檔案清單', en: 'Inventory' },
  holds: { zh: '內含', en: 'Holds' },
  selection: { zh: '節錄', en: 'A selection' },
} as const satisfies Record<string, Label>;

const COLON: Label = { zh: '：', en: ': ' };
export const SEMICOLON: Label = { zh: '；', en: '; ' };

/** `列印日期：2002/4/4`. */
export const labelled = (label: Label, value: string, language: Language): string =>
  label[language] + COLON[language] + value;

export const pageNumberLabel = (page: string, pages: string): Label => ({
  zh: `第 ${page} 頁，共 ${pages} 頁`,
  en: `Page ${page} of ${pages}`,
});

export const ofTotal = (count: number, total: number): Label => ({
  zh: `${figure(count)}（合計 ${figure(total)}）`,
  en: `${figure(count)} (of ${figure(total)})`,
});
