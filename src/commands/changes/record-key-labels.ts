import type { Label } from '../../i18n/label.ts';

/** The keys that any record may have and that a cataloguer sets. */
export const RECORD_KEY_LABELS = {
  audience: { zh: '公開對象', en: 'Audience' },
  position: { zh: '排序', en: 'Position' },
  authorities: { zh: '權威紀錄', en: 'Authorities meant' },
  staff_only: { zh: '館內資料', en: 'For staff only' },
} as const satisfies Record<string, Label>;

export const STAFF_ONLY_PARTS = {
  name: { zh: '名稱', en: 'Name' },
  text: { zh: '內容', en: 'Text' },
} as const satisfies Record<string, Label>;

export const AUDIENCE_LABELS = { public: { zh: '公開' }, staff: { zh: '館內' } } as const satisfies Record<
  string,
  Label
>;
