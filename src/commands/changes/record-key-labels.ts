import type { Label } from '../../core/text/label.ts';

/** The keys that any record may have and that a cataloguer sets. */
export const RECORD_KEY_LABELS = {
  audience: { zh: '公開對象', en: 'Audience' },
  position: { zh: '排序', en: 'Position' },
  authorities: { zh: '權威紀錄', en: 'Authorities meant' },
  staff_only: { zh: '館內資料', en: 'For staff only' },
} as const satisfies Record<string, Label>;
