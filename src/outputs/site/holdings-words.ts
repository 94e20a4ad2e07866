import { figure } from '../../core/text/figure.ts';
import type { Label } from '../../core/text/label.ts';

export const HOLDINGS_WORDS = {
  title: { zh: '館藏統計', en: 'Holdings' },
  lead: {
    zh: '以本目錄著錄的最底層紀錄計算：著錄到件的算件，只著錄到卷的算卷。',
    en: 'These figures count the lowest records in this catalogue: items where they are described, and otherwise files.',
  },
  collections: { zh: '館藏', en: 'Collections' },
  records: { zh: '紀錄', en: 'Records' },
  years: { zh: '年代', en: 'Years' },
  digitised: { zh: '已數位化', en: 'Digitised' },
  byCollection: { zh: '各館藏的紀錄', en: 'By collection' },
  byDecade: { zh: '年代分布', en: 'By decade' },
  byDecadeNote: { zh: '每筆紀錄依其最早的日期計入。', en: 'Each record is counted at its earliest date.' },
  shareDigitised: { zh: '數位化比例', en: 'Share digitised' },
  online: { zh: '可線上閱覽', en: 'Online' },
  offline: { zh: '已數位化，未上線', en: 'Digitised, not online' },
  original: { zh: '尚未數位化', en: 'Not digitised' },
  all: { zh: '全部', en: 'All' },
} as const satisfies Record<string, Label>;

export const otherCollections = (count: number): Label => ({
  zh: `其他 ${figure(count)} 個館藏`,
  en: `${figure(count)} other collections`,
});

export const undatedCount = (count: number): Label => ({
  zh: `另有 ${figure(count)} 筆年代不詳。`,
  en: `${figure(count)} more ${count === 1 ? 'is' : 'are'} undated.`,
});
