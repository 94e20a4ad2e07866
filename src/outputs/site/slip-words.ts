import type { Label } from '../../core/text/label.ts';

export const SLIP_WORDS = {
  list: { zh: '調閱清單', en: 'Request list' },
  add: { zh: '加入調閱清單', en: 'Add to request list' },
  added: { zh: '已加入，按此移除', en: 'Added. Remove it' },
  see: { zh: '查看清單', en: 'See the list' },
  notKept: { zh: '瀏覽器不允許儲存，無法加入。', en: 'Your browser would not store the list.' },
  lead: {
    zh: '列印後請帶到閱覽室。清單只存在這個瀏覽器，所填資料不會儲存或送出。',
    en: 'Print the slip and bring it to the reading room. The list stays in this browser, and what you type is neither stored nor sent.',
  },
  needsScript: { zh: '調閱清單需要啟用 JavaScript。', en: 'The request list needs JavaScript.' },
  empty: {
    zh: '清單是空的。請在紀錄頁按「加入調閱清單」。',
    en: 'The list is empty. Choose “Add to request list” on the page of a record.',
  },
  slip: { zh: '檔案調閱單', en: 'Reading room request' },
  name: { zh: '姓名', en: 'Name' },
  card: { zh: '閱覽證號', en: "Reader's card" },
  contact: { zh: '聯絡方式', en: 'Contact' },
  visit: { zh: '閱覽日期', en: 'Date of visit' },
  serial: { zh: '序號', en: 'No.' },
  record: { zh: '檔案', en: 'Record' },
  issued: { zh: '調出', en: 'Issued' },
  returned: { zh: '歸還', en: 'Returned' },
  remove: { zh: '移除', en: 'Remove' },
  print: { zh: '列印調閱單', en: 'Print the slip' },
  clear: { zh: '清空清單', en: 'Empty the list' },
  undo: { zh: '復原', en: 'Undo' },
  reader: { zh: '讀者簽名', en: "Reader's signature" },
  staff: { zh: '經辦人', en: 'Issued by' },
  printed: { zh: '列印日期', en: 'Printed' },
} as const satisfies Record<string, Label>;
