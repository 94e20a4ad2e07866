// Shared by the summary of a pull request and the editor's list of pending changes.
import type { Label } from '../../core/text/label.ts';

export const SUMMARY_WORDS = {
  title: { zh: '目錄異動', en: 'Changes to the catalogue' },
  nothing: { zh: '沒有異動。', en: 'Nothing changes.' },
  opened: { zh: '將對外公開', en: 'Becomes public' },
  nothingOpened: { zh: '沒有原本不公開的內容因此公開。', en: 'Nothing that was withheld becomes public.' },
  closed: { zh: '不再公開', en: 'No longer public' },
  added: { zh: '新增', en: 'Added' },
  changed: { zh: '修改', en: 'Changed' },
  removed: { zh: '刪除', en: 'Removed' },
  others: { zh: '其他檔案', en: 'Other files' },
  record: { zh: '原不公開的紀錄', en: 'Record that was withheld' },
  images: { zh: '影像', en: 'Images' },
  fields: { zh: '原不公開的內容', en: 'Words that were withheld' },
  page: { zh: '頁面', en: 'Page' },
  new: { zh: '新紀錄', en: 'New record' },
  field: { zh: '欄位', en: 'Field' },
  before: { zh: '修改前', en: 'Before' },
  after: { zh: '修改後', en: 'After' },
  sameSense: { zh: '內容不變，僅寫法或位置不同。', en: 'It says the same, in another form or place.' },
  more: { zh: '未列出的筆數', en: 'Not listed' },
} as const satisfies Record<string, Label>;
